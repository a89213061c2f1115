import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Root } from 'postcss';
import { minify, transform } from './compile.ts';
import { DEBUG, debugSheet } from './debug/sheet.ts';
import { cssData, htmlData, markupNames } from './outputs/custom-data.ts';
import { declarations } from './outputs/declarations.ts';
import { designTokens } from './outputs/design-tokens.ts';
import { integrity } from './outputs/integrity.ts';
import { parts } from './outputs/parts.ts';
import { postcssPlugin } from './outputs/plugin.ts';
import { sassEntry, sassTokens } from './outputs/sass.ts';
import { layer } from './passes/layer.ts';
import { scope } from './passes/scope.ts';
import { privateNames, shorten, shortNames } from './passes/shorten.ts';
import { tidy } from './passes/tidy.ts';
import { builtPath, compileSources, FULL, wholeSheet, withNeeds } from './sources.ts';
import type { Source } from './sources.ts';
import { readTokens } from './tokens.ts';

/** File contents by their path under `dist/`. */
export type Outputs = Map<string, string>;

function withSourceMap(root: Root, name: string, folder: string): [string, string][] {
  // The map names its sources as they lie beside dist/, wherever this build is written.
  const to = path.join(folder, '../../dist', name);
  // A minified file is often copied alone, and Django's collectstatic fails on a comment that names a missing map.
  const { css, map } = root.toResult({ to, map: { inline: false, annotation: !name.endsWith('.min.css') } });
  return [
    [name, css],
    [`${name}.map`, map.toString()],
  ];
}

/** Each bundle, readable and minified, with their source maps. */
async function bundleFiles(bundles: Map<string, Root>, short: Map<string, string>, folder: string): Promise<[string, string][]> {
  const files: [string, string][] = [];
  for (const [name, root] of bundles) {
    const minified = await minify(await transform(root, shorten(short)));
    files.push(...withSourceMap(root, name, folder), ...withSourceMap(minified, name.replace(/css$/, 'min.css'), folder));
  }
  return files;
}

/** Everything that goes into `dist/`, made in memory so that a failure writes nothing. */
export async function outputs(folder: string): Promise<Outputs> {
  const read = (file: string): Promise<string> => readFile(path.join(folder, file), 'utf8');
  const sources = await compileSources(folder);
  const isBundle = ({ file }: Source): boolean => file.startsWith('formsheet');

  const bundles = new Map<string, Root>();
  for (const source of sources.filter(isBundle)) bundles.set(source.file, await wholeSheet(source, folder));
  const full = bundles.get(FULL);
  if (!full || !bundles.has('formsheet.core.css')) throw new Error(`${folder} must hold formsheet.css and formsheet.core.css`);
  bundles.set('formsheet.scoped.css', await transform(full, scope(), tidy()));
  bundles.set('formsheet.layer.css', await transform(full, layer(), tidy()));

  const adapters = sources.filter(({ file }) => file.startsWith('adapters/'));
  const short = shortNames(full, new Set(adapters.flatMap(({ own }) => Array.from(privateNames(own)))));
  const files: Outputs = new Map([...(await bundleFiles(bundles, short, folder)), ...parts(sources)]);
  for (const source of sources.filter((each) => !isBundle(each))) {
    files.set(builtPath(source), withNeeds(source).flatMap(({ own }) => (own.nodes.length > 0 ? [String(own)] : [])).join('\n'));
  }

  files.set('sass/tokens.scss', sassTokens(await read('tokens.css')));
  files.set('sass/core.scss', sassEntry('formsheet.core'));
  files.set('sass/formsheet.scss', sassEntry('formsheet'));
  const tokens = readTokens(await read('tokens.css'));
  files.set('tokens.json', designTokens(tokens, full));
  files.set('css-data.json', cssData(tokens));
  const partials = sources.filter(({ file }) => /^(?!adapters|themes|released).*\//.test(file));
  const markup = markupNames(partials.map(({ file, css, own }) => ({ file, css, built: String(own) })));
  files.set('html-data.json', htmlData(markup));
  files.set(DEBUG, await debugSheet(await read(DEBUG), path.join(folder, DEBUG), markup));
  for (const [file, text] of [...declarations(files.keys()), ...(await postcssPlugin(markup))]) files.set(file, text);
  files.set('integrity.json', integrity(files));
  return files;
}
