import { brotliCompressSync, constants } from 'node:zlib';
import postcss from 'postcss';
import { minify } from './compile.ts';

interface Bytes {
  minified: number;
  brotli: number;
}

export interface Size extends Bytes {
  file: string;
  budget: Partial<Bytes>;
}

/** Brotli hides repetition, which a browser must still parse, so the bundles that most people link have two budgets. */
const BUDGETS: [pattern: RegExp, bytes: Partial<Bytes>][] = [
  [/^formsheet\.controls\.min\.css$/, { minified: 46_000, brotli: 5800 }],
  [/^formsheet\.core\.min\.css$/, { brotli: 12_600 }],
  [/^formsheet\.min\.css$/, { minified: 300_000, brotli: 21_000 }],
  // A widget's adapter draws a whole control and its picker.
  [/^adapters\/(tom-select|choices|select2|flatpickr|intl-tel-input)\.css$/, { brotli: 3500 }],
  [/^adapters\//, { brotli: 1750 }],
];

/** Where a bundle is over its budget, by how much it may be. Make these smaller as bytes are saved. */
const OVERRUNS: Record<string, Partial<Bytes>> = {
  'formsheet.controls.min.css': { brotli: 400 },
  'formsheet.min.css': { minified: 27_000, brotli: 3500 },
};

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
    sizes.push({ file, minified: css.length, brotli: brotliSize(css), budget: BUDGETS.find(([pattern]) => pattern.test(file))?.[1] ?? {} });
  }
  return sizes;
}

export function sizeReport(sizes: Size[]): string {
  const rows = [['File', 'Minified', 'Budget', 'Brotli', 'Budget'], ...sizes.map(({ file, minified, brotli, budget }) => [file, minified, budget.minified ?? '', brotli, budget.brotli ?? ''])];
  return rows.map(([file, ...figures]) => String(file).padEnd(32) + figures.map((figure) => String(figure).padStart(10)).join('')).join('\n');
}

const MEASURES: [measure: keyof Bytes, words: string][] = [['minified', 'minified'], ['brotli', 'after Brotli']];

export function enforceBudgets(sizes: Size[]): void {
  const faults = sizes.flatMap((size) =>
    MEASURES.filter(([name]) => size[name] > (size.budget[name] ?? Infinity) + (OVERRUNS[size.file]?.[name] ?? 0)).map(([name, words]) => `${size.file} is ${size[name]} bytes ${words}, over its budget of ${size.budget[name]}.`),
  );
  if (faults.length > 0) throw new Error(faults.join('\n'));
}
