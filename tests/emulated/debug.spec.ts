/** The debug sheet stays linked all through development, so it must not make a page slow to work on. */
import { edits, restylings, rows, states, ticks } from '../../tools/bench/changes.ts';
import { restyledBy } from '../../tools/bench/counts.ts';
import { INTERACTIONS } from '../../tools/bench/interactions.ts';
import { SHAPES } from '../../tools/bench/markup.ts';
import { restyles } from '../../tools/bench/trace.ts';
import { LIBRARY } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';
import { read } from '../support/samples.ts';

const DEBUG = '/dist/formsheet.debug.css';

/** The elements that it may restyle beyond those that the page restyles without it. */
const ALLOWANCE = 30;

const many = (count: number, write: (index: number) => string): string => Array.from({ length: count }, (_, index) => write(index)).join('');

/** A note counts as an element, so the page has none unless it is about them. */
const described = (html: string): string => html.replaceAll(' name=', ' aria-describedby="errors" placeholder=" " required name=');

const changesToForm = { ...rows('form'), ...restylings('form'), ...edits('[for="f50"]'), ...ticks('#f53'), ...states('#f50') };

/** Each page, and what its scripts do to it. */
const PAGES: Record<string, [html: string, changes: Record<string, string>]> = {
  ...Object.fromEntries(Object.entries(SHAPES).map(([name, markup]) => [name, [described(markup(100)), changesToForm]])),
  'a form with mistakes': [SHAPES.Django(100).replaceAll(/ name="f\d*0"/g, ''), changesToForm],
  'a table': [
    `<form><table class="fs-table">${many(100, (index) => `<tr><td>Line</td><td><input id="q${index}" name="q"></td></tr>`)}</table></form>`,
    { ...rows('tbody'), ...edits('td'), ...states('#q50') },
  ],
  checkboxes: [
    `<form><fieldset><legend>Topics</legend>${many(100, (index) => `<label><input type="checkbox" name="t${index}"> Topic</label>`)}</fieldset></form>`,
    { ...rows('fieldset'), ...ticks('[name="t50"]') },
  ],
  'a list in no form': [`<main>${many(100, () => '<div><p>Words</p><button>Open</button></div>')}</main>`, { ...rows('main'), ...restylings('main') }],
};

test('it is under 400 kB', () => {
  expect(read(DEBUG).length).toBeLessThan(400_000);
});

test('a change restyles few more elements with it than without', async ({ emulate }) => {
  const { form, page } = await emulate();
  for (const [name, [html, changes]] of Object.entries(PAGES)) {
    const under = async (...sheets: string[]): Promise<Record<string, number>> => (await form.open(html, { form: false, sheets }), restyledBy(page, changes));
    const [without, debugged] = [await under(LIBRARY), await under(LIBRARY, DEBUG)];
    const dear = Object.keys(changes).filter((change) => debugged[change] > without[change] + ALLOWANCE);
    expect.soft(dear.map((change) => `${change}: ${without[change]}, and ${debugged[change]} with it`), name).toEqual([]);
  }
});

test('a keystroke restyles few elements among 300 fields', async ({ emulate }) => {
  const { form, page } = await emulate();
  const { prepare, act } = INTERACTIONS['change of validity'];
  for (const [shape, markup] of Object.entries(SHAPES)) {
    await form.open(described(markup(300)), { form: false, sheets: [LIBRARY, DEBUG] });
    await prepare(page);
    const counts = (await restyles(page, () => act(page))).map(({ elements }) => elements);
    expect(counts.length, shape).toBeGreaterThan(0);
    expect.soft(Math.max(...counts), shape).toBeLessThanOrEqual(ALLOWANCE);
  }
});
