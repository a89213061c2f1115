import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { INTERACTIONS } from '../../tools/bench/interactions.ts';
import { prose, SHAPES } from '../../tools/bench/markup.ts';
import { restyles } from '../../tools/bench/trace.ts';
import { expect, test } from '../harness/test.ts';
import { withAdapter } from '../support/frameworks.ts';

async function expectRestyled(page, { prepare, act }, most: number, name: string): Promise<void> {
  await prepare(page);
  const counts = (await restyles(page, () => act(page))).map(({ elements }) => elements);
  expect(counts.length, `${name} restyles something`).toBeGreaterThan(0);
  expect.soft(Math.max(...counts), `${name}: ${counts}`).toBeLessThanOrEqual(most);
}

for (const [shape, markup] of Object.entries(SHAPES)) {
  test(`${shape}: one change restyles at most 12 elements, among 300 fields and 5,000 other elements`, async ({ emulate }) => {
    const { form, page } = await emulate();
    await form.open(markup(300) + prose(5000), { form: false });
    for (const [name, interaction] of Object.entries(INTERACTIONS)) await expectRestyled(page, interaction, 12, name);
  });
}

const paragraphs = (count: number): string =>
  SHAPES.Django(count).replaceAll(/<div class="helptext"(.*?)<\/div>/g, '<span class="helptext"$1</span>').replaceAll('div>', 'p>');

for (const adapter of readdirSync('src/css/adapters').map((file) => basename(file, '.css'))) {
  test(`${adapter}: the adapter does not make a keystroke restyle other fields`, async ({ emulate }) => {
    const { form, page } = await emulate();
    for (const [shape, markup] of Object.entries({ ...SHAPES, paragraphs })) {
      await form.open(markup(100), withAdapter(adapter));
      // Some adapters style every child of a field that they match, so a .fs-field restyles all its parts.
      await expectRestyled(page, INTERACTIONS['change of validity'], shape === 'fields' ? 14 : 12, shape);
    }
  });
}
