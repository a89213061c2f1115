import { LIBRARY } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';
import { pattern, THEMES } from '../support/samples.ts';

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

test('fields are 44px high with 16px text, also in a 13px form and under each theme, and choices stand further apart', async ({ emulate }) => {
  const { form } = await emulate(PHONE);
  for (const theme of [[], ...THEMES.map((name) => [`/dist/themes/${name}.css`])]) {
    await form.open('<input><select></select><button>Go</button><label><input type="radio"> A</label><label><input type="radio" id="b"> B</label>', { ...PAGE, sheets: [LIBRARY, ...theme], after: 'form { font-size: 13px }' });
    for (const part of await form.all('form > :not(label)')) expect([await part.style('font-size'), Math.round((await part.box()).height)]).toEqual(['16px', 44]);
    expect((await form.get('#b').box()).top - (await form.get('label input').box()).bottom).toBeGreaterThan(14);
  }
});

test('a message of three lines does not steal the tap that caused it', async ({ emulate }) => {
  const { form, page } = await emulate(PHONE);
  await form.open(`<div class="fs-field"><input type="email"><div class="fs-errors"><p data-fs-when="invalid">${'A message of several lines. '.repeat(5)}</p></div></div><label><input type="checkbox"> News</label>`, PAGE);
  await page.tap('input');
  await form.tab.type('sam@');
  await page.tap('[type="checkbox"]');
  expect(await form.get('[type="checkbox"]').matches(':checked')).toBe(true);
  await expect.poll(() => form.get('p').shows()).toBe(true);
});

test('small controls keep 16px text', async ({ emulate }) => {
  const { form } = await emulate(PHONE);
  const input = await form.open('<input class="fs-small">', PAGE);
  expect([await input.style('font-size'), (await input.box()).height]).toEqual(['16px', 38]);
});
