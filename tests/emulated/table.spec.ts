/** The table where only Chromium can show it: on paper, in a window as narrow as a phone, and as it changes. */
import { restyles } from '../../tools/bench/trace.ts';
import { expect, test } from '../harness/test.ts';
import { print } from '../support/paper.ts';
import { pattern } from '../support/samples.ts';

const COLOURS: [number, number, number][] = [[255, 0, 0], [0, 160, 0], [0, 0, 255], [255, 0, 255], [0, 200, 200], [255, 140, 0], [120, 0, 200], [130, 70, 0]];

test('every column of eight inputs prints on A4', async ({ emulate }) => {
  const { form, page } = await emulate();
  const cells = COLOURS.map((colour) => `<td><input value="Value" style="background: rgb(${colour})">`).join('');
  await form.open(`<table class="fs-table fs-stack"><tr>${cells}</table>`, { after: 'body { width: auto }' });
  const paper = await print(page, { format: 'A4' });
  const inks = COLOURS.map((colour) => paper.find(colour));
  for (const ink of inks) expect(ink.length).toBeGreaterThan(2000);
  expect(new Set(inks.map(([first]) => first.y)).size, 'in one row').toBe(1);
});

test('on a phone a wide table widens no grid around it', async ({ emulate }) => {
  const { form } = await emulate({ viewport: { width: 360, height: 600 } });
  await form.open(`<div style="display: grid"><main><table class="fs-table"><tr>${'<td><input>'.repeat(8)}</table></main></div>`, { width: 360 });
  expect([await form.overflow(), (await form.get('table').box()).width]).toEqual([0, 328]);
});

test('a chosen row stands out as much on a dark page as on a light one, or more', async ({ emulate }) => {
  const { form } = await emulate();
  const steps = [];
  for (const scheme of ['light', 'dark'] as const) {
    await form.open('<table class="fs-table"><tr><td><input type="checkbox" checked><td>A<tr><td><input type="checkbox"><td>B</table>', { scheme });
    const [chosen, plain] = [(await form.get('tr').picture()).background(), (await form.get('tr + tr').picture()).background()];
    steps.push(chosen.reduce((sum, channel, index) => sum + Math.abs(channel - plain[index]), 0));
  }
  expect(steps[0]).toBeGreaterThan(20);
  expect(steps[1]).toBeGreaterThan(steps[0] * 1.4);
});

test('a row that is added or ticked among 200 restyles at most 40 other elements', async ({ emulate }) => {
  const { form, page } = await emulate();
  // A new submit button makes Chromium ask each other one whether it is still the :default, whatever the selector.
  const row = pattern('table').match(/<tbody>([^]*)<\/tbody>/)[1].replace('<td>', '<td><input type="checkbox"></td><td>').replace('"submit"', '"button"');
  await form.open(pattern('table').replace(/<tbody>[^]*<\/tbody>/, `<tbody>${row.repeat(200)}</tbody>`), { width: 620 });
  // Parts that the browser draws inside a control count too, so a row is measured in a table of its own.
  const most = async (action: () => Promise<unknown>): Promise<number> => Math.max(...(await restyles(page, action)).map(({ elements }) => elements));
  const own = await most(() => form.get('body').run((body, html) => body.insertAdjacentHTML('beforeend', `<table class="fs-table"><tbody>${html}</table>`), row));
  for (const index of [0, 100, 201]) {
    const count = await most(() => form.get('tbody').run((body, html, at) => body.rows[at].insertAdjacentHTML(at > 200 ? 'afterend' : 'beforebegin', html), row, index));
    expect.soft(count, `a row at ${index}`).toBeLessThanOrEqual(own + 40);
  }
  expect(await most(() => form.get('tbody tr:nth-child(3) input').run((box) => box.click())), 'a tick').toBeLessThanOrEqual(40);
});

test('in forced colours a stacked table keeps its names and the rule between its rows', async ({ emulate }) => {
  const { form } = await emulate({ viewport: { width: 320, height: 600 }, forcedColors: 'active' });
  await form.open(pattern('stack'), { width: 320 });
  expect((await form.get('[data-fs-label]').picture()).crop({ width: 100 }).ink(4.5).length).toBeGreaterThan(40);
  expect((await form.get('tbody tr + tr').picture()).crop({ height: 1 }).ink(3, [255, 255, 255]).length).toBe(288);
});
