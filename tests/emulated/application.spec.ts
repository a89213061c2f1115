/** A page pays only for its forms, and a change only for what changed. These are counts, so they have no noise. */
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { checkboxes, dashboard, editableTable, list } from '../../tools/bench/application.ts';
import { edits, restylings, rows, states, ticks } from '../../tools/bench/changes.ts';
import { restyledBy, triesPerElement } from '../../tools/bench/counts.ts';
import { prose, SHAPES } from '../../tools/bench/markup.ts';
import { expect, test } from '../harness/test.ts';

const named = (name: string, changes: Record<string, string>) => Object.fromEntries(Object.entries(changes).map(([change, script]) => [`${name}: ${change}`, script]));

/** The fields get a counter, and a wrapper before the buttons, which makes Chromium watch all that is in it. */
const withCounter = (form: string): string =>
  form.replace(/<input id="f90".*?>/, '$&<small id="counter">0</small>').replace(/<form>(.*)(<button.*)<\/form>/s, '<form><div id="fields">$1</div><div>$2</div></form>');

const wrappedLabels = (count: number): string => SHAPES['bare siblings'](count).replaceAll(/(<label.*?)<\/label>(<input.*?>|<select.*?<\/select>|<textarea.*?<\/textarea>)/g, '$1 $2</label>').replaceAll(/(<input[^>]*checkbox.*?>)(<label.*?>)/g, '$2$1');

const IN_A_FIELD = { ...named('counter', edits('#counter')), ...named('form', restylings('#fields')), ...named('page', restylings('body')), ...ticks('#f93'), ...states('#f85') };

const IN_A_DASHBOARD = { ...named('card', edits('#about50')), ...named('cell', edits('#sum50')), ...named('cards', rows('#cards')), ...named('table', rows('#figures')), ...restylings('#main') };

/** Markup, changes, and how many more elements than with no stylesheet each may restyle. */
const pages = (fields: number): Record<string, [string, Record<string, string>, number]> => ({
  'fields with classes': [withCounter(SHAPES.fields(fields)), { ...IN_A_FIELD, ...named('in a field', rows('div:has(> #f80)')) }, 40],
  'fields in plain wrappers': [withCounter(SHAPES.Django(fields)), { ...IN_A_FIELD, ...named('in a field', rows('div:has(> #f80)')) }, 40],
  'labels around their controls': [withCounter(wrappedLabels(fields)), IN_A_FIELD, 40],
  'a page that is all one form': [`<form><div><label>Find</label><input></div>${dashboard(fields * 10)}<div><button>Save</button></div></form>`, IN_A_DASHBOARD, 40],
  'a table to edit': [`<form>${editableTable((fields * 2) / 3)}<button>Save</button></form>`, { ...edits('#total50'), ...ticks('#pick50'), ...states('#item50'), ...rows('#lines') }, 40],
  'a long list of checkboxes': [`<form>${checkboxes((fields * 5) / 3)}<button>Save</button></form>`, { ...edits('#chosen'), ...ticks('#c150'), disabled: states('#c150').disabled }, 40],
  'the same as a field': [`<form>${checkboxes((fields * 5) / 3).replace('<fieldset', '$& class="fs-field"')}</form>`, { ...edits('#chosen'), ...ticks('#c150') }, 40],
  'a list in no form': [list((fields * 5) / 3), { ...edits('#note50'), ...rows('#list') }, 17],
  'a dashboard in no form': [dashboard(fields * 10), { ...IN_A_DASHBOARD, ...named('sections', rows('#main')) }, 17],
});

const dist = (...files: string[]): string[] => files.map((file) => `/dist/${file}.css`);

async function expectCheap({ form, page }, sheets: string[], fields: number, chosen = /./): Promise<void> {
  for (const [name, [html, changes, allowance]] of Object.entries(pages(fields)).filter(([title]) => chosen.test(title))) {
    const counts = async (linked: string[]) => {
      await form.open(html, { form: false, sheets: linked });
      return restyledBy(page, changes);
    };
    const [plain, styled] = [(UNSTYLED[`${name} ${fields}`] ??= await counts([])), await counts(sheets)];
    expect(Object.values(styled).some((count) => count > 0), `${name}: something is restyled`).toBe(true);
    expect.soft(Object.keys(changes).filter((change) => styled[change] > plain[change] + allowance).map((change) => `${change}: ${styled[change]}`), name).toEqual([]);
  }
}

const UNSTYLED: Record<string, Record<string, number>> = {};

for (const build of ['formsheet.controls.min', 'formsheet.min']) {
  test(`${build}: a change restyles little more than it would with no stylesheet`, async ({ emulate }) => {
    await expectCheap(await emulate(), dist(build), 300);
  });
}

// What one rule makes Chromium restyle, it does on any page. So the adapters share a run, and take turns only if that fails.
test('no adapter makes a change restyle more', async ({ emulate }) => {
  const [emulated, adapters] = [await emulate(), readdirSync('src/css/adapters').map((file) => `adapters/${basename(file, '.css')}`)];
  await expectCheap(emulated, dist('formsheet.min', ...adapters), 120);
  if (test.info().errors.length === 0) return;
  for (const adapter of adapters) await test.step(adapter, () => expectCheap(emulated, dist('formsheet.min', adapter), 120, /wrappers|one form|no form/));
});

test('a field that comes or goes restyles its siblings at most, and nothing around their parent', async ({ emulate }) => {
  const { form, page } = await emulate();
  await form.open(`${withCounter(SHAPES.fields(10))}${dashboard(3000)}`, { form: false });
  const inside = await form.get('#fields').run((fields) => fields.querySelectorAll('*').length);
  for (const [change, count] of Object.entries(await restyledBy(page, rows('#fields')))) expect(count, change).toBeLessThanOrEqual(inside + 40);
});

for (const [build, most] of [['formsheet.min', 12], ['formsheet.classes.min', 5], ['formsheet.controls.min', 1]] as const) {
  test(`${build}: on a page with no form, an element is tried against ${most} selectors at most`, async ({ emulate }) => {
    const { form, page } = await emulate();
    for (const html of [prose(1000), dashboard(1000)]) {
      await form.open('', { form: false, sheets: dist(build) });
      const tries = [...(await triesPerElement(page, html))].toSorted((a, b) => b[1] - a[1]);
      expect(tries.length, 'selectors in the trace').toBeGreaterThan(0);
      expect(tries.reduce((sum, [, count]) => sum + count, 0), tries.slice(0, 5).join('\n')).toBeLessThanOrEqual(most);
    }
  });
}
