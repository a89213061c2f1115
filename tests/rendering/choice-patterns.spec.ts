import { contrast } from '../../tools/driver/colour.ts';
import { SCHEMES } from '../harness/form.ts';
import { Picture } from '../../tools/driver/picture.ts';
import { expect, matchBaseline, test } from '../harness/test.ts';
import { boxes } from '../support/geometry.ts';
import { hasIcon } from '../support/looks.ts';
import { pattern as example } from '../support/samples.ts';

const BUTTONS = '<button>Send</button><button type="reset">Reset</button>';
const SUBMITS = { segmented: ['view=day', 'view=week'], cards: ['plan=solo', 'plan=team'], rating: ['stars=1', 'stars=2'], swatches: ['colour=red', 'colour=ochre'], chips: ['diet[]=vegan', 'diet[]=halal'] };

/** Chips are checkboxes in the example. As radios they are one more pattern of this kind. */
const pattern = (name: string): string => (name === 'chips' ? example(name).replaceAll('checkbox', 'radio').replace(' checked', '').replace('"kosher"', '$& checked') : example(name));

for (const [name, [first, second]] of Object.entries(SUBMITS)) {
  test(`${name}: pointer, arrow keys and reset choose what is submitted`, async ({ form }) => {
    await form.open(pattern(name) + BUTTONS);
    const initial = await form.get('fieldset').picture();
    await form.get('label').click();
    await form.submit();
    expect(await form.submitted()).toBe(first);
    expect((await form.get('fieldset').picture()).difference(initial)).toBeGreaterThan(200);
    await form.get('input').tabTo();
    await form.tab.press('ArrowRight');
    await form.submit();
    expect(await form.submitted()).toBe(second);
    await form.get('[type="reset"]').click();
    await form.leave();
    expect((await form.get('fieldset').picture()).difference(initial, 24)).toBe(0);
  });

  test(`${name}: shows focus, error and disabled, in light and dark`, async ({ form }) => {
    const pictures: Picture[] = [];
    // Deeper below, where a message lies in the gap.
    const look = async () => {
      const { x, y, width, height } = await form.get('fieldset').box();
      pictures.push(await form.tab.screenshot({ x: x - 10, y: y - 10, width: width + 20, height: Math.round(height) + 32 }));
      return pictures.at(-1)!;
    };
    for (const scheme of SCHEMES) {
      await form.open(pattern(name), { scheme });
      const [accent, invalid, rest] = [await form.token('--fs-accent'), await form.token('--fs-invalid'), await look()];
      await form.get('fieldset').tabTo();
      expect((await look()).find(accent, 40).length - rest.find(accent, 40).length, 'the ring').toBeGreaterThan(150);

      const required = pattern(name).replace(' checked', '').replace('<input', '<input required').replace('class="', 'class="fs-field ').replace('</fieldset>', '<div class="fs-errors"><p data-fs-when="missing">Choose one.</p></div>$&');
      await form.open(required + BUTTONS, { scheme });
      expect(hasIcon(await form.get('fieldset').picture(10), invalid), 'no error while untouched').toBe(false);
      await form.submit();
      expect(hasIcon(await look(), invalid), 'the error icon').toBe(true);
      expect([await form.showing('p'), await form.get('legend').mark()]).toEqual([['Choose one.'], '*']);

      await form.open(pattern(name).replace('<fieldset', '$& disabled'), { scheme });
      expect((await look()).find(accent), 'nothing at full strength').toEqual([]);
    }
    matchBaseline(form, `${name} states`, Picture.sheet(pictures, 2));
  });

  test(`${name}: with labels after their radios, every radio still shows and works`, async ({ form }) => {
    await form.open(`<fieldset class="fs-${name}"><legend>Pick</legend><input type="radio" name="n" id="a" value="a"><label for="a">First</label><div><label><input type="radio" name="n" value="b"> Second</label></div></fieldset>${BUTTONS}`);
    for (const label of await form.all('label')) expect((await label.words()).width).toBeGreaterThan(20);
    await form.get('#a').click();
    await form.submit();
    expect(await form.submitted()).toBe('n=a');
  });
}

test('the chosen segment is filled, and its words can be read', async ({ form }) => {
  for (const scheme of SCHEMES) {
    await form.open(pattern('segmented'), { scheme });
    const labels = await form.all('label');
    const faces = [];
    for (const label of labels) faces.push((await label.picture()).background());
    expect(faces).toEqual([await form.token('--fs-surface'), await form.token('--fs-accent'), await form.token('--fs-surface')]);
    for (const [index, label] of labels.entries()) expect(contrast(await label.colour(), faces[index])).toBeGreaterThanOrEqual(4.5);
    expect((await labels[0].box()).height).toBeCloseTo((await form.sizes()).height, 1);
  }
});

test('cards stand side by side, and several checkboxes can be chosen', async ({ form }) => {
  await form.open(pattern('cards').replaceAll('radio', 'checkbox') + BUTTONS, { width: 620 });
  const [solo, team] = await form.all('label');
  expect((await solo.box()).top).toBe((await team.box()).top);
  await solo.click(-10);
  await form.submit();
  expect(await form.submitted()).toBe('plan=solo&plan=team');
  expect([await solo.border(), await team.border()]).toEqual(Array(2).fill(await form.token('--fs-accent')));
});

test('cards take the columns that they are given, and not those of a grid around them', async ({ form }) => {
  await form.open(`${pattern('cards-list')}<div class="fs-grid" style="--fs-columns: 1fr">${pattern('cards')}</div>`, { width: 620 });
  const [standard, express, solo, team] = await boxes(form, 'label');
  expect([standard.width, express.width, express.top > standard.bottom]).toEqual([588, 588, true]);
  expect(solo.top).toBe(team.top);
});

test('stars fill from the first to the chosen one, in either direction, and the rest are hollow', async ({ form }) => {
  for (const dir of ['ltr', 'rtl']) {
    await form.open(pattern('rating'), { dir });
    const stars = await form.all('label');
    await stars[3].click();
    await form.leave();
    const centres = [];
    for (const star of stars) centres.push(((picture) => picture.at(picture.width / 2, picture.height / 2))(await star.picture()));
    expect(centres).toEqual([...Array(4).fill(await form.token('--fs-accent')), await form.token('--fs-surface')]);
    expect((await stars[4].picture()).ink(3).length).toBeGreaterThan((await stars[4].box()).width);
    expect((await stars[0].box()).left < (await stars[1].box()).left).toBe(dir === 'ltr');
  }
});

test('a chosen chip has a tick, and moves no neighbour', async ({ form }) => {
  await form.open(example('chips'), { width: 320 });
  const [chip, last] = [form.get('label + label'), form.get('label:last-child')];
  const [start, place] = [async () => (await chip.picture()).crop({ x: 7, y: 9, width: 10, height: 14 }).ink(3).length, await last.box()];
  expect(await start()).toBe(0);
  await chip.click();
  await form.leave();
  expect(await start()).toBeGreaterThan(8);
  expect(await last.box()).toEqual(place);
  expect(place.top, 'they wrap').toBeGreaterThan((await chip.box()).bottom);
});

test('a swatch is a dot of its own colour', async ({ form }) => {
  await form.open(example('swatches'));
  expect((await form.get('label').picture()).background()).toEqual([204, 51, 51]);
});
