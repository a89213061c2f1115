/** The parts of application screens: rows, the toolbar, the table, the pager and the composer. */
import { Picture } from '../../tools/driver/picture.ts';
import { expect, expectSame, matchBaseline, test } from '../harness/test.ts';
import { boxes, expectAbove, expectLevel, expectNear, overlap } from '../support/geometry.ts';
import { hasIcon } from '../support/looks.ts';
import { pattern } from '../support/samples.ts';

const WIDE = { width: 620 };
const ICON = '<svg width="18" height="18" viewBox="0 0 18 18"><circle cx="9" cy="9" r="8" fill="#00f"/></svg>';
const MESSAGE = '<div class="fs-errors"><p data-fs-when="invalid">A message<br>of three<br>lines.</p></div>';
const field = (control = '<input>', after = '', label = 'Name'): string => `<div class="fs-field"><label>${label}</label>${control}${after}</div>`;

test('a row stays level when an error appears, and so does each line when it wraps', async ({ form }) => {
  for (const row of ['fs-inline', 'fs-grid']) {
    await form.open(`<div class="${row}">${field('<input required>', MESSAGE)}${field(undefined, '', 'Two<br>lines')}${field(undefined, '<p class="fs-hint">Help</p>')}<button>Go</button></div>`, { width: 500 });
    await form.submit();
    const [first, second, third, button] = await boxes(form, 'input, button');
    expect([await form.get('[data-fs-when]').shows(), third.top > first.bottom], row).toEqual([true, true]);
    expectLevel([first, second], row);
    expectLevel([third, button], row);
  }
});

test('what follows a row stands the usual gap below it', async ({ form }) => {
  for (const row of ['fs-inline', 'fs-actions', 'fs-toolbar']) {
    await form.open(`<div><div class="${row}"><button>Go</button></div><table><tr><td>A</table></div><form class="${row}"><button>Go</button></form><form><p style="margin: 0">B</p></form>`, { form: false });
    const [first, table, second, words] = await boxes(form, 'button, table, p');
    for (const gap of [table.top - first.bottom, words.top - second.bottom]) expectNear(gap, (await form.sizes()).gap, row);
  }
});

test('--fs-columns gives a grid its columns, which stack where it is narrow, and which a grid inside does not inherit', async ({ form }) => {
  await form.open(pattern('columns'), WIDE);
  const [street, town, postcode] = await boxes(form, 'input');
  expectNear(street.width, postcode.width * 3);
  expectNear(town.width, postcode.width * 2);
  await form.open(pattern('columns'), { width: 360 });
  expect((await boxes(form, 'input')).map(({ width }) => Math.round(width))).toEqual([328, 328, 328]);
  await form.open(`<div class="fs-grid" style="--fs-columns: 5fr 1fr"><div class="fs-grid fs-wide">${field()}${field()}</div></div>`, WIDE);
  expectNear(...((await boxes(form, 'input')).map(({ width }) => width) as [number, number]));
});

test('a toolbar gives its spare room to .fs-fill, sets .fs-end at the end, and wraps on a phone', async ({ form }) => {
  await form.open(pattern('toolbar'), WIDE);
  const [search, select, , button] = await boxes(form, 'input, select, button');
  expect([search.width > 230, select.width < 170]).toEqual([true, true]);
  expectNear(button.right, 604);
  await form.open(pattern('toolbar').replace('fs-fill', ''), { width: 360 });
  const wrapped = await boxes(form, 'input, select, button');
  expectNear(wrapped.at(-1).right, 344);
  expectNear(wrapped.at(-1).top - wrapped[0].bottom, 8, 'between its lines');
  expect(await form.overflow()).toBe(0);
});

test('a table fills its width, and where it is too wide scrolls by itself as the keyboard moves, and cuts no value', async ({ form }) => {
  await form.open('<table class="fs-table"><tr><td>A<td>B</table>', WIDE);
  expectNear((await form.get('tr').box()).width, 588);
  const values = ['Stoneware mug', 'Clay, glazed', 'Warehouse two', '1234567.50', 'ABC-12345'];
  await form.open(`<table class="fs-table"><tr>${values.map((value) => `<td><input value="${value}" aria-label="Value"><span class="fs-visually-hidden">Note</span>`).join('')}</table>`, { width: 390 });
  expect(await form.overflow()).toBe(0);
  // WebKit rounds the two widths apart, so those of a control that is sized by its value can differ by one.
  const slack = form.engine === 'webkit' ? 1 : 0;
  expect(await form.get('table').run((table, most) => [...table.querySelectorAll('input')].filter((input) => input.scrollWidth > input.clientWidth + most).length, slack)).toBe(0);
  await form.get('td:last-child input').tabTo();
  await expect.poll(async () => (await form.get('td:last-child input').box()).left).toBeLessThan(340);
});

test('in a table numbers stand at the end, and an error shows in its cell and leaves the row level', async ({ form }) => {
  await form.open(`<table class="fs-table"><tr><td class="fs-fill"><input><td class="fs-field"><input type="number" max="3" value="7">${MESSAGE}<td><select></select><tr><td id="next">A</table>`, WIDE);
  const [number, message] = [form.get('[type="number"]'), await form.get('p').box()];
  expectLevel(await boxes(form, 'input, select'));
  expectAbove(await number.box(), message);
  expect(message.bottom).toBeLessThanOrEqual((await form.get('#next').box()).top);
  const picture = await number.picture();
  const digits = picture.find(await form.token('--fs-text'), 60);
  expect([hasIcon(picture, await form.token('--fs-invalid')), digits.length > 5 && digits.every(({ x }) => x > picture.width / 3)]).toEqual([true, true]);
});

test('links in a group are joined, and the current one is held down', async ({ form }) => {
  await form.open(pattern('pager'));
  const corners = await form.get('nav').run((nav) => [...nav.children].map((link) => ['Left', 'Right'].map((side) => Number.parseFloat(getComputedStyle(link)[`borderTop${side}Radius`])).join()));
  expect(corners).toEqual(['8,0', '0,0', '0,0', '0,0', '0,8']);
  const current = await form.get('[aria-current]').picture();
  for (const x of [0, current.width - 3]) expect(current.crop({ x, width: 3 }).find(await form.token('--fs-accent'), 40).length).toBeGreaterThan(current.height);
});

test('a composer has its text above its toolbar in one frame, which shows the text\'s focus and error', async ({ form }) => {
  for (const html of [pattern('composer'), pattern('composer').replace('class="fs-grow"', '')]) {
    const text = await form.open(html.replace('<textarea', '<textarea required'));
    const [frame, area, button] = await boxes(form, '.fs-inset, textarea, button');
    expectNear(area.width, frame.width);
    expect([button.top >= area.bottom, button.bottom < frame.bottom, button.right < frame.right]).toEqual([true, true, true]);
    await text.tabTo();
    expect(await form.get('.fs-inset').style('outline-style')).toBe('solid');
    const choice = await form.get('[type="checkbox"]').border();
    await form.submit();
    expect([await form.get('.fs-inset').border(), await form.get('[type="checkbox"]').border()]).toEqual([await form.token('--fs-invalid'), choice]);
  }
});

test('data-fs-success="off" leaves out the tick, and keeps the error', async ({ form }) => {
  const html = (attribute) => `<input ${attribute} value="a"><input required>`;
  await expectSame(await form.render(html('required'), { form: 'data-fs-validate="eager" data-fs-success="off"' }), await form.render(html(''), { form: 'data-fs-validate="eager"' }));
  expect(await form.get('input + input').border()).toEqual(await form.token('--fs-invalid'));
});

test('sizes follow the page\'s own tokens, wherever it sets them, and do not add up', async ({ form }) => {
  for (const [where, height] of [[':root', 28], ['form', 56], ['form', 48]] as const) {
    await form.open('<input class="fs-small"><input><input class="fs-large"><div class="fs-small"><input class="fs-small"></div>', { after: `${where} { --fs-height: ${height}px }` });
    const [small, normal, large, twice] = (await boxes(form, 'input')).map((box) => box.height);
    expect([small < height - 2, normal, large > height + 2, twice], where).toEqual([true, height, true, small]);
  }
});

test('a button that skips validation is not guessed to be the primary one', async ({ form }) => {
  const button = await form.open(`<button class="fs-icon" formnovalidate aria-label="Remove"></button><button>Save</button>`);
  expect((await button.picture()).background()).toEqual(await form.token('--fs-surface'));
});

test('a long prefix gives way to the value', async ({ form }) => {
  const input = await form.open('<div class="fs-group"><span>https://www.example.com/a/</span><input value="my-page"><button>Save</button></div>', { width: 320 });
  expect([await form.overflow(), await input.run((element) => element.scrollWidth - element.clientWidth)]).toEqual([0, 0]);
  expect((await form.get('button').box()).right).toBeLessThanOrEqual(304);
});

test('a floating label is clear of a prefix and of an icon, and its field joins a group', async ({ form }) => {
  for (const dir of ['ltr', 'rtl'] as const) {
    for (const frame of ['<div class="fs-group"><span id="lead">EUR</span>', `<div class="fs-inset">${ICON.replace('<svg', '<svg id="lead"')}`]) {
      await form.open(`<div class="fs-field fs-float"><label>Amount</label>${frame}<input placeholder=" "></div></div>`, { dir });
      const [words, lead, input] = [await form.get('label').words(), ...(await boxes(form, '#lead, input'))];
      expect([overlap(words, lead), overlap(words, input)], frame).toEqual([false, true]);
      expectLevel([words, input], frame);
    }
  }
  await form.open('<div class="fs-group"><span>@</span><div class="fs-field fs-float"><label>User</label><input></div><select></select><button>Go</button></div>');
  const parts = await boxes(form, 'span, input, select, button');
  for (const [index, part] of parts.slice(1).entries()) expect([part.left - parts[index].right, part.top, part.height].map(Math.round)).toEqual([-1, parts[0].top, parts[0].height].map(Math.round));
  expect(await form.get('input').style('border-radius')).toBe('0px');
});

test('a group\'s popover is no member, and a focused group stays under a sticky header', async ({ form }) => {
  await form.open('<div class="fs-group"><button>Save</button><button id="last" type="button">More</button><div popover>Menu</div></div>');
  expect(await form.get('#last').style('border-top-right-radius')).toBe('8px');
  const input = await form.open('<header></header><div class="fs-group"><input><button>Go</button></div>', { after: 'header { position: sticky; z-index: 1; height: 80px; margin-bottom: -80px; background: #00f }' });
  await input.tabTo();
  expect((await input.picture()).ink(1.1, [0, 0, 255])).toEqual([]);
});

test('a phone number that runs against the page is clear of its icon', async ({ form }) => {
  for (const html of [`${ICON}<input type="tel" value="${'8'.repeat(60)}">`, `<input type="tel" value="${'8'.repeat(60)}">${ICON}`]) {
    await form.open(`<div class="fs-inset">${html}</div>`, { dir: 'rtl', after: 'svg { visibility: hidden }' });
    expect((await form.get('svg').picture(2)).ink(1.5), html).toEqual([]);
  }
});

test('a busy icon button has one centred mark, and keeps its size', async ({ form }) => {
  const button = await form.open(`<button type="button" class="fs-icon" aria-busy="true">${ICON}</button>`, { after: 'button::before { animation: none; border-color: #f00 }' });
  const picture = await button.picture();
  const mark = picture.find([255, 0, 0], 60);
  expect([picture.width, picture.height, picture.find([0, 0, 255], 60).length]).toEqual([40, 40, 0]);
  for (const axis of ['x', 'y']) expectNear(mark.reduce((sum, point) => sum + point[axis], 0) / mark.length, 19.5, axis);
});

test('the application patterns, in light, in dark right to left, and on a phone', async ({ form }) => {
  const html = ['toolbar', 'columns', 'table', 'pager', 'composer'].map(pattern).join('');
  const pictures = [];
  for (const options of [WIDE, { ...WIDE, scheme: 'dark', dir: 'rtl' }, { width: 360 }] as const) {
    pictures.push(await form.render(html, options));
    expect(await form.overflow()).toBe(0);
  }
  matchBaseline(form, 'application patterns', Picture.sheet(pictures, 3));
});
