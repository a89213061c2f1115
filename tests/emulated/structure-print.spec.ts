import { expect, test } from '../harness/test.ts';
import { changed } from '../support/looks.ts';
import { print } from '../support/paper.ts';
import { pattern } from '../support/samples.ts';
import { STRUCTURE_CUES } from '../support/structure-cues.ts';

const ROW = 160;

test('with backgrounds off, the marks around the fields print', async ({ emulate }) => {
  const { form, page } = await emulate();
  const cues = Object.entries(STRUCTURE_CUES);
  const sheets = [];
  for (const side of [0, 1]) {
    await form.open(cues.map(([, pair]) => `<section style="height: ${ROW}px">${pair[side]}</section>`).join(''));
    sheets.push(await print(page, { width: 400, height: ROW * (cues.length + 1) }));
  }
  for (const [index, [name]] of cues.entries()) {
    const [marked, plain] = sheets.map((sheet) => sheet.crop({ y: 16 + index * ROW, height: ROW }));
    // A frame is a hairline, which need not reach a mark's contrast.
    expect.soft(name.endsWith('frame') ? marked.difference(plain, 20) : changed(marked, plain), name).toBeGreaterThan(12);
  }
});

test('the sticky bar follows its fields in print and in a low window', async ({ emulate }) => {
  const { form, page } = await emulate();
  await form.open(`<div style="height: 900px"></div>${pattern('sticky')}`);
  const isAfterFields = async (): Promise<boolean> => (await form.get('.fs-sticky').box()).top > (await form.get('input').box()).bottom;
  expect(await isAfterFields()).toBe(false);
  await page.emulateMedia({ media: 'print' });
  expect(await isAfterFields()).toBe(true);
  await page.emulateMedia({ media: 'screen' });
  await page.setViewportSize({ width: 320, height: 256 });
  expect(await isAfterFields()).toBe(true);
});
