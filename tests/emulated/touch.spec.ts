import { expect, test } from '../harness/test.ts';
import { pattern } from '../support/samples.ts';

const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 360, height: 600 } };
const PAGE = { width: 360, head: '<meta name="viewport" content="width=device-width">' };

test('a tap works, and leaves no hover behind', async ({ emulate }) => {
  const { form, page } = await emulate(PHONE);
  const button = await form.open(`<button type="button">Preview</button>${pattern('cards').replaceAll('radio', 'checkbox')}`, PAGE);
  const rest = await button.border();
  await page.tap('button');
  await expect.poll(() => button.border()).toEqual(rest);
  await page.tap('label:last-of-type');
  expect(await form.get('[value="team"]').matches(':checked')).toBe(false);
  await expect.poll(() => form.get('label:last-of-type').border()).toEqual(rest);
});

test('the rows of a picker are 44px high', async ({ emulate }) => {
  const { form, page } = await emulate(PHONE);
  await form.open('<select><option>A<option>B</select>', PAGE);
  await page.tap('select');
  expect((await form.get('option').box()).height).toBeGreaterThanOrEqual(44);
});

test('small controls keep 16px text', async ({ emulate }) => {
  const { form } = await emulate(PHONE);
  const input = await form.open('<input class="fs-small">', PAGE);
  expect([await input.style('font-size'), (await input.box()).height]).toEqual(['16px', 36]);
});
