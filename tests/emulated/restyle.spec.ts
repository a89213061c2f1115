import { INTERACTIONS } from '../../bench/interactions.ts';
import { prose, SHAPES } from '../../bench/markup.ts';
import { restyles } from '../../bench/trace.ts';
import { expect, test } from '../harness/test.ts';
import { withAdapter } from '../support/frameworks.ts';

for (const [shape, markup] of Object.entries(SHAPES)) {
  test(`${shape}: one change restyles at most 12 elements, among 300 fields and 5,000 other elements`, async ({ emulate }) => {
    const { form, page } = await emulate();
    await form.open(markup(300) + prose(5000), { form: false });
    for (const [name, { prepare, act }] of Object.entries(INTERACTIONS)) {
      await prepare(page);
      const counts = (await restyles(page, () => act(page))).map(({ elements }) => elements);
      expect(counts.length, `${name} restyles something`).toBeGreaterThan(0);
      expect.soft(Math.max(...counts), `${name}: ${counts}`).toBeLessThanOrEqual(12);
    }
  });
}

for (const adapter of ['aspnet', 'blazor']) {
  test(`${adapter}: the adapter does not make a keystroke restyle the earlier fields`, async ({ emulate }) => {
    const { form, page } = await emulate();
    await form.open(SHAPES['bare siblings'](100), withAdapter(adapter));
    const { prepare, act } = INTERACTIONS['change of validity'];
    await prepare(page);
    const counts = (await restyles(page, () => act(page))).map(({ elements }) => elements);
    expect(counts.length).toBeGreaterThan(0);
    expect(Math.max(...counts)).toBeLessThanOrEqual(12);
  });
}
