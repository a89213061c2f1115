/** Where a stylesheet can disagree with HTML or ARIA. */
import { readFileSync } from 'node:fs';
import { VIEWPORT } from '../../tools/driver/tab.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { expectBeside, expectNear, middle } from '../support/geometry.ts';

const CLASSES: string[] = JSON.parse(readFileSync('tests/api.json', 'utf8')).classes;
const FIELD = '<label>Name <input></label>';

test('a closed popover or dialog is hidden, and one that waits to be found takes no room, whatever class of ours it has', async ({ form }) => {
  await form.open(CLASSES.flatMap((name) => ['div popover', 'dialog', 'fieldset popover'].map((tag) => `<${tag} class="closed ${name}"><label><input type="radio"> A</label></${tag.split(' ')[0]}>`)).join('') + '<small popover class="closed">Help</small>');
  expect(await form.showing('.closed')).toEqual([]);
  const expected = await form.render(FIELD + FIELD);
  await expectSame(await form.render(FIELD + ['div class="fs-grid"', 'fieldset', 'label'].map((tag) => `<${tag} hidden="until-found">Words <input></${tag.split(' ')[0]}>`).join('') + FIELD), expected);
});

test('an open popover that holds a field is where the browser puts it', async ({ form }) => {
  for (const [parent, own] of [['', ''], ['', 'fs-field'], ['fs-grid', '']]) {
    await form.open(`<div class="${parent}"><button type="button" popovertarget="it">Open</button><div popover id="it" class="${own}">${FIELD}</div>${FIELD}</div>`);
    await form.get('button').click();
    const box = await form.get('#it').box();
    expectNear(middle(box), VIEWPORT.height / 2, `${parent} ${own}`);
    expectNear(box.left + box.width / 2, VIEWPORT.width / 2);
  }
});

test('a control that a script finds wrong is invalid, not missing', async ({ form }) => {
  for (const control of ['<select><option>A</select>', '<input type="checkbox">', '<input placeholder=" ">']) {
    const part = await form.open(`<div class="fs-field">${control}<div class="fs-errors"><p data-fs-when="missing">missing</p><p data-fs-when="invalid">invalid</p></div></div><button>Send</button>`);
    await part.run((element) => element.setCustomValidity('No.'));
    await form.submit();
    expect(await form.showing('p'), control).toEqual(['invalid']);
  }
});

test('an option in a disabled group is muted', async ({ form }) => {
  await form.open('<select size="4"><option>A<option disabled id="off">B<optgroup disabled label="C"><option>D</optgroup></select>');
  expect(await form.get('optgroup option').colour()).toEqual(await form.get('#off').colour());
  expect(await form.get('#off').colour()).not.toEqual(await form.get('option').colour());
});

test('a control in the first legend of a disabled fieldset still works, and is not muted', async ({ form }) => {
  const checkbox = await form.open(`<fieldset disabled><legend><label><input type="checkbox"> Use a card</label></legend>${FIELD}</fieldset>`);
  await checkbox.click();
  expect([await checkbox.matches(':checked'), await checkbox.style('opacity'), await form.get('label').colour()]).toEqual([true, '1', [0, 0, 0]]);
  expect(await form.get('fieldset > label').colour()).toEqual(await form.token('--fs-muted'));
});

test('a multiple select of one row is as tall as a text field, and an image button keeps its size', async ({ form }) => {
  await form.open('<select multiple size="1"><option>A<option>B</select><div class="fs-inline"><input type="image" src="/docs/picture.png" width="50" height="30" alt="Go"><input id="text"></div>');
  expectNear((await form.get('select').box()).height, (await form.get('#text').box()).height, 'select', 0.1);
  const { width, height } = await form.get('[type="image"]').box();
  expect([width, height]).toEqual([50, 30]);
});

test('each spelling has the look of its plain one', async ({ form }) => {
  for (const [plain, ...others] of [
    ['<label><input type="checkbox" role="switch" checked> A</label>', '<label><input type="checkbox" switch checked> A</label>'],
    ['<input aria-invalid="true">', '<input aria-invalid="spelling">', '<input aria-invalid="grammar">', '<input aria-invalid="yes">'],
    ['<div dir="rtl"><select></select></div>', '<div dir="rtl"><select dir=""></select></div>', '<div dir="rtl"><div dir="up"><select></select></div></div>'],
  ]) {
    const expected = await form.render(plain);
    for (const html of others) await expectSame(await form.render(html), expected, html);
  }
});

test('a checkbox in the middle of a line stays there, beside its label', async ({ form }) => {
  const box = await (await form.open('<div>Currently: <a href="#">a.png</a> <input type="checkbox" id="c"> <label for="c">Clear</label><br> Change: <input type="file"></div>')).box();
  expectBeside(await form.get('a').box(), box);
  expectBeside(box, await form.get('label').words());
});

test('a field that is required only to ARIA has no tick once it is emptied', async ({ form }) => {
  for (const placeholder of ['', 'placeholder=" "']) {
    const input = await form.open(`<input aria-required="true" ${placeholder}>`);
    for (const value of ['a', '']) {
      await input.type(value);
      await form.leave();
      expect((await input.picture()).find(await form.token('--fs-valid'), 30).length > 0).toBe(Boolean(value && placeholder));
    }
  }
});

test('a gate that belongs to another form does not dim with the one around it', async ({ form }) => {
  await form.open('<form id="other"></form><form><input required><button form="other" data-fs-gate="block">Send</button></form>', { form: false });
  expect((await form.get('button').picture()).background()).toEqual(await form.token('--fs-accent'));
});
