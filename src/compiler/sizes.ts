import { brotliCompressSync, constants } from 'node:zlib';
import postcss from 'postcss';
import { minify } from './compile.ts';

export interface Size {
  file: string;
  minified: number;
  brotli: number;
  budget: number | undefined;
}

/** Bytes after Brotli. */
const BUDGETS: [pattern: RegExp, bytes: number][] = [
  [/^formsheet\.controls\.min\.css$/, 5600],
  [/^formsheet\.core\.min\.css$/, 10_350],
  [/^formsheet\.min\.css$/, 18_100],
  // A widget's adapter draws a whole control and its picker.
  [/^adapters\/(tom-select|choices|select2|flatpickr|intl-tel-input)\.css$/, 2850],
  [/^adapters\//, 1400],
];

export function brotliSize(text: string): number {
  return brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 11 } }).length;
}

/** The minified bundles as they are served, and each adapter once minified. */
export async function measure(files: Map<string, string>): Promise<Size[]> {
  const sizes: Size[] = [];
  for (const [file, text] of files) {
    const isAdapter = file.startsWith('adapters/') && file.endsWith('.css');
    if (!isAdapter && !file.endsWith('.min.css')) continue;
    const css = isAdapter ? String(await minify(postcss.parse(text, { from: file }))) : text;
    sizes.push({ file, minified: css.length, brotli: brotliSize(css), budget: BUDGETS.find(([pattern]) => pattern.test(file))?.[1] });
  }
  return sizes;
}

export function sizeReport(sizes: Size[]): string {
  const rows = [['File', 'Minified', 'Brotli', 'Budget'], ...sizes.map((size) => [size.file, size.minified, size.brotli, size.budget ?? ''])];
  return rows.map(([file, ...figures]) => String(file).padEnd(26) + figures.map((figure) => String(figure).padStart(10)).join('')).join('\n');
}

export function enforceBudgets(sizes: Size[]): void {
  const faults = sizes
    .filter(({ brotli, budget = Infinity }) => brotli > budget)
    .map(({ file, brotli, budget }) => `${file} is ${brotli} bytes after Brotli, over its budget of ${budget}.`);
  if (faults.length > 0) throw new Error(faults.join('\n'));
}
