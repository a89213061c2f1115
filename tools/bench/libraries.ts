/** Formsheet and its peers: each one's smallest build that has its forms and buttons, and its markup. */
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import tailwindcss from '@tailwindcss/vite';
import * as sass from 'sass';
import { build } from 'vite';
import type { Rollup } from 'vite';
import { compile, minify, transform } from '../../src/compiler/compile.ts';
import { shorten, shortNames } from '../../src/compiler/passes/shorten.ts';
import { mixedForm, SHAPES } from './markup.ts';
import type { Classes } from './markup.ts';

export interface Library {
  name: string;
  css: string;
  markup: (fields: number) => string;
}

const BENCH = import.meta.dirname;

const PICO_KEPT = /^(themes\/|forms\/|content\/button|components\/progress)/;

const BOOTSTRAP_PARTS = ['functions', 'variables', 'variables-dark', 'maps', 'mixins', 'root', 'forms', 'buttons'];
const BOOTSTRAP: Classes = {
  form: 'was-validated', field: 'mb-3', label: 'form-label', hint: 'form-text', message: 'invalid-feedback', button: 'btn btn-primary',
  email: 'form-control', text: 'form-control', textarea: 'form-control', select: 'form-select', checkbox: 'form-check-input',
};

const DAISY_USED = 'fieldset fieldset-legend label input select textarea checkbox radio toggle range file-input progress validator validator-hint btn btn-primary';
const DAISY: Classes = {
  field: 'fieldset', label: 'label', hint: 'label', message: 'validator-hint', button: 'btn btn-primary',
  email: 'input validator', text: 'input validator', textarea: 'textarea validator', select: 'select validator', checkbox: 'checkbox validator',
};

const fromSass = (source: string): string => sass.compileString(source, { loadPaths: [path.join(BENCH, 'node_modules')], logger: sass.Logger.silent, style: 'compressed' }).css;

async function pico(): Promise<string> {
  const settings = await readFile(path.join(BENCH, 'node_modules/@picocss/pico/scss/_settings.scss'), 'utf8');
  const modules = [...settings.matchAll(/"(\w+\/[\w-]+)": true/g)].map(([, name = '']) => `"${name}": ${PICO_KEPT.test(name)}`);
  return fromSass(`@use "@picocss/pico/scss/pico" with ($enable-classes: false, $modules: (${modules.join(', ')}));`);
}

/** Tailwind with no Preflight, and with only the classes that the source names. */
const TAILWIND = '@import "tailwindcss/theme.css";\n@import "tailwindcss/utilities.css" source(none);\n';

/** Compiles and minifies, with no prefixes added for older browsers. */
async function bundle(source: string): Promise<string> {
  const root = await mkdtemp(path.join(BENCH, '.dist-'));
  try {
    await writeFile(path.join(root, 'main.css'), source);
    await writeFile(path.join(root, 'index.html'), '<link rel="stylesheet" href="main.css">');
    const built = await build({ root, configFile: false, logLevel: 'silent', plugins: [tailwindcss()], build: { write: false, cssTarget: 'esnext' } });
    return (built as Rollup.RollupOutput).output.flatMap((file) => (file.type === 'asset' && file.fileName.endsWith('.css') ? [String(file.source)] : [])).join('');
  } finally {
    await rm(root, { recursive: true });
  }
}

const installed = (packageName: string, file: string): Promise<string> => readFile(path.join(BENCH, 'node_modules', packageName, file), 'utf8');

const versionOf = async (packageName: string): Promise<string> => JSON.parse(await installed(packageName, 'package.json')).version;

async function linked(name: string, packageName: string, file: string): Promise<Pick<Library, 'name' | 'css'>> {
  return { name: `${name} ${await versionOf(packageName)}, \`${path.basename(file)}\``, css: await installed(packageName, file) };
}

async function peer(name: string, packageName: string, css: string, classes: Classes): Promise<Library> {
  return { name: `${name} ${await versionOf(packageName)}`, css: await bundle(css), markup: (fields) => mixedForm(fields, classes) };
}

const built = (file: string): Promise<string> => readFile(path.join(BENCH, '../dist', file), 'utf8');

export const UNSTYLED: Library = { name: 'No stylesheet', css: '', markup: SHAPES.fields };

export const FORMSHEET: Library = { name: 'Formsheet', css: await built('formsheet.min.css'), markup: SHAPES.fields };

export const CORE: Library = { name: 'Formsheet core', css: await built('formsheet.core.min.css'), markup: SHAPES.fields };

/** The part of the core that a peer's forms also cover: no picker, marks, rhythm, messages or gate. */
async function controlsAndStates(): Promise<string> {
  const entry = path.join(BENCH, '../src/css/formsheet.core.css');
  const root = await compile((await readFile(entry, 'utf8')).replaceAll(/^.*(fields\/|picker|required|default).*$/gm, ''), entry);
  return String(await minify(await transform(root, shorten(shortNames(root, new Set())))));
}

export const CONTROLS: Library = { name: 'Formsheet controls and states', css: await controlsAndStates(), markup: SHAPES.fields };

export const PEERS: Library[] = [
  await peer('Pico', '@picocss/pico', await pico(), {}),
  await peer('Bootstrap', 'bootstrap', fromSass(BOOTSTRAP_PARTS.map((part) => `@import "bootstrap/scss/${part}";`).join('')), BOOTSTRAP),
  await peer('daisyUI', 'daisyui', `${TAILWIND}@plugin "daisyui" { logs: false; }\n@source inline("${DAISY_USED}");`, DAISY),
  await peer('@tailwindcss/forms', '@tailwindcss/forms', `${TAILWIND}@plugin "@tailwindcss/forms" { strategy: base; }`, {}),
];

/** The whole files that their users link. */
export const LINKED = [
  await linked('Pico', '@picocss/pico', 'css/pico.min.css'),
  await linked('Bootstrap', 'bootstrap', 'dist/css/bootstrap.min.css'),
  await linked('Basecoat', 'basecoat-css', 'dist/basecoat.cdn.min.css'),
];
