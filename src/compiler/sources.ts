/** The source files, each compiled once however many others import it. */
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import postcss from 'postcss';
import type { Root } from 'postcss';
import { compile, transform } from './compile.ts';
import { DEBUG } from './debug/sheet.ts';
import { tidy } from './passes/tidy.ts';

/** An entry point or a partial. */
export interface Source {
  /** Its path under `src/css/`. */
  file: string;
  css: string;
  /** The sources that it imports. Definitions make no rules, and are not among them. */
  needs: Source[];
  /** Its rules, compiled, without those of what it needs. */
  own: Root;
}

export const FULL = 'formsheet.css';

/** The at-rule that marks where one file's rules end. A rule's own origin cannot tell, as a mixin's rules come from its definition. */
const END = 'formsheet-end';

const isSource = (file: string): boolean => file.endsWith('.css') && !/^(definitions|debug)\//.test(file) && file !== DEBUG;

/** A partial whose source has moved is still built at its released path, from a list of imports. */
export const builtPath = ({ file }: Source): string => file.replace(/^released\//, '');

/** The source after all that it needs, each once, in the order that `@import` gives. */
export function withNeeds(source: Source, found = new Set<Source>()): Source[] {
  for (const need of source.needs) if (!found.has(need)) withNeeds(need, found);
  return [...found.add(source)];
}

async function readSources(folder: string): Promise<Source[]> {
  const files = (await readdir(folder, { recursive: true })).map((file) => file.replaceAll(path.sep, '/')).filter(isSource).toSorted();
  const sources = await Promise.all(files.map(async (file): Promise<Source> => ({ file, css: await readFile(path.join(folder, file), 'utf8'), needs: [], own: postcss.root() })));
  const reaches = (from: Source, to: Source): boolean => withNeeds(from).includes(to);
  for (const source of sources) {
    postcss.parse(source.css, { from: path.join(folder, source.file) }).walkAtRules('import', (rule) => {
      const file = path.posix.join(path.posix.dirname(source.file), rule.params.replaceAll(/["']/g, ''));
      if (file.startsWith('definitions/')) return;
      const need = sources.find((other) => other.file === file);
      if (!need) throw rule.error(`There is no partial ${file}`);
      if (reaches(need, source)) throw rule.error(`${file} and ${source.file} import each other`);
      source.needs.push(need);
    });
  }
  return sources;
}

/** Compiles the sources as one sheet, and gives each its own rules. Each must come after all that it needs. */
async function compileTogether(sources: Source[], folder: string): Promise<void> {
  // An import can only follow another, so the marks are imported too.
  const imports = sources.map(({ file }, index) => `@import "./${file}"; @import "data:text/css,@${END} ${index};";`);
  const sheet = await compile(imports.join('\n'), path.join(folder, 'sources.css'));
  for (const source of sources) {
    const end = sheet.nodes.findIndex((node) => node.type === 'atrule' && node.name === END);
    const nodes = sheet.nodes.splice(0, end + 1).slice(0, -1);
    source.own = await transform(postcss.root({ nodes }), tidy());
  }
}

export async function compileSources(folder: string): Promise<Source[]> {
  const sources = await readSources(folder);
  const compiled = new Set<Source>();
  // The full sheet brings most of them. What is linked apart is compiled apart, so that adapters need not share their names.
  for (const source of sources.toSorted((a, b) => Number(b.file === FULL) - Number(a.file === FULL))) {
    const isOnlyImports = postcss.parse(source.css).every((node) => node.type === 'comment' || (node.type === 'atrule' && node.name === 'import'));
    if (compiled.has(source) || (isOnlyImports && source.file !== FULL)) continue;
    await compileTogether(withNeeds(source), folder);
    for (const each of withNeeds(source)) compiled.add(each);
  }
  return sources;
}

/** The source's rules with those of all that it needs. */
export function wholeSheet(source: Source, folder: string): Promise<Root> {
  const sheet = postcss.parse(source.css, { from: path.join(folder, source.file) }).removeAll();
  return transform(sheet.append(withNeeds(source).flatMap(({ own }) => own.clone().nodes)), tidy());
}
