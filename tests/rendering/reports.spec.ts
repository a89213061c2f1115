/** Faults that users of other form libraries reported. Those that need emulation or a build tool are with those tests. */
import { contrast } from '../../tools/driver/colour.ts';
import { SCHEMES } from '../harness/form.ts';
import { runs } from '../../tools/driver/picture.ts';
import type { Picture } from '../../tools/driver/picture.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { expectNear } from '../support/geometry.ts';
import { hasIcon } from '../support/looks.ts';
import { ALL_PATTERNS, markup, specimens } from '../support/samples.ts';

const LONG = 'MMMMMMMMMM MMMMMMMMM';

/** The words, icons and arrows inside a control, from left to right. */
const contents = async (part, gap = 3) => runs((await part.picture()).inset(4).ink(1.8), gap);

/** The colours in the middle of the top, right, bottom and left edge. */
const edges = (picture: Picture) => [[0.5, 0], [1, 0.5], [0.5, 1], [0, 0.5]].map(([x, y]) => picture.at(x * (picture.width - 1), y * (picture.height - 1)));

test('the server\'s error outlasts a submit, with no success mark', async ({ form }) => {
  const input = await form.open('<input required value="taken" aria-invalid="true"><button>Send</button>');
  const before = await input.picture();
  await form.submit();
  await expectSame(await input.picture(), before);
  await input.type('free');
  await form.leave();
  expect((await input.picture()).find(await form.token('--fs-valid'), 40)).toEqual([]);
  expect(await input.border()).toEqual(await form.token('--fs-invalid'));
});

test('aria-invalid="false", an empty aria-invalid and a range that does not apply are no error', async ({ form }) => {
  for (const [plain, ...others] of [
    ['<input>', '<input aria-invalid="false">', '<input aria-invalid="">'],
    ['<input type="number" value="8" readonly>', '<input type="number" max="5" value="8" readonly>'],
    ['<input type="number" value="8" disabled>', '<input type="number" max="5" value="8" disabled>'],
    ['<input type="date" value="2030-01-02">', '<input type="date" value="2030-01-02" min="2030-01-01">'],
  ]) {
    const part = await form.open(plain);
    const expected = await part.picture();
    expect(expected.find(await form.token('--fs-invalid'), 40)).toEqual([]);
    for (const html of others) await expectSame(await (await form.open(html)).picture(), expected, html);
  }
});

test('text stops before the icon', async ({ form }) => {
  for (const dir of ['ltr', 'rtl']) {
    await form.open(`<input value="${LONG}"><input type="search" value="${LONG}"><input list="l" value="${LONG}"><textarea>${LONG}</textarea><select><option>${LONG}</select><input type="file">`, {
      dir, form: 'aria-invalid="true"', after: 'input, select, textarea { width: 9em; --fs-text: #00f } [type="file"] { width: 14em }',
    });
    for (const part of await form.all('input, select, textarea')) {
      const picture = (await part.picture()).inset(4);
      const icon = runs(picture.find(await form.token('--fs-invalid')), 8)[0];
      expect(icon.end - icon.start).toBeGreaterThan(11);
      expect(picture.find([0, 0, 255], 100).filter(({ x }) => (dir === 'ltr' ? x >= icon.start - 2 : x <= icon.end + 1)), `${dir} ${part.selector}`).toEqual([]);
    }
  }
});

test('a date field in error has at most one calendar icon, clear of the error icon', async ({ form }) => {
  await form.open('<input type="date"><input type="date" aria-invalid="true" id="bad">');
  const end = async (selector) => (await contents(form.get(selector))).filter(({ start }) => start > 200);
  const [plain, bad] = [await end('input'), await end('#bad')];
  expect(plain).toHaveLength(form.engine === 'webkit' ? 0 : 1);
  expect(bad).toHaveLength(plain.length + 1);
});

test('a spinner stands apart from the error icon, and does not move between states', async ({ form }) => {
  await form.open('<input type="number" value="4"><br><input type="number" value="4" aria-invalid="true" id="bad">');
  const end = async (selector) => {
    await form.get(selector).hover(100);
    return (await contents(form.get(selector))).filter(({ start }) => start > 200);
  };
  const [plain, bad] = [await end('input'), await end('#bad')];
  expect(plain).toHaveLength(1);
  expect(bad).toHaveLength(2);
  expect(bad).toContainEqual(plain[0]);
});

test('a select has exactly one arrow, which an error icon joins', async ({ form }) => {
  await form.open('<select></select><br><select size="1"></select><input list="l"><select aria-invalid="true"></select><datalist id="l"><option>A</datalist>');
  const [plain, sized, suggesting, bad] = await form.all('select, input');
  await suggesting.hover(100);
  for (const part of [plain, sized, suggesting]) {
    const [arrow, ...others] = await contents(part, 2);
    expect([arrow.end - arrow.start < 14, others]).toEqual([true, []]);
  }
  expect(await contents(bad)).toEqual([expect.anything(), ...(await contents(plain))]);
  expect(hasIcon((await bad.picture()).inset(4), await form.token('--fs-invalid'))).toBe(true);
});

test('a select with a size is a list box, with no arrow', async ({ form }) => {
  const list = await form.open('<select size="3"><option>A<option>B</select>');
  expect((await list.box()).height).toBeGreaterThan(60);
  expect((await list.picture()).inset(4).crop({ x: 60, width: 284 }).ink()).toEqual([]);
});

test('the options of a list box reach 4.5:1, selected or not, focused or not', async ({ form }) => {
  for (const scheme of SCHEMES) {
    const list = await form.open('<select multiple size="2"><option selected>HHHHHH<option>HHHHHH</select>', { scheme });
    for (const focused of [false, true]) {
      if (focused) await list.tabTo();
      const picture = (await list.picture()).inset(7).crop({ width: 120 });
      for (const y of [1, picture.height / 2 + 2]) {
        expect(picture.crop({ y, height: picture.height / 2 - 4 }).ink(4.5).length, `${scheme}, focused: ${focused}, row at ${y}`).toBeGreaterThan(80);
      }
    }
  }
});

test('a long option stays on one line, is cut before the arrow, and leaves the width alone', async ({ form }) => {
  for (const face of ['', '<button><selectedcontent></selectedcontent></button>']) {
    const select = await form.open(`<select>${face}<option>A<option>${LONG}</select>`, { after: 'select { width: 9em; --fs-text: #00f }' });
    const before = await select.box();
    await select.tabTo();
    await form.tab.type('M');
    await form.leave();
    expect(await select.box()).toEqual(before);
    const words = (await select.picture()).find([0, 0, 255], 100);
    expect(words.length).toBeGreaterThan(100);
    expect(words.filter(({ x, y }) => x > before.width - 30 || Math.abs(y - before.height / 2) > 10)).toEqual([]);
  }
});

test('a select that is as wide as its content keeps its width when a longer option is chosen', async ({ form }) => {
  const select = await form.open(`<div class="fs-group"><input><select><option>A<option>Much longer</select></div>`).then(() => form.get('select'));
  const before = await select.box();
  await select.tabTo();
  await form.tab.type('M');
  expect(await select.box()).toEqual(before);
});

test('empty and filled date fields are as high as a text field, with the value at the start', async ({ form }) => {
  const dates = specimens('At rest', 'Filled').filter(({ control }) => control.kind === 'date');
  await form.open(markup(dates));
  for (const { id, state, control } of dates) {
    const picture = await form.get(`#${id}`).picture();
    expect(picture.height).toBe((await form.sizes()).height);
    // WebKitGTK draws no value in a week field, styled or not.
    if (state.name !== 'Filled' || (form.engine === 'webkit' && control.name === 'Week')) continue;
    const value = picture.inset(4).crop({ width: 60 }).ink(3);
    expectNear(runs(value)[0].start + 4, 15, `${control.name} starts`, 3);
    expectNear(value.reduce((sum, { y }) => sum + y, 0) / value.length + 4, picture.height / 2, `${control.name} is centred`, 2);
  }
});

test('field text keeps its size in a 13px form, and on a 10px root', async ({ form }) => {
  await form.open(markup(specimens('At rest')), { after: 'html { font-size: 10px } form { font-size: 13px }' });
  const sizes = await form.get('form').run((element) => [...element.querySelectorAll('select, textarea, button, [type="text"]')].map((control) => getComputedStyle(control).fontSize));
  expect(new Set(sizes)).toEqual(new Set(['15px']));
});

test('hidden hides every element that the library lays out', async ({ form }) => {
  await form.open(`${markup(specimens('At rest'))}${ALL_PATTERNS}<label class="fs-visually-hidden">A</label>`);
  const shown = await form.get('form').run((root) => {
    const found = [];
    // One depth at a time, because each change restyles the page.
    for (let level = [...root.children]; level.length > 0; level = level.flatMap((element) => [...element.children])) {
      const elements = level.filter((element) => !element.matches('option, datalist, svg, svg *'));
      for (const element of elements) element.hidden = true;
      found.push(...elements.filter((element) => getComputedStyle(element).display !== 'none').map((element) => element.outerHTML));
      for (const element of elements) element.hidden = false;
    }
    return found;
  });
  expect(shown).toEqual([]);
});

test('a choice keeps its size beside a long label in a narrow flex row', async ({ form }) => {
  const types = ['type="checkbox"', 'type="radio"', 'type="checkbox" role="switch"'];
  await form.open(types.map((type) => `<div><input ${type}><label>${LONG} ${LONG}</label></div>`).join(''), { width: 140, after: 'div { display: flex }' });
  const { choice } = await form.sizes();
  expect(await Promise.all((await form.all('input')).map(async (part) => Math.round((await part.box()).width)))).toEqual([choice, choice, 2 * choice - 2]);
});

test('wide controls in a fieldset cause no sideways scroll at 320px', async ({ form }) => {
  await form.open(`<fieldset><legend>${'M'.repeat(40)}</legend><select><option>${LONG.repeat(5)}</select><select multiple><option>${LONG.repeat(5)}</select><input size="90"><textarea cols="90"></textarea><button>${LONG} ${LONG}</button></fieldset>`, { width: 320 });
  expect(await form.overflow()).toBe(0);
});

test('controls in a disabled fieldset look as if each were disabled', async ({ form }) => {
  const html = markup(specimens('Disabled'));
  const expected = await form.render(`<fieldset class="fs-grid">${html}</fieldset>`, { width: 620 });
  await expectSame(await form.render(`<fieldset class="fs-grid" disabled>${html.replaceAll(' disabled', '')}</fieldset>`, { width: 620 }), expected);
});

test('only text controls look read-only', async ({ form }) => {
  const others = '<select><option>A</select><input type="checkbox"><input type="range"><input type="color"><input type="file"><button>Go</button>';
  const expected = await form.render(others);
  await expectSame(await form.render(others.replaceAll(/<(select|input|button)/g, '$& readonly')), expected);
});

test('a read-only text control is washed, inside an even faint frame, with its value at full contrast', async ({ form }) => {
  const controls = ['<input value="Lisbon" |>', '<input type="number" value="1250" |>', '<input type="date" value="2030-06-15" |>', '<textarea rows="1" |>Lisbon</textarea>'];
  const prefix = '<div class="fs-group"><span id="wash">$</span><input></div>';
  for (const scheme of SCHEMES) {
    await form.open(controls.flatMap((html) => ['readonly', ''].map((state) => `<p>${html.replace('|', state)}</p>`)).join('') + prefix, { scheme });
    const [page, text] = [await form.picture(), await form.token('--fs-text')];
    const wash = (await form.get('#wash').cutFrom(page)).background();
    const editable = await form.all('p > :not([readonly])');
    for (const [index, part] of (await form.all('[readonly]')).entries()) {
      const name = `${scheme}: ${controls[index]}`;
      const [picture, usual] = [await part.cutFrom(page), await editable[index].cutFrom(page)];
      const [top, ...others] = edges(picture);
      expect.soft(picture.background(), `${name} is washed as a prefix is`).toEqual(wash);
      expect.soft(contrast(picture.background(), usual.background()), `${name} has a wash that shows`).toBeGreaterThan(1.05);
      expect.soft(others, `${name} has an even frame`).toEqual([top, top, top]);
      expect.soft(contrast(top, wash), `${name} has a frame`).toBeGreaterThan(1.1);
      expect.soft(contrast(top, page.at(0, 0)), `${name} has a fainter frame`).toBeLessThan(contrast(edges(usual)[0], page.at(0, 0)));
      expect.soft(picture.inset(4).find(text, 30).length, `${name} keeps its value's colour`).toBeGreaterThan(usual.inset(4).find(text, 30).length * 0.7);
    }
  }
});

test('a hidden input beside a choice changes nothing', async ({ form }) => {
  for (const html of [
    '<div>|<input type="checkbox" required>|<label>Agree</label>|</div>',
    '<div>|<label>Agree</label>|<input type="checkbox" required>|</div>',
    '|<label>|<input type="checkbox">| Agree</label>|',
    '|<input type="checkbox" disabled>|<label>Agree</label>|',
  ]) {
    const page = (hidden) => `${html.replaceAll('|', hidden)}<label>Next</label><input>`;
    await expectSame(await form.render(page('<input type="hidden">')), await form.render(page('')), html);
  }
});

test('a focused widget and every pattern inside .fs-off render as if the library were absent', async ({ form }) => {
  const patterns = ALL_PATTERNS.replaceAll('<dialog', '<dialog open style="position: static"');
  const widget = `<div class="fs-off"><input id="own" style="border: 0; outline: 0"><label>A <input type="checkbox" required></label><fieldset><legend>B</legend><select></select></fieldset>${patterns}</div>`;
  const pictures = [];
  for (const sheets of [undefined, []]) {
    await form.open(widget, { sheets, width: 620, form: 'data-fs-validate="eager"' });
    await form.get('#own').tabTo();
    pictures.push(await form.picture());
  }
  await expectSame(pictures[0], pictures[1]);
});
