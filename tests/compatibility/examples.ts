/** The pages whose layout a release promised. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { DIST } from '../../tools/driver/site.ts';
import { read } from '../support/samples.ts';
import { filesIn } from './release.ts';
import type { Release } from './release.ts';

export interface Example {
  name: string;
  html: string;
  /** What follows the library: the page's own CSS, or an adapter. */
  css?: string;
}

const field = (id: string): string => `<div class="fs-field"><label for="${id}">Field ${id}</label><input id="${id}"></div>`;

/** The shortest use of a class, with none of the labels and wrappers that the manual puts around it. */
const BARE: Record<string, string> = {
  'a field and its button': '<div class=fs-group><input><button>Go</button></div>',
  'a prefix, a field and a select': '<div class="fs-group"><span>$</span><input><select><option>a month</select></div>',
  'joined buttons': '<div class="fs-group"><button>Back</button><button>Next</button></div>',
  'actions after a field': `${field('a')}<div class="fs-actions"><button>Save</button><button type="reset">Clear</button></div>`,
  'a row of fields and a button': `<div class="fs-inline">${field('a')}<button>Go</button></div>`,
  'a grid before a field': `<div class="fs-grid">${field('a')}${field('b')}</div>${field('c')}`,
};

const inForm = (html: string): string => (html.includes('<form') ? html : `<form>${html}</form>`);

export const BARE_EXAMPLES: Example[] = Object.entries(BARE).map(([name, html]) => ({ name, html: inForm(html) }));

const plain = (id: string): string => field(id).replace(' class="fs-field"', '');

/** Shapes that the second release had right and the third did not. */
const REGAINED: Record<string, string> = {
  'a grid that holds a wide box': `<div class="fs-grid"><div style="width: 380px; border: 1px solid">Map</div></div>`,
  'a section before open details': `<section>${plain('a')}</section><details open><summary>More</summary>${plain('b')}</details>`,
  'a template before the first field': `<div>Above</div><form><template></template>${field('a')}</form>`,
  'a style before the first field': `<div>Above</div><form><style></style>${field('a')}</form>`,
};

export const REGAINED_EXAMPLES: Example[] = Object.entries(REGAINED).map(([name, html]) => ({ name, html: inForm(html) }));

/** A recipe of several screens has one stylesheet, named for the first. */
function ownCss(release: Release, file: string): string {
  if (!file.startsWith('recipes/')) return '';
  const own = release.files(/^recipes\/.*\.css$/).filter((sheet) => file.startsWith(sheet.replace('.css', '')));
  return [...release.files(/^recipes\/screen\.css$/), ...own].map((sheet) => release.read(sheet)).join('');
}

/** The manual's examples and the recipes. */
export function examplesOf(release: Release): Example[] {
  return release.files(/\.html$/).map((name) => ({ name, html: inForm(release.read(name)), css: ownCss(release, name) }));
}

/** The released adapter put this form's labels, tips and text boxes in the wrong places. `form-builders.spec.ts` has the right ones. */
const MISDRAWN = new Set(['contact-form-7/options.errors.html']);

/** What each framework writes, under the release's adapter and under today's. */
export function frameworkExamples(release: Release): { released: Example[]; today: Example[] } {
  const folder = 'tests/fixtures/forms';
  const pages = release.files(/^built\/adapters\//).flatMap((file) => {
    const adapter = path.basename(file, '.css');
    return filesIn(folder).filter((name) => name.startsWith(adapter) && name.endsWith('.html') && !MISDRAWN.has(name)).map((name) => ({ name, html: read(`${folder}/${name}`), adapter }));
  });
  const under = (css: (file: string) => string): Example[] => pages.map(({ name, html, adapter }) => ({ name, html, css: css(`adapters/${adapter}.css`) }));
  return { released: under((file) => release.read(`built/${file}`)), today: under((file) => readFileSync(path.join(DIST, file), 'utf8')) };
}
