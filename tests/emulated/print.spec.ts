import { expect, test } from '../harness/test.ts';
import { expectCues } from '../support/cues.ts';
import { changed, hasIcon } from '../support/looks.ts';
import { print } from '../support/paper.ts';
import { pattern } from '../support/samples.ts';
import { cutWall, openWall, WALL } from '../support/wall.ts';

test('with backgrounds off, every mark and state prints', async ({ emulate }) => {
  const { form, page } = await emulate({ viewport: WALL });
  await openWall(form, { after: 'body { background: #000 }' });
  const paper = await print(page, WALL);
  expect(paper.at(4, 4), 'backgrounds are off').toEqual([255, 255, 255]);
  for (const [control, pictures] of await cutWall(form, paper)) expectCues(control, pictures);
});

test('with backgrounds off, the chosen segment, card, stars, chip and swatch print', async ({ emulate }) => {
  const { form, page } = await emulate();
  for (const name of ['segmented', 'cards', 'rating', 'chips', 'swatches']) {
    const sheets = [];
    for (const html of [pattern(name), pattern(name).replace(' checked', '')]) {
      await form.open(html);
      sheets.push(await print(page, { width: 400, height: 300 }));
    }
    expect(changed(sheets[0], sheets[1]), name).toBeGreaterThan(100);
  }
});

test('with backgrounds off, a legend on a dark page prints, and so does its error icon', async ({ emulate }) => {
  const { form, page } = await emulate();
  const group = (state: string): string => `<fieldset aria-invalid="${state}"><legend>Delivery</legend><label><input type="radio"> Post</label></fieldset>`;
  await form.open(group('false') + group('true'), { scheme: 'dark', after: 'html { --fs-invalid: #f00 }' });
  const paper = await print(page, { width: 400, height: 300 });
  const [plain, failed] = await form.all('legend');
  for (const legend of [plain, failed]) expect(paper.crop(await legend.words()).ink(2, [255, 255, 255]).length).toBeGreaterThan(60);
  expect(hasIcon(paper.crop(await failed.box()), [255, 0, 0])).toBe(true);
});
