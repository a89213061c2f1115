/** Patterns that reshape one field: the inset frame, the code, the setting and the sliders. */
import { runs } from '../../tools/driver/picture.ts';
import { expect, test } from '../harness/test.ts';
import { expectAbove, expectNear, middle, overlap } from '../support/geometry.ts';
import { hasIcon } from '../support/looks.ts';
import { pattern } from '../support/samples.ts';

const ICON = '<svg viewBox="0 0 1 1"><rect width="1" height="1" fill="#0a0"/></svg>';
const inset = (inside: string): string => `<div class="fs-field"><label for="it">Label</label><div class="fs-inset">${inside}</div><div class="fs-errors"><p data-fs-when="missing">Missing</p></div></div>`;

async function clickAt(form, x: number, y: number): Promise<void> {
  await form.tab.move(x, y);
  await form.tab.down();
  await form.tab.up();
}

test('inset: a click on an icon or on the frame focuses the control, and one ring shows', async ({ form }) => {
  for (const dir of ['ltr', 'rtl']) {
    const input = await form.open(inset(`${ICON}<input id="it" value="${'M'.repeat(50)}">${ICON}`), { dir, after: 'input { --fs-text: #f0f }' });
    const frame = await form.get('.fs-inset').box();
    expectNear(frame.height, (await form.sizes()).height, 'as tall as a field', 0.1);
    for (const [x, y] of [[frame.left + 20, middle(frame)], [frame.right - 20, middle(frame)], [frame.left + 100, frame.top + 2]]) {
      await form.leave();
      await clickAt(form, x, y);
      expect(await input.matches(':focus')).toBe(true);
    }
    const picture = await form.get('.fs-inset').picture(6);
    const ring = picture.crop({ y: picture.height / 2, height: 1 }).find(await form.token('--fs-accent'));
    expect(runs(ring).map(({ start }) => start)).toEqual([4, picture.width - 6]);
    const [first, last] = runs(picture.find([0, 170, 0]));
    expect(picture.find([255, 0, 255], 90).filter(({ x }) => x < first.end + 3 || x > last.start - 3), 'the value keeps clear').toEqual([]);
  }
});

test('inset: the frame shows the error, whose icon keeps clear of an inner button, and is muted with its control', async ({ form }) => {
  await form.open(`${inset('<input id="it" required placeholder=" "><button type="button" id="inner">Show</button>')}<button>Send</button>`);
  await form.submit();
  const [frame, invalid] = [form.get('.fs-inset'), await form.token('--fs-invalid')];
  expect([await frame.border(), await form.showing('p'), await form.get('label').mark()]).toEqual([invalid, ['Missing'], '*']);
  const [icon] = runs((await frame.picture()).inset(4).find(invalid), 8);
  expect((await frame.box()).left + 4 + icon.end).toBeLessThan((await form.get('#inner').box()).left);

  const unit = async (state) => (await form.open(inset(`<input id="it" ${state}><span>kg</span>`)), (await form.get('span').picture()).ink(3).length);
  expect(await unit('disabled')).toBeLessThan((await unit('')) / 2);
});

test('code: each character lies over its own cell, from left to right on any page, and the last scrolls none away', async ({ form }) => {
  for (const [count, dir] of [[4, 'ltr'], [5, 'rtl'], [6, 'ltr'], [7, 'ltr'], [8, 'rtl']]) {
    const input = await form.open(`<input class="fs-code" name="c" maxlength="${count}" autocomplete="one-time-code" required>`, { dir, width: 320, after: 'input { --fs-text: #00f; --fs-border-strong: #0a0 }' });
    await input.type('888888889');
    const picture = (await input.picture()).inset(3);
    const [characters, cells] = [runs(picture.find([0, 0, 255], 110)), runs(picture.find([0, 170, 0], 20))];
    expect([characters.length, cells.length, await form.overflow()]).toEqual([count, count, 0]);
    cells.forEach((cell, index) => expectNear(characters[index].start + characters[index].end, cell.start + cell.end, `${count}, cell ${index}`, 4));
  }
});

test('code: a pasted code is sent, and an error has its icon beyond the cells', async ({ form }) => {
  const source = await form.open(`<input id="source">${pattern('code').replace(' value="204"', '')}<button>Send</button>`);
  await form.submit();
  expect(hasIcon((await form.get('#code').picture()).inset(3), await form.token('--fs-invalid'))).toBe(true);
  await source.type('204815');
  for (const key of ['Control+a', 'Control+c', 'Tab', 'Control+v', 'Enter']) await form.tab.press(key);
  expect(await form.submitted()).toBe('code=204815');
});

test('setting: the control stands at the end, wherever its label is, and a run of them is ruled', async ({ form }) => {
  const box = '<input type="checkbox" role="switch" id="it" required>';
  const errors = '<div class="fs-errors"><p data-fs-when="missing">Missing</p></div>';
  for (const inside of [`<label for="it">Alerts</label>${box}`, `${box}<label for="it">Alerts</label><small>Help</small>`, `<label>${box} Alerts</label>`]) {
    await form.open(`<div class="fs-field fs-setting">${inside}${errors}</div>${pattern('setting')}<button>Send</button>`, { width: 320 });
    const [row, toggle, words] = [await form.get('.fs-setting').box(), await form.get('#it').box(), await form.get('label').words()];
    expectNear(words.left, row.left, inside);
    expectNear(toggle.right, row.right, inside);
    expectNear(middle(toggle), middle(words), inside, inside.includes('small') ? 12 : 1.5);
    expect((await form.get('.fs-setting + *').picture()).crop({ height: 1 }).ink(1.3, [255, 255, 255]).length).toBe(row.width);
    await form.submit();
    expect([await form.showing('[data-fs-when]'), await form.get('label').mark()]).toEqual([['Missing'], '*']);
    expect(overlap(await form.get('[data-fs-when]').box(), await form.get('.fs-setting + *').box())).toBe(false);
  }
});

test('an upright slider fills from its least value, by our class or the page\'s own writing mode', async ({ form }) => {
  const native = await (await form.open('<input type="range" style="writing-mode: vertical-lr">', { sheets: [] })).box();
  const turnedByPage = [['', 'input { writing-mode: vertical-lr; direction: rtl; height: 160px }', false], ['', 'input { writing-mode: vertical-lr; height: 160px }', true]];
  // WebKitGTK turns no range by its writing mode, styled or not.
  for (const [own, after, fillsFromTop] of [['class="fs-vertical"', '', false], ...(native.height > native.width ? turnedByPage : [])]) {
    const range = await form.open(`<input type="range" name="r" value="25" ${own}><button>Send</button>`, { after });
    const picture = await range.picture();
    const fill = picture.find(await form.token('--fs-accent'), 20);
    const rows = fill.map(({ y }) => (fillsFromTop ? y : picture.height - y));
    expect([picture.width < 32, Math.min(...rows) < 4], after).toEqual([true, true]);
    expectNear(Math.max(...rows), picture.height / 4 + 14, after, 4);
    expect(fill.filter((_, index) => rows[index] === 12), 'the track is thin').toHaveLength(4);
    expect(picture.crop({ y: picture.height / 2, height: 1 }).ink(1.3, [255, 255, 255])).toHaveLength(4);
    await range.tabTo();
    await form.tab.press('End');
    await form.submit();
    expect(await form.submitted()).toBe('r=100');
  }
});

test('ticks stand under the places where the thumb stops, with their labels', async ({ form }) => {
  for (const dir of ['ltr', 'rtl']) {
    const range = await form.open(pattern('ticks'), { dir });
    const list = form.get('datalist');
    expectAbove(await range.box(), await list.box());
    const picture = await list.picture();
    const ticks = runs(picture.crop({ height: 4 }).ink(1.5, [255, 255, 255]));
    expect(runs(picture.crop({ y: 8 }).ink(3, [255, 255, 255]), 12)).toHaveLength(3);
    const stop = (await form.sizes()).choice / 2 + 2;
    expect(ticks).toHaveLength(3);
    [stop, picture.width / 2, picture.width - stop].forEach((x, index) => expectNear(ticks[index].start, x, dir, 1.5));
  }
});
