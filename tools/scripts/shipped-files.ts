/** The manual's tables of what the package holds. */
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import postcss from 'postcss';
import { subject } from '../../src/compiler/outputs/custom-data.ts';
import { brotliSize } from '../../src/compiler/sizes.ts';
import type Plugin from '../../src/plugin/postcss.cjs';
import { table } from './table.ts';

const BUNDLES: Record<string, string> = {
  'formsheet.min.css': 'You are not sure. It has everything.',
  'formsheet.classes.min.css': 'Every field has a class. It has every layout and pattern, and makes no [guess](tiers.md).',
  'formsheet.core.min.css': 'Your forms are plain HTML, or use only `.fs-field` and its messages.',
  'formsheet.controls.min.css': 'Your page has its own form layout. It only paints the controls.',
  'formsheet.scoped.min.css': 'Your site has forms that must not change. Everything applies only on and inside `.formsheet`.',
  'formsheet.layer.min.css': 'You use cascade layers. Everything is in `@layer formsheet`, so any unlayered rule wins, a reset\'s too.',
};

/** In the order of the tiers. */
const FOLDERS: Record<string, string> = {
  controls: 'Controls',
  states: 'States',
  fields: 'Fields',
  layout: 'Layouts',
  patterns: 'Patterns',
  structure: 'Around the fields',
  flow: 'Flow',
};

const sizes = (css: string): string[] => [`${Math.round(css.length / 1000)} kB`, `${(brotliSize(css) / 1000).toFixed(1)} kB`];

export function fileTable(): string {
  const rows = Object.entries(BUNDLES).map(([file, use]) => [`\`${file}\``, use, ...sizes(readFileSync(`dist/${file}`, 'utf8'))]);
  return table(['In `dist/`', 'Choose it if', 'Minified', 'Brotli'], rows);
}

/** Where a partial's name and its first sentence would leave a user guessing. */
const GIVES: Record<string, string> = {
  'controls/button': '`button`, and `input` as a button.',
  'controls/switch': 'A checkbox with `role="switch"`.',
  'states/default': 'Makes the form\'s default button the primary one, and badges a preselected option.',
  'states/focus': 'The focus ring.',
  'states/validity': 'The colour and icon of an error, and the tick of success.',
  'fields/marks': 'Nothing by itself. The parts that mark required fields import it.',
  'fields/neighbours': 'Nothing by itself. The parts that place labels import it.',
  'fields/parts': 'Labels, hints and widths in `.fs-field`, and in every layout and pattern.',
  'fields/messages': '`.fs-errors`, with a message for each cause.',
  'layout/sizes': '`.fs-small` and `.fs-large`.',
  'patterns/buttons': '`.fs-primary`, `.fs-quiet` and `.fs-danger`.',
  'patterns/busy': 'The spinner of a button with `aria-busy`.',
  'patterns/button-states': 'A button with `aria-pressed`, `aria-current` or `aria-disabled`.',
  'patterns/link-button': '`.fs-button`: a link or a label that is drawn as a button.',
  'patterns/icon-button': '`.fs-icon`: a square button that holds only an icon.',
  'patterns/summary': '`.fs-summary` and `.fs-success`: the server\'s list of errors, and its confirmation.',
};

/** Each partial, with the first sentence of its source unless it has one here. */
export function partTables(): string {
  const tables = Object.entries(FOLDERS).map(([folder, title]) => {
    const names = readdirSync(`src/css/${folder}`).map((file) => `${folder}/${file.replace('.css', '')}`).toSorted();
    const firstSentence = (name: string): string => subject({ css: readFileSync(`src/css/${name}.css`, 'utf8') }).replaceAll(/(?<![\w`-])(?:\.fs-|--fs-|data-fs-)[\w-]+/g, '`$&`');
    return table([title, 'Gives'], names.map((name) => [`\`${name}\``, GIVES[name] ?? firstSentence(name)]));
  });
  return tables.join('\n\n');
}

/** Each row's words, its build, and the recipes that are its content. */
const SAVINGS: [string, string, RegExp][] = [
  ['The checkout recipe\'s three pages', 'formsheet.min.css', /^checkout.*html$/],
  ['The sign-up recipe', 'formsheet.min.css', /^sign-up\.html$/],
  ['The sign-up recipe', 'formsheet.classes.min.css', /^sign-up\.html$/],
  ['The contact recipe, which has no classes', 'formsheet.min.css', /^contact\.html$/],
];

export function savingsTable(): string {
  const formsheet: typeof Plugin = createRequire(import.meta.url)('../../dist/postcss.cjs');
  const rows = SAVINGS.map(([title, file, recipes]) => {
    const content = readdirSync('demo/recipes').filter((name) => recipes.test(name)).map((name) => `demo/recipes/${name}`);
    const whole = readFileSync(`dist/${file}`, 'utf8');
    const [before, after] = [sizes(whole), sizes(postcss([formsheet({ content })]).process(whole, { from: undefined }).css)];
    return [title, `\`${file}\``, ...before.map((size, index) => `${size} to ${after[index]}`)];
  });
  return table(['Templates', 'Build', 'Minified', 'Brotli'], rows);
}
