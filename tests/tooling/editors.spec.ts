/** What the package gives to type checkers, editors and design tools, as their own libraries read it. */
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineConfig, parse } from '@terrazzo/parser';
import postcss from 'postcss';
import ts from 'typescript';
import css from 'vscode-css-languageservice';
import html from 'vscode-html-languageservice';
import { fallbackOf } from '../../src/compiler/outputs/design-tokens.ts';
import { readTokens } from '../../src/compiler/tokens.ts';
import { PROJECT } from '../../tools/driver/site.ts';
import { SCHEMES } from '../harness/form.ts';
import { expect } from '../harness/test.ts';
import { read } from '../support/samples.ts';
import { test } from './workspace.ts';

const API = JSON.parse(read('tests/api.json'));
const inBundle = (pattern: RegExp): string[] => [...new Set([...read('dist/formsheet.css').matchAll(pattern)].map(([, name]) => name.replace(/~?="/, '=')))].toSorted();
const TOKENS = readTokens(read('src/css/tokens.css'));

for (const resolution of ['bundler', 'nodenext']) {
  test(`every stylesheet type-checks as an import under ${resolution}, and a misspelt one does not`, async ({ consumer }) => {
    const file = path.join(consumer, `${resolution}.ts`);
    const sheets = API.paths.filter((name) => name.endsWith('.css')).map((name) => `formsheet/${name}`);
    await writeFile(file, ['formsheet', ...sheets, 'formsheet/dist/misspelt.css'].map((name) => `import "${name}";\n`).join(''));
    const settings = { noUncheckedSideEffectImports: true, moduleResolution: resolution, module: resolution === 'bundler' ? 'esnext' : resolution, types: [], lib: ['es5'] };
    const faults = ts.getPreEmitDiagnostics(ts.createProgram([file], ts.convertCompilerOptionsFromJson(settings, consumer).options));
    expect(faults.map(({ messageText }) => messageText)).toEqual([expect.stringContaining('misspelt.css')]);
  });
}

test('the plugin is typed, for import and for require', async ({ consumer }) => {
  const uses = 'formsheet({ content: ["a"], keep: ["fs-grid"] }).postcssPlugin.length; formsheet({ content: [], safelist: [] });';
  const sources = { 'plugin.mts': `import formsheet from "formsheet/postcss"; ${uses}`, 'plugin.cts': `import formsheet = require("formsheet/postcss"); ${uses}` };
  for (const [name, text] of Object.entries(sources)) await writeFile(path.join(consumer, name), text);
  // PostCSS is an optional peer, which this consumer has not installed.
  const paths = { postcss: [path.join(PROJECT, 'node_modules/postcss/lib/postcss.d.ts')] };
  const settings = { strict: true, module: 'nodenext', types: [], lib: ['es2020'], skipLibCheck: true, paths };
  const program = ts.createProgram(Object.keys(sources).map((name) => path.join(consumer, name)), ts.convertCompilerOptionsFromJson(settings, consumer).options);
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([expect.stringContaining('safelist'), expect.stringContaining('safelist')]);
});

test('a parser of design tokens takes tokens.json, and its values are those that the browser draws', async ({ form }) => {
  const { tokens } = await parse([{ filename: pathToFileURL('dist/tokens.json'), src: read('dist/tokens.json') }], { config: defineConfig({}, { cwd: pathToFileURL('./') }) });
  const all = Object.values(tokens);
  const listed = new Set(all.map(({ $extensions }) => $extensions.formsheet.property));
  expect(TOKENS.filter(({ name, value }) => !listed.has(name) && !value.startsWith('"'))).toEqual([]);

  const bundle = postcss.parse(read('dist/formsheet.css'));
  for (const scheme of SCHEMES) {
    await form.open('<input><input type="checkbox">', { scheme, motion: true });
    for (const { id, $value, $extensions } of all.filter((token) => token.$type === 'color' && token.id.startsWith(scheme))) {
      const { property } = $extensions.formsheet;
      const drawn = await form.token(`${property}, ${fallbackOf(property, bundle) ?? ''}`);
      for (const [index, channel] of $value.components.entries()) expect(Math.abs(channel * 255 - drawn[index]), id).toBeLessThanOrEqual(1.5);
    }
  }
  const field = form.get('input');
  const sizes = { height: (await field.box()).height, 'choice-size': (await form.get('[type]').box()).height, radius: await field.style('border-top-left-radius'), 'font-size': await field.style('font-size') };
  for (const [name, size] of Object.entries(sizes)) expect(tokens[`base.${name}`].$value.value, name).toBeCloseTo(Number.parseFloat(String(size)), 1);
});

test('VS Code\'s CSS service offers every token, with its comment', () => {
  const service = css.getCSSLanguageService({ customDataProviders: [css.newCSSDataProvider(JSON.parse(read('dist/css-data.json')))] });
  const document = css.TextDocument.create('file:///a.css', 'css', 1, 'a { --fs }');
  const { items } = service.doComplete(document, document.positionAt(8), service.parseStylesheet(document));
  const offered = items.filter(({ label }) => label.startsWith('--fs-'));
  expect(offered.map(({ label }) => label).toSorted()).toEqual(inBundle(/(--fs-[a-z-]+)/g));
  for (const { name, description } of TOKENS) expect(offered.find(({ label }) => label === name).documentation.value).toContain(description);
});

test('VS Code\'s HTML service offers every class, attribute and value, each with a description', () => {
  const service = html.getLanguageService({ customDataProviders: [html.newHTMLDataProvider('formsheet', JSON.parse(read('dist/html-data.json')))] });
  const offered = (text: string, start = ''): string[] => {
    const document = html.TextDocument.create('file:///a.html', 'html', 1, text);
    const items = service.doComplete(document, document.positionAt(text.length), service.parseHTMLDocument(document)).items.filter(({ label }) => label.startsWith(start));
    for (const { label, documentation } of items) expect(documentation?.value, label).toMatch(/^[A-Z].*\.$/);
    return items.map(({ label }) => label).toSorted();
  };
  expect(offered('<div class="')).toEqual(inBundle(/\.(fs-[a-z-]+)/g));
  const attributes = offered('<div ', 'data-fs-').flatMap((name) => [name].concat(offered(`<div ${name}="`).map((value) => `${name}=${value}`)));
  expect(attributes).toEqual(expect.arrayContaining([...inBundle(/\[(data-fs-[a-z]+(?:~?="[a-z]+)?)/g), 'data-fs-when=invalid']));
});
