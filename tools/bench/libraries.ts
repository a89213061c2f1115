/** Formsheet and its peers: each one's smallest build that has its forms and buttons, and its markup. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import cssnano from 'cssnano';
import postcss from 'postcss';
import * as sass from 'sass';
import { DIST } from '../driver/site.ts';
import { mixedForm, SHAPES } from './markup.ts';
import type { Classes } from './markup.ts';

export interface Library {
  name: string;
  css: string;
  markup: (fields: number) => string;
}

const PEERS = path.join(import.meta.dirname, 'node_modules');

const PICO_KEPT = /^(themes\/|forms\/|content\/button|components\/progress)/;

const BOOTSTRAP_PARTS = ['functions', 'variables', 'variables-dark', 'maps', 'mixins', 'root', 'forms', 'buttons'];
const BOOTSTRAP_CLASSES: Classes = {
  form: 'was-validated', field: 'mb-3', label: 'form-label', hint: 'form-text', message: 'invalid-feedback', button: 'btn btn-primary',
  email: 'form-control', text: 'form-control', textarea: 'form-control', select: 'form-select', checkbox: 'form-check-input',
};

const installed = (packageName: string, file: string): string => readFileSync(path.join(PEERS, packageName, file), 'utf8');

const versioned = (name: string, packageName: string): string => `${name} ${JSON.parse(installed(packageName, 'package.json')).version}`;

/** It goes through the same minifier as Formsheet. */
async function peer(name: string, packageName: string, source: string, classes: Classes): Promise<Library> {
  const { css } = sass.compileString(source, { loadPaths: [PEERS], logger: sass.Logger.silent, style: 'compressed' });
  return { name: versioned(name, packageName), css: (await postcss([cssnano()]).process(css, { from: undefined })).css, markup: (fields) => mixedForm(fields, classes) };
}

export function pico(): Promise<Library> {
  const modules = [...installed('@picocss/pico', 'scss/_settings.scss').matchAll(/"(\w+\/[\w-]+)": true/g)].map(([, name = '']) => `"${name}": ${PICO_KEPT.test(name)}`);
  return peer('Pico', '@picocss/pico', `@use "@picocss/pico/scss/pico" with ($enable-classes: false, $modules: (${modules.join(', ')}));`, {});
}

export function bootstrap(): Promise<Library> {
  return peer('Bootstrap', 'bootstrap', BOOTSTRAP_PARTS.map((part) => `@import "bootstrap/scss/${part}";`).join(''), BOOTSTRAP_CLASSES);
}

const built = (name: string, file: string): Library => ({ name, css: readFileSync(path.join(DIST, file), 'utf8'), markup: SHAPES.fields });

export const UNSTYLED: Library = { name: 'No stylesheet', css: '', markup: SHAPES.fields };

export const PAINT = built('Paint alone', 'formsheet.controls.min.css');

export const CORE = built('Core', 'formsheet.core.min.css');

export const CLASSES = built('Classes', 'formsheet.classes.min.css');

export const FULL = built('Full', 'formsheet.min.css');

const linked = (name: string, packageName: string, file: string): Omit<Library, 'markup'> => ({ name: `${versioned(name, packageName)}, \`${path.basename(file)}\``, css: installed(packageName, file) });

/** The whole files that their users link. */
export const LINKED = [
  linked('Pico', '@picocss/pico', 'css/pico.min.css'),
  linked('Bootstrap', 'bootstrap', 'dist/css/bootstrap.min.css'),
  linked('Basecoat', 'basecoat-css', 'dist/basecoat.cdn.min.css'),
];
