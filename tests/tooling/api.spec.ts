import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { DIST } from '../../tools/driver/site.ts';
import { expect, test } from '../harness/test.ts';
import { read } from '../support/samples.ts';
import { WIDGETS } from '../support/widgets.ts';

/** Released names are never removed from this list. A new one is added to it. */
const API = JSON.parse(read('tests/api.json'));

const FILES = readdirSync(DIST, { recursive: true }).map((file) => String(file).replaceAll(path.sep, '/')).filter((file) => /\.(css|scss|json)$/.test(file));
const built = (file: string): string => readFileSync(path.join(DIST, file), 'utf8');
const found = (text: string, pattern: RegExp): string[] => [...new Set([...text.matchAll(pattern)].map((match) => match[1].replaceAll('"', '')))].toSorted();

test('dist/ holds exactly the public API', () => {
  for (const bundle of ['formsheet.css', 'formsheet.min.css', 'formsheet.layer.min.css', 'formsheet.scoped.min.css']) {
    expect(found(built(bundle), /\.(fs-[a-z-]+)/g), bundle).toEqual(API.classes);
    expect(found(built(bundle), /\[((?:data-fs|aria|role)[a-z-]*(?:~?="?[a-z]+)?)/g).map((name) => name.replace('~=', '=')).toSorted(), bundle).toEqual(API.attributes);
    expect(found(built(bundle), /(--fs-[a-z-]+):/g), bundle).toEqual(API.tokens);
  }
  expect(found(built('sass/tokens.scss'), /^(\$[a-z-]+):/gm)).toEqual(API.sassSettings);
  expect(FILES.filter((file) => !file.startsWith('sass/rules/')).map((file) => `dist/${file}`).toSorted()).toEqual(API.paths);
});

test('every custom property that is used is defined, and every one that is defined is used', () => {
  const adapters = FILES.filter((file) => file.startsWith('adapters/')).map(built).join('');
  const usedByWidgets = found(WIDGETS.map(({ sheet }) => read(`tests/node_modules/${sheet}`)).join(''), /var\((--[\w-]+)/g);
  for (const bundle of ['formsheet.css', 'formsheet.min.css']) {
    const css = built(bundle) + adapters;
    // The page gives each swatch its colour.
    const defined = found(`${css} --fs-swatch:`, /[{;\s](--[\w-]+):/g);
    expect(found(css, /(?:var|style)\((--[\w-]+)/g), bundle).toEqual(defined.filter((name) => !usedByWidgets.includes(name)));
  }
});

test('every public name is documented', () => {
  const docs = readdirSync(path.join(DIST, '../docs')).filter((file) => file.endsWith('.md')).map((file) => read(`docs/${file}`)).join('');
  const names = [...API.classes, ...API.tokens, ...API.sassSettings, ...API.attributes.flatMap((name) => name.split('=')), ...API.paths.map((file) => path.basename(file).replace(/(\.min)?\.s?css$/, ''))];
  expect(names.filter((name) => !docs.includes(name))).toEqual([]);
});
