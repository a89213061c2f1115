import { contrast } from '../../tools/driver/colour.ts';
import { SCHEMES } from '../harness/form.ts';
import { Picture, runs } from '../../tools/driver/picture.ts';
import { VIEWPORT } from '../../tools/driver/tab.ts';
import { expect, matchBaseline, test } from '../harness/test.ts';
import { expectAbove, expectNear } from '../support/geometry.ts';
import { pattern } from '../support/samples.ts';

const options = (count: number, words = 'Option'): string => Array.from({ length: count }, (_, index) => `<option>${words} ${index}</option>`).join('');

test('a plain select opens a picker under itself, as wide as itself, and the user picks from it', async ({ form }) => {
  const select = await form.open(`<select name="s">${options(3)}</select><button>Send</button>`);
  await select.click();
  const [control, first] = [await select.box(), await form.get('option').box()];
  expectAbove(control, first);
  expectNear(first.width, control.width, 'width', 12);
  await form.get('option + option').click();
  await form.submit();
  expect(await form.submitted()).toBe('s=Option 1');
});

test('the arrow turns over while the picker is open', async ({ form }) => {
  const select = await form.open(`<select>${options(2)}</select>`);
  const isDown = async () => {
    const ink = (await select.picture()).inset(6).crop({ x: 320 }).ink(2);
    const spread = (row) => ((xs) => Math.max(...xs) - Math.min(...xs))(ink.filter(({ y }) => y === row).map(({ x }) => x));
    return spread(ink[0].y + 1) > spread(ink.at(-1)!.y - 1);
  };
  expect(await isDown()).toBe(true);
  await select.click();
  expect(await isDown()).toBe(false);
});

test('a rich picker shows icons, second lines, groups, a rule, a tick and disabled options, in light and dark', async ({ form }) => {
  const pictures = [];
  for (const [scheme, dir] of [...SCHEMES.map((each) => [each, 'ltr']), ['light', 'rtl']]) {
    await form.open(pattern('picker'), { scheme, dir });
    await form.get('select').click();
    await form.tab.move(1, 1);
    const [accent, surface] = [await form.token('--fs-accent'), await form.token('--fs-surface')];
    for (const option of await form.all('option:enabled')) {
      const picture = await option.picture();
      const end = picture.crop(dir === 'ltr' ? { x: picture.width - 40 } : { width: 40 }).inset(4);
      expect(end.find(accent).length > 15, 'only the chosen option has the tick').toBe(await option.matches(':checked'));
      for (const part of [option, form.get(`${option.selector} small`)]) expect(contrast(await part.colour(), picture.background())).toBeGreaterThanOrEqual(4.5);
    }
    expect((await form.get('option small').box()).top).toBeGreaterThanOrEqual((await form.get('option svg').box()).top + 8);
    expect(await form.get('option:disabled').colour()).not.toEqual(await form.get('option').colour());
    expect(Number(await form.get('legend').style('font-weight'))).toBeGreaterThan(Number(await form.get('option').style('font-weight')));
    expect((await form.get('hr').picture(1)).ink(1.4, surface).length).toBeGreaterThan(300);
    pictures.push(await form.tab.screenshot({ x: 0, y: 0, width: 400, height: 480 }));
    await form.tab.press('Escape');
  }
  matchBaseline(form, 'picker', Picture.sheet(pictures, 3));
});

test('the closed control shows the chosen option\'s icon and first line', async ({ form }) => {
  const select = await form.open(pattern('picker'));
  expect([await form.get('selectedcontent svg').shows(), await form.get('selectedcontent small').shows(), (await select.box()).height]).toEqual([true, false, (await form.sizes()).height]);
});

test('an optgroup with only a label attribute reads as a group', async ({ form }) => {
  const select = await form.open(`<select><optgroup label="Group">${options(2)}</optgroup></select>`);
  await select.click();
  const [group, option] = [await form.get('optgroup').box(), await form.get('option').box()];
  expect((await form.get('optgroup').picture()).crop({ height: option.top - group.top }).ink(4.5).length).toBeGreaterThan(80);
});

test('the picker stays on screen, however long or wide, wherever the control is', async ({ form }) => {
  for (const top of [0, 250, 520]) {
    const select = await form.open(`<select>${options(200, 'A very long option '.repeat(top / 50))}</select>`, { width: 640, after: `select { margin: ${top}px 0 0 auto; width: 10em }` });
    await select.click();
    for (const key of ['End', 'Home']) {
      await form.tab.press(key);
      const { left, right, top: upper, bottom } = await form.get('option:focus').box();
      expect([left >= 0, upper >= 0, right <= VIEWPORT.width, bottom <= VIEWPORT.height], `${top}, ${key}`).toEqual([true, true, true, true]);
    }
    await form.tab.press('Escape');
  }
});

test('the picker fades in', async ({ form }) => {
  const select = await form.open(`<select>${options(2)}</select>`, { motion: true, after: 'form { --fs-duration: 60s }' });
  await select.click();
  expect((await form.get('option + option').picture()).ink(3)).toEqual([]);
  await form.tab.press('Escape');
});

test('a click on the calendar icon of a date field in error opens its picker', async ({ emulate }) => {
  const { form } = await emulate();
  const date = await form.open('<input type="date" aria-invalid="true">');
  const [calendar] = runs((await date.picture()).inset(4).ink(3)).slice(-2);
  await date.click(4 + (calendar.start + calendar.end) / 2);
  await expect.poll(() => date.matches(':open')).toBe(true);
});

test('a chosen row of a multiple select that drops down has one tick', async ({ form }) => {
  const select = await form.open('<select multiple size="1"><option selected>I<option>II</select>');
  // An older Chromium makes it a list of one row, which a click would change.
  if (!(await form.get('option').shows())) await select.click();
  const marks = runs((await form.get('option').picture()).inset(3).ink(3), 4);
  expect(marks, 'the letter and the tick').toHaveLength(2);
  await form.tab.press('Escape');
});

test('in a dialog, the picker opens above it', async ({ form }) => {
  await form.open(pattern('dialog').replace(/<input.*?>/, `<select name="s">${options(9).replace('<option>Option 2', '<option selected>Option 2')}</select>`));
  await form.get('button').click();
  await form.get('select').click();
  const { top, bottom } = await form.get('dialog').box();
  // It opens upward or downward, whichever the version finds roomier.
  const index = (await form.get('option').box()).bottom < top ? 0 : 5;
  const outside = form.get(`option:nth-child(${index + 1})`);
  expect(index === 0 || (await outside.box()).top > bottom).toBe(true);
  await outside.click();
  await form.get('.fs-primary').click();
  expect(await form.submitted()).toBe(`s=Option ${index}`);
});
