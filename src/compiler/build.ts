import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Root } from 'postcss';
import { compile, minify, transform } from './compile.ts';
import { DEBUG, debugSheet } from './debug/sheet.ts';
import { cssData, htmlData, markupNames } from './outputs/custom-data.ts';
import { declarations } from './outputs/declarations.ts';
import { designTokens } from './outputs/design-tokens.ts';
import { integrity } from './outputs/integrity.ts';
import { layer } from './passes/layer.ts';
import { sassEntry, sassTokens, withoutTokens } from './outputs/sass.ts';
import { scope } from './passes/scope.ts';
import { privateNames, shorten, shortNames } from './passes/shorten.ts';
import { tidy } from './passes/tidy.ts';
import { readTokens } from './tokens.ts';

/** File contents by their path under `dist/`. */
export type Outputs = Map<string, string>;

async function sourceFiles(source: string): Promise<string[]> {
  const files = await readdir(source, { recursive: true });
  return files
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => file.endsWith('.css') && !/^(definitions|debug)\//.test(file) && file !== DEBUG)
    .toSorted();
}

/** A partial whose source has moved is still built at its released path, from a list of imports. */
const builtPath = (file: string): string => file.replace(/^released\//, '');

function withSourceMap(root: Root, name: string, source: string): [string, string][] {
  // The map names its sources as they lie beside dist/, wherever this build is written.
  const to = path.join(source, '../../dist', name);
  // A minified file is often copied alone, and Django's collectstatic fails on a comment that names a missing map.
  const { css, map } = root.toResult({ to, map: { inline: false, annotation: !name.endsWith('.min.css') } });
  return [
    [name, css],
    [`${name}.map`, map.toString()],
  ];
}

/** Everything that goes into `dist/`, made in memory so that a failure writes nothing. */
export async function outputs(source: string): Promise<Outputs> {
  const read = (file: string): Promise<string> => readFile(path.join(source, file), 'utf8');
  const sheets = new Map<string, Root>();
  // Partials come before the entry points, so that an error is reported once, in its own file.
  const names = (await sourceFiles(source)).toSorted((a, b) => Number(a.startsWith('formsheet')) - Number(b.startsWith('formsheet')));
  for (const file of names) sheets.set(builtPath(file), await compile(await read(file), path.join(source, file)));

  const [core, full] = [sheets.get('formsheet.core.css'), sheets.get('formsheet.css')];
  if (!core || !full) throw new Error(`${source} must hold formsheet.css and formsheet.core.css`);
  sheets.set('formsheet.scoped.css', await transform(full, scope(), tidy()));
  sheets.set('formsheet.layer.css', await transform(full, layer(), tidy()));

  const adapters = [...sheets].filter(([name]) => name.startsWith('adapters/'));
  const short = shortNames(full, new Set(adapters.flatMap(([, root]) => Array.from(privateNames(root)))));

  const files: Outputs = new Map();
  for (const [name, root] of sheets) {
    if (!name.startsWith('formsheet')) {
      files.set(name, root.toString());
      continue;
    }
    const minified = await minify(await transform(root, shorten(short)));
    const pairs = [...withSourceMap(root, name, source), ...withSourceMap(minified, name.replace(/css$/, 'min.css'), source)];
    for (const [file, text] of pairs) files.set(file, text);
  }

  files.set('sass/tokens.scss', sassTokens(await read('tokens.css')));
  for (const [name, bundle] of [['core', core], ['formsheet', full]] as const) {
    files.set(`sass/${name}.scss`, sassEntry(`rules/${name}.css`));
    files.set(`sass/rules/${name}.css`, withoutTokens(bundle));
  }
  const tokens = readTokens(await read('tokens.css'));
  files.set('tokens.json', designTokens(tokens, full));
  files.set('css-data.json', cssData(tokens));
  const partials = names.filter((file) => /^(?!adapters|themes|released).*\//.test(file));
  const markup = markupNames(await Promise.all(partials.map(async (file) => ({ file, css: await read(file), built: String(sheets.get(file)) }))));
  files.set('html-data.json', htmlData(markup));
  files.set(DEBUG, await debugSheet(await read(DEBUG), path.join(source, DEBUG), markup));
  for (const [file, text] of declarations(files.keys())) files.set(file, text);
  files.set('integrity.json', integrity(files));
  return files;
}
