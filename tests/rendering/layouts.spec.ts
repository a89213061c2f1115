import { expect, expectSame, test } from '../harness/test.ts';
import { boxes, expectAbove, expectBeside, expectNear, middle, overlap } from '../support/geometry.ts';
import { pattern } from '../support/samples.ts';

test('a grid has as many columns as fit, and a wide field spans them', async ({ form }) => {
  await form.open(pattern('grid'), { width: 620 });
  const [street, town, county] = await boxes(form, 'input');
  expect(street.width).toBe(588);
  expectBeside(town, county);
  expect(town.width).toBe(county.width);
  await form.open(pattern('grid'), { width: 320 });
  expect((await boxes(form, 'input')).map(({ width }) => width)).toEqual([288, 288, 288]);
});

test('horizontal labels stand beside their controls, and above them where the container is narrow', async ({ form }) => {
  await form.open(pattern('horizontal'), { width: 620 });
  const [input, radio] = await boxes(form, 'input');
  expectBeside(await form.get('label').words(), input, 'label', 176);
  expectBeside(await form.get('legend').words(), radio, 'legend', 176);
  expect([radio.left, (await form.get('button').box()).left, (await form.get('.fs-hint').box()).left]).toEqual(Array(3).fill(input.left));
  await form.open(`<div style="width: 300px">${pattern('horizontal')}</div>`, { width: 620 });
  expectAbove(await form.get('label').box(), await form.get('input').box());
});

test('.fs-horizontal works on the form or on one field, with bare siblings, and with a hint before the control', async ({ form }) => {
  const field = '<label for="a">Name</label><input id="a">';
  for (const [html, attributes] of [[field + field, 'class="fs-horizontal"'], [`<div class="fs-field fs-horizontal">${field}</div>`, ''], [`<ul><li>${field}</li></ul>`, 'class="fs-horizontal"']]) {
    await form.open(html, { width: 620, form: attributes });
    for (const label of await form.all('label')) expectBeside(await label.words(), await form.get(`${label.selector} + input`).box(), html, 176);
    expect(await form.overflow()).toBe(0);
  }
  await form.open(`<div class="fs-horizontal">${pattern('messages')}</div>`, { width: 620 });
  expectBeside(await form.get('label').words(), await form.get('.fs-hint').words(), 'hint', 176);
});

test('a horizontal form that grows wide looks as if it had loaded so', async ({ form }) => {
  const html = `${pattern('horizontal')}<div class="fs-horizontal">${['segmented', 'cards', 'rating', 'inline'].map((name) => pattern(name)).join('')}</div>`;
  const expected = await form.render(html, { width: 620 });
  await form.render(html, { width: 320 });
  await form.get('body').run((body) => void (body.style.width = '620px'));
  await expectSame(await form.picture(), expected);
});

test('a group inside a horizontal field shows its message under itself', async ({ form }) => {
  await form.open(`<div class="fs-horizontal"><div class="fs-field"><label for="a">Price</label><div class="fs-group"><span>$</span><input id="a" required></div>
    <div class="fs-errors"><p data-fs-when="invalid">Enter a price.</p></div></div><button>Save</button></div>`, { width: 620 });
  await form.submit();
  const [group, message] = [await form.get('.fs-group').box(), await form.get('p').box()];
  expectBeside(await form.get('label').words(), group, 'label', 176);
  expectAbove(group, message);
  expect([await form.get('p').shows(), message.left, await form.get('label').mark()]).toEqual([true, group.left, '*']);
});

test('every pattern of choices takes its place in a horizontal form', async ({ form }) => {
  for (const name of ['segmented', 'cards', 'rating', 'inline']) {
    await form.open(`<div class="fs-horizontal">${pattern(name)}</div>`, { width: 620 });
    const [legend, first] = [await form.get('legend').words(), await form.get('label').box()];
    expect([legend.left, first.left], name).toEqual([16, 192]);
    expectNear(middle(legend), middle(await form.get('input').box()), name, 3);
  }
});

test('a row holds fields and choices side by side, and wraps', async ({ form }) => {
  await form.open(pattern('inline'), { width: 620 });
  const [friday, saturday, sunday, from, until] = await boxes(form, 'input');
  expect([saturday.top, sunday.top]).toEqual([friday.top, friday.top]);
  expectBeside(from, until);
  expectBeside(until, await form.get('button').box());
  await form.open(pattern('inline'), { width: 240 });
  expect(new Set((await boxes(form, '[type="checkbox"]')).map(({ top }) => top)).size).toBeGreaterThan(1);
  expect(await form.overflow()).toBe(0);
});

test('a row never breaks between a choice and the label after it', async ({ form }) => {
  const choices = ['One', 'Two', 'Three', 'Four', 'Five'].map((word) => `<input type="radio" id="${word}"><label for="${word}">${word}</label>`).join('');
  for (const width of [200, 230, 260, 290]) {
    await form.open(`<fieldset class="fs-inline"><legend>Count</legend>${choices}</fieldset>`, { width });
    for (const label of await form.all('label')) expectBeside(await form.get(`:has(+ ${label.selector})`).box(), await label.words(), `${width}px`);
  }
});

test('a row of buttons is evenly spaced, and wraps with room between its lines', async ({ form }) => {
  await form.open(pattern('buttons'), { width: 620 });
  const row = await boxes(form, 'button');
  expect(row.slice(1).map((box, index) => Math.round(box.left - row[index].right))).toEqual([8, 8, 8, 8]);
  await form.open(pattern('buttons'), { width: 320 });
  const wrapped = await boxes(form, 'button');
  expect(wrapped.find(({ top }) => top > wrapped[0].top).top - wrapped[0].bottom).toBeCloseTo(8, 1);
});

test('sizes work on a control or on an ancestor, and keep controls and buttons level', async ({ form }) => {
  const controls = '<input><select></select><input type="date"><input type="file"><button>Go</button>';
  for (const [size, height] of [['fs-small', 32], ['fs-large', 48]]) {
    await form.open(`<div class="${size}">${controls}</div>${controls.replaceAll(/<(input|select|button)/g, `$& class="${size}"`)}`);
    for (const box of await boxes(form, 'input, select, button')) expectNear(box.height, height, size, 0.1);
  }
});

test('a visually hidden label takes no room', async ({ form }) => {
  const expected = await form.render('<input>');
  const picture = await form.render('<label class="fs-visually-hidden" for="q">Search</label><input id="q">');
  expect(picture.difference(expected)).toBe(0);
  expect(await form.get('label').shows(), 'it is still rendered, for screen readers').toBe(true);
});

test('a floating label works on a select in a grid', async ({ form }) => {
  await form.open(`<div class="fs-grid">${pattern('float')}</div>`, { width: 620 });
  const [input, select] = await boxes(form, 'input, select');
  expectBeside(input, select);
  const label = await form.get('[for="team"]').words();
  expect(overlap(label, select)).toBe(true);
  expect(label.bottom).toBeLessThan(middle(select));
});
