/** The layouts as applications use them: a class has no side effect. */
import type { Form } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';
import { boxes, expectAbove, expectBeside, expectLevel, expectNear } from '../support/geometry.ts';
import { pattern } from '../support/samples.ts';

const WIDE = { width: 620 };
const PHONE = { width: 360 };
const field = (control = '<input>', label = 'Name', after = ''): string => `<div class="fs-field"><label>${label}</label>${control}${after}</div>`;
const table = (...rows: string[][]): string => `<table class="fs-table"><tbody>${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('')}</tbody></table>`;

/** A script's select, as its markup is while the list is open. */
const WIDGET = '<div style="position: relative"><input role="combobox" aria-expanded="true" aria-label="Town"><div id="list" style="position: absolute; z-index: 10; width: 100%; height: 200px; background: #00f"></div></div>';

/** How many of five points down the middle of an element are covered or cut off. */
const hiddenPoints = (form: Form, selector: string): Promise<number> =>
  form.get(selector).run((element) => {
    const { left, width, top, height } = element.getBoundingClientRect();
    return [0.05, 0.25, 0.5, 0.75, 0.95].filter((part) => document.elementFromPoint(left + width / 2, top + height * part) !== element).length;
  });

test('a table shows whole in a plain dialog, and in a form that is a flex item, where a wide one scrolls', async ({ form }) => {
  const small = table(['Stoneware mug', '<input type="number" value="2">']);
  await form.open(`<dialog open>${small}</dialog><div style="display: flex"><form>${small}</form></div>`, { ...WIDE, form: false });
  for (const each of await form.all('table')) {
    const [width, content] = await each.run(({ clientWidth, scrollWidth }) => [clientWidth, scrollWidth]);
    expect([width >= content, width > 180, width < 300], `${width}px`).toEqual([true, true, true]);
  }
  await form.open(`<div style="display: flex"><form>${table(Array(8).fill('<input>'))}</form></div>`, { ...WIDE, form: false });
  expect([await form.overflow(), (await form.get('table').box()).width]).toEqual([0, 588]);
});

test('a plain dialog grows to a grid that holds a wide box', async ({ form }) => {
  await form.open(`<dialog open><div class="fs-grid"><div style="width: 380px; height: 9px"></div>${field()}</div></dialog>`);
  expectNear((await form.get('.fs-grid').box()).width, 380);
});

test('columns that a class gives stack too', async ({ form }) => {
  await form.open(`<div class="fs-grid address">${field()}${field()}</div>`, { ...PHONE, after: '.address { --fs-columns: 3fr 1fr }' });
  // Without it they stack only in a narrow window.
  const registersProperties = await form.tab.evaluate('"registerProperty" in CSS');
  if (!registersProperties) await form.tab.resize(450);
  const widths = (await boxes(form, 'input')).map(({ width }) => width);
  if (!registersProperties) await form.tab.resize(640);
  expect(widths).toEqual([328, 328]);
});

test('a long cell wraps on a phone', async ({ form }) => {
  await form.open(table(['<input type="checkbox">', 'A hand-thrown stoneware mug with a celadon glaze, in a box of recycled card', '12']), PHONE);
  expect(await form.get('table').run(({ clientWidth, scrollWidth }) => scrollWidth - clientWidth)).toBe(0);
});

test('a sticky heading covers the rows that scroll under it', async ({ form }) => {
  const rows = '<tr><td><input type="checkbox"><td><div class="fs-group"><input><button>Go</button></div><span class="fs-visually-hidden">Note</span>'.repeat(30);
  await form.open(`<table class="fs-table"><thead><tr><th>All<th>Name<tbody>${rows}</table>`, { after: '.fs-table { max-height: 200px; scrollbar-width: none } th { position: sticky; top: 0; background: #00f; -webkit-text-fill-color: #00f }' });
  await form.get('table').run((element) => void (element.scrollTop = 45));
  for (const heading of await form.all('th')) expect((await heading.picture()).inset(2).ink(1.1, [0, 0, 255])).toEqual([]);
  expect(await form.get('html').run((root) => root.scrollHeight <= innerHeight), 'hidden words do not lengthen the page').toBe(true);
});

test('a row or a table stays under the page\'s sticky header, and lets a fixed element out', async ({ form }) => {
  const tip = '<i style="position: fixed; top: 0; left: 0"></i>';
  const parts = `<input><select></select><button>Go${tip}</button><a href="#">Help${tip}</a><label>Words${tip}</label>${field(`<input>${tip}`)}`;
  const layouts = [...['fs-grid', 'fs-inline', 'fs-toolbar'].map((row) => `<div class="${row}">${parts}</div>`), table(['Words', `<input>${tip}`]).replace('<tbody>', '<thead><tr><th>Name<th>Value$&')];
  for (const html of layouts) {
    await form.open(`<header></header>${html}`, { ...WIDE, after: 'header { position: sticky; height: 300px; margin-bottom: -300px; background: #00f }' });
    expect((await form.get('header').picture()).ink(1.1, [0, 0, 255]).length, html).toBe(0);
    expect(new Set((await boxes(form, 'i')).map(({ x, y }) => x + y)), html).toEqual(new Set([0]));
  }
});

test('an open list shows whole, over the next layout', async ({ form }) => {
  const layouts = [
    (html) => `<div class="fs-grid">${field(html)}</div>`,
    (html) => `<div class="fs-grid" style="--fs-columns: 1fr 1fr">${field(html)}</div>`,
    (html) => `<div class="fs-horizontal">${field(html)}</div>`,
    (html) => `<div class="fs-inline"><label>Town ${html}</label></div>`,
    (html) => table([html]),
  ];
  for (const around of layouts) {
    const control = await form.open(around(WIDGET) + around('<input>') + around('<input>'), WIDE);
    await control.click();
    expect(await hiddenPoints(form, '#list'), around('')).toBe(0);
  }
});

test('a list that opens in a table moves neither the table nor what follows, which can still be pressed', async ({ form }) => {
  await form.open(`${table([...Array(4).fill('<input>'), WIDGET.replace('true', 'false').replace('position: absolute', 'display: none; $&')])}<div class="fs-actions"><button>Save</button></div>`, PHONE);
  await form.get('table').run((element) => void (element.scrollLeft = 999));
  await form.get('[role]').click();
  const before = await boxes(form, 'input, button');
  await form.get('[role]').run((control) => {
    control.ariaExpanded = 'true';
    control.nextElementSibling.style.display = '';
  });
  expect(await boxes(form, 'input, button')).toEqual(before);
  expect([await hiddenPoints(form, '#list'), await hiddenPoints(form, 'button')]).toEqual([0, 0]);
});

test('ticks and errors move nothing in a toolbar or a table', async ({ form }) => {
  const controls = ['<input required value="A value that fills its box">', '<input required pattern="[0-9]+" value="Another that is as long">', '<button type="button">Go</button>'];
  for (const html of [`<div class="fs-toolbar">${controls.join('')}</div>`, table(controls)]) {
    await form.open(html, WIDE);
    const before = await boxes(form, 'input, button');
    await form.get('form').run((root) => void (root.dataset.fsValidate = 'eager'));
    expect(await form.get('[pattern]').border()).toEqual(await form.token('--fs-invalid'));
    expect(await boxes(form, 'input, button'), html).toEqual(before);
  }
});

test('in a toolbar the words of a button, a link and a small button are level', async ({ form }) => {
  await form.open('<div class="fs-toolbar"><button>Save</button><button class="fs-link">Save</button><button class="fs-small">Save</button></div>');
  expectLevel(await Promise.all((await form.all('button')).map((button) => button.words())));
});

test('in a row a label that is drawn as a button is as wide as its words', async ({ form }) => {
  for (const hidden of ['hidden', 'class="fs-visually-hidden"', 'style="display: none"']) {
    await form.open(`<div class="fs-inline"><label class="fs-button">Attach <input type="file" ${hidden}></label><button>Send</button></div>`);
    const [label, button] = await boxes(form, 'label, button');
    expect(label.width, hidden).toBeLessThan(90);
    expectBeside(label, button, hidden);
  }
});

test('the short fields of a date of birth stand side by side and close', async ({ form }) => {
  const parts = [['Day', 2], ['Month', 2], ['Year', 4]] as const;
  for (const options of [WIDE, PHONE]) {
    await form.open(`<fieldset class="fs-inline"><legend>Date of birth</legend>${parts.map(([name, size]) => field(`<input size="${size}">`, name)).join('')}</fieldset>`, options);
    const [day, month, year] = await boxes(form, 'input');
    expectBeside(day, month);
    expectBeside(month, year);
  }
});

test('a label around a control is level with a button, whatever the height', async ({ form }) => {
  for (const height of ['calc(8em / 3)', '28px', '56px']) {
    await form.open('<div class="fs-inline"><label>Town <input></label><label>Code <input size="8" required></label><button>Go</button></div>', { ...WIDE, after: `form { --fs-height: ${height} }` });
    expectLevel(await boxes(form, 'input, button'), height);
  }
});

test('on a phone five steps are one low row that names the current one, and a done step still leads back', async ({ form }) => {
  const steps = '<li><a href="#details">Your details</a><li><a href="#project">Project</a><li aria-current="step">Budget<li>Documents<li>Check your answers';
  for (const dir of ['ltr', 'rtl'] as const) {
    await form.open(`<ol class="fs-steps">${steps}</ol>`, { ...PHONE, dir });
    const items = await boxes(form, 'li');
    expect([new Set(items.map(({ top }) => top)).size, (await form.get('ol').box()).height < 60, await form.overflow()]).toEqual([1, true, 0]);
    const picture = await form.picture();
    const hasWords = items.map(({ x, y, width }) => picture.crop({ x: Math.ceil(x), y: Math.ceil(y) + 30, width: Math.floor(width), height: 20 }).ink(2, [255, 255, 255]).length > 0);
    expect(hasWords).toEqual([false, false, true, false, false]);
  }
  expect(await form.get('li').run((step) => document.elementFromPoint(step.getBoundingClientRect().right - 12, step.getBoundingClientRect().top + 12).getAttribute('href'))).toBe('#details');
  await form.get('a').tabTo();
  expectNear((await form.get('a').words()).top, (await form.get('[aria-current]').words()).top, 'a step with the focus shows its words');
});

test('in each layout a message has 12px clear below it, and more than above', async ({ form }) => {
  const failing = (extra = ''): string => field('<input required>', 'Name', '<div class="fs-errors"><p data-fs-when="invalid">Enter a name.</p></div>').replace('fs-field', `fs-field ${extra}`);
  const next = field().replace('<div', '<div id="next"');
  const layouts = [
    ...['fs-grid', 'fs-inline', 'fs-toolbar', 'fs-horizontal'].flatMap((name) => [`<div class="${name}">${failing()}${next}</div>`, `<div class="${name}">${failing()}</div>${next}`]),
    failing('fs-setting') + next.replace('fs-field', 'fs-field fs-setting'),
    table([failing()], ['Words']).replace('<tr><td>Words', '<tr id="next"><td>Words'),
    table(['<input aria-invalid="true"><div class="fs-errors"><p>Taken.</p></div>'], ['Words']).replace('<tr><td>Words', '<tr id="next"><td>Words'),
  ];
  await form.open(`<button>Send</button>${layouts.map((html) => `<section>${html}</section>`).join('')}`, { width: 320 });
  await form.submit();
  for (const [index, section] of (await form.all('section')).entries()) {
    const [control, message, below] = await Promise.all(['input', 'p', '#next'].map((part) => form.get(`${section.selector} ${part}`).box()));
    expectAbove(control, message, layouts[index], 10);
    expect(below.top - message.bottom, layouts[index]).toBeGreaterThanOrEqual(12);
  }
});

test('among actions .fs-end stands at the end, and .fs-fill is as wide as the form', async ({ form }) => {
  for (const dir of ['ltr', 'rtl'] as const) {
    await form.open(pattern('actions'), { width: 320, dir });
    const [back, next, pay] = await boxes(form, 'a, button');
    const [first, last] = dir === 'ltr' ? [back, next] : [next, back];
    expect([first.left, last.right, pay.left, pay.right].map(Math.round)).toEqual([16, 304, 16, 304]);
    expectLevel([back, next]);
  }
});

test('a range in a row keeps the fill of its track', async ({ form }) => {
  await form.open(['fs-grid', 'fs-inline', 'fs-toolbar'].map((row) => `<div class="${row}">${field('<input type="range" value="80" style="width: 200px">')}</div>`).join(''));
  for (const range of await form.all('input')) expect((await range.picture()).crop({ width: 100 }).find(await form.token('--fs-accent'), 20).length).toBeGreaterThan(250);
});

test("fields shrink to share a narrow row of the page's own", async ({ form }) => {
  await form.open(`<div style="display: flex; gap: 8px"><div>${field()}</div><div>${field()}</div></div>`, { width: 320 });
  expect(await form.overflow()).toBe(0);
});
