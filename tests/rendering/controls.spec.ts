import { contrast } from '../../tools/driver/colour.ts';
import { SCHEMES } from '../harness/form.ts';
import { runs } from '../../tools/driver/picture.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { expectNear } from '../support/geometry.ts';
import { markup, specimens } from '../support/samples.ts';

test('one-line controls and buttons share one height, choices one size, and text controls fill their container', async ({ form }) => {
  const all = specimens('At rest');
  await form.open(markup(all));
  const sizes = await form.sizes();
  expect([sizes.height, sizes.choice, sizes.font]).toEqual([40, 18, 15]);
  for (const { id, control } of all) {
    const { width, height } = await form.get(`#${id}`).box();
    if (control.kind === 'choice') expectNear(height, sizes.choice + (control.name === 'Switch' ? 2 : 0), control.name, 0.1);
    else if (!['list', 'range', 'gauge', 'output'].includes(control.kind) && control.name !== 'Textarea') expectNear(height, sizes.height, control.name, 0.1);
    if (!['choice', 'color', 'button', 'output'].includes(control.kind)) expect(width, control.name).toBe(368);
  }
});

test('however small it is drawn, a choice or a range is a target of 24px', async ({ form }) => {
  for (const size of ['', 'fs-small']) {
    await form.open(`<div class="${size}">${['checkbox', 'radio', 'checkbox" role="switch', 'range'].map((type) => `<p><input type="${type}"></p>`).join('')}</div>`);
    for (const part of await form.all('input')) {
      const reach = await part.run((input) => {
        const { x, y, width, height } = input.getBoundingClientRect();
        const hits = (across, down) => Array.from({ length: 41 }, (_, step) => document.elementFromPoint(x + width / 2 + (step - 20) * across, y + height / 2 + (step - 20) * down)).filter((hit) => hit === input).length;
        return Math.min(hits(1, 0), hits(0, 1));
      });
      expect(reach).toBeGreaterThanOrEqual(24);
    }
    const checkbox = form.get('input');
    const { x, y } = await checkbox.box();
    await form.tab.move(x - 2, y + 8);
    await form.tab.down();
    await form.tab.up();
    expect(await checkbox.matches(':checked')).toBe(true);
  }
});

test('an input with no type, an unknown type or any letter case is styled as its kind', async ({ form }) => {
  for (const [usual, ...others] of [
    ['<input type="text">', '<input>', '<input type="">', '<input type="banana">', '<INPUT TYPE=TEXT>', '<input type="datetime">'],
    ['<input type="checkbox" checked>', '<INPUT TYPE=CheckBox CHECKED>'],
    ['<input type="checkbox" role="switch">', '<input type="CHECKBOX" role="Switch">'],
    ['<button>Go</button>', '<button type="SUBMIT">Go</button>', '<button type="banana">Go</button>', '<input type="Submit" value="Go">'],
  ]) {
    const expected = await (await form.open(usual)).picture(4);
    for (const html of others) await expectSame(await (await form.open(html)).picture(4), expected, html);
  }
});

test('size and rows are honoured', async ({ form }) => {
  await form.open('<input size="4"><input size="12" id="wider"><textarea rows="2"></textarea><textarea rows="6" id="taller"></textarea>');
  const [narrow, wider] = [await form.get('input').box(), await form.get('#wider').box()];
  expect(narrow.width).toBeLessThan(wider.width);
  expect(wider.width).toBeLessThan(250);
  const line = Number.parseFloat(await form.get('textarea').style('line-height'));
  expectNear((await form.get('#taller').box()).height - (await form.get('textarea').box()).height, 4 * line);
});

test('the digits of a date or time are level with those of a text field, and as dark when disabled', async ({ form }) => {
  for (const state of ['', 'disabled']) {
    await form.open(['value="12:12"', 'type="date" value="2012-12-12"', 'type="time" value="12:12"'].map((attributes) => `<input ${attributes} ${state}>`).join(''));
    const digits = [];
    for (const input of await form.all('input')) {
      const picture = (await input.picture()).crop({ x: 8, y: 4, width: 20, height: 32 });
      const ink = picture.ink(2);
      digits.push({ foot: Math.max(...ink.map(({ y }) => y)), strength: Math.max(...ink.map(({ x, y }) => contrast(picture.at(x, y), picture.background()))) });
    }
    const [text, ...dates] = digits;
    for (const { foot, strength } of dates) {
      expect(foot, state).toBe(text.foot);
      expect(strength, state).toBeGreaterThan(text.strength * 0.85);
    }
  }
});

test('a click draws a tick, a dot or moves a thumb, and a mixed checkbox shows a dash', async ({ form }) => {
  await form.open('<p><input type="checkbox"></p><p><input type="radio"></p><p><input type="checkbox" role="switch"></p><p><input type="checkbox" id="mixed"></p>');
  const accent = await form.token('--fs-accent');
  const mark = async (part) => (await part.picture()).inset(3).ink(3, accent);
  const [checkbox, radio, toggle, mixed] = await form.all('input');
  expect((await radio.picture()).inset(5).ink(), 'a radio in an empty group shows nothing').toEqual([]);
  for (const part of [checkbox, radio, toggle]) await part.click();
  // Only a script can make a checkbox mixed.
  await mixed.run((element) => void (element.indeterminate = true));
  await form.leave();
  const rows = async (part) => new Set((await mark(part)).map(({ y }) => y)).size;
  expect(await rows(checkbox)).toBeGreaterThan(5);
  expect(await rows(radio)).toBeGreaterThan(5);
  expect(await rows(mixed)).toBeLessThan(4);
  expect(await rows(mixed)).toBeGreaterThan(0);
  expect(runs(await mark(toggle)).at(-1)!.end).toBeGreaterThan((await toggle.box()).width - 9);
});

test('a range fills up to its thumb, and a progress bar and a meter up to their value', async ({ form }) => {
  await form.open('<input type="range" value="25"><progress value="0.25"></progress><meter value="0.25"></meter>');
  const filled = async (selector, token) => runs((await form.get(selector).picture()).find(await form.token(token), 12), 20).at(-1)!.end;
  expectNear(await filled('input', '--fs-accent'), (await form.sizes()).choice + 2 + (368 - (await form.sizes()).choice - 4) / 4, 'range', 3);
  expectNear(await filled('progress', '--fs-accent'), 92, 'progress', 3);
  expectNear(await filled('meter', '--fs-valid'), 92, 'meter', 3);
  await form.get('input').tabTo();
  await form.tab.press('End');
  await form.leave();
  expectNear(await filled('input', '--fs-accent'), 367, 'range at its end', 3);
});

test('a meter takes the colour of its zone', async ({ form }) => {
  await form.open([0.9, 0.5, 0.2].map((value) => `<meter value="${value}" low="0.3" high="0.7" optimum="1"></meter>`).join(''));
  const meters = await form.all('meter');
  for (const [index, token] of ['--fs-valid', '--fs-warning', '--fs-invalid'].entries()) {
    expect((await meters[index].picture()).find(await form.token(token)).length, token).toBeGreaterThan(300);
  }
});

test('a select on its empty option looks like a placeholder, until the user picks', async ({ form }) => {
  const select = await form.open('<select><option value="">Choose</option><option>Lisbon</option></select>');
  expect(await select.colour()).toEqual(await form.token('--fs-muted'));
  await select.tabTo();
  await form.tab.type('L');
  expect(await select.colour()).toEqual(await form.token('--fs-text'));
});

test('a colour well shows its colour, and a file input a button that stands out of its field', async ({ form }) => {
  await form.open('<input type="color" value="#e08a1e"><input type="file">');
  expect((await form.get('[type="color"]').picture()).find([224, 138, 30]).length).toBeGreaterThan(500);
  const field = await form.get('[type="file"]').picture();
  const [face, surface] = [field.at(40, 3), field.at(field.width - 40, 3)];
  expect(face).not.toEqual(surface);
  expect(field.at(2, field.height / 2), 'the button reaches the frame').toEqual(face);
  expect(field.crop({ x: 40, y: 3, width: 140, height: 1 }).ink(1.3, face), 'a line parts it from the name').not.toEqual([]);
});

test('only the default button is primary, and a reset button is quiet', async ({ form }) => {
  await form.open('<button type="button">A</button><button id="first">B</button><button id="second">C</button><input type="reset">');
  const face = async (selector) => (await form.get(selector).picture()).background();
  expect(await face('#first')).toEqual(await form.token('--fs-accent'));
  for (const other of ['button', '#second']) expect(await face(other)).toEqual(await form.token('--fs-surface'));
  expect((await form.get('[type="reset"]').picture()).crop({ height: 5 }).ink(1.05)).toEqual([]);
});

test('--fs-accent alone, on any ancestor, rebrands every control with readable text on top', async ({ form }) => {
  const html = '<input type="checkbox" checked><input type="range"><progress value="1"></progress><input type="checkbox" role="switch" checked><button>Send</button>';
  for (const scheme of SCHEMES) {
    for (const brand of [[255, 214, 10], [224, 69, 123], [10, 20, 90]]) {
      await form.open(`<div>${html}</div>`, { scheme });
      const old = await form.token('--fs-accent');
      await form.get('div').run((element, value) => element.style.setProperty('--fs-accent', `rgb(${value})`), brand);
      for (const part of await form.all('input, progress, button')) {
        const picture = await part.picture();
        expect(picture.find(brand, 30).length).toBeGreaterThan(40);
        expect(picture.find(old)).toEqual([]);
      }
      // Without either feature the words are white, and the manual says to set --fs-on-accent.
      const adapts = await form.tab.evaluate('CSS.supports("color: rgb(from currentcolor r g b)") || CSS.supports("color: contrast-color(red)")');
      const button = form.get('button');
      if (!adapts) expect(await button.colour()).toEqual([255, 255, 255]);
      else expect((await button.picture()).inset(6).ink(4.5, brand).length, `words on ${brand}`).toBeGreaterThan(40);
    }
  }
});

test('the other tokens work on any ancestor', async ({ form }) => {
  const tokens = '--fs-text: #010203; --fs-muted: #040506; --fs-surface: #f1f2f3; --fs-border: #070809; --fs-invalid: #a00000; --fs-valid: #00a000; --fs-on-accent: #fefd00; --fs-radius: 3px; --fs-height: 60px; --fs-gap: 50px; --fs-font-size: 20px; --fs-label-weight: 800; --fs-ring-width: 5px; --fs-duration: 2s';
  const input = await form.open(`<section style="${tokens}" data-fs-validate="eager"><label>A</label><input><label>B</label><input id="bad" required><small>Hint</small><input id="good" required value="x"><button>Go</button></section>`);
  expect([await input.colour(), await input.border(), await input.colour('background-color')]).toEqual([[1, 2, 3], [7, 8, 9], [241, 242, 243]]);
  expect([await form.get('#bad').border(), await form.get('#good').border()]).toEqual([[160, 0, 0], [0, 160, 0]]);
  expect([await form.get('small').colour(), await form.get('button').colour()]).toEqual([[4, 5, 6], [254, 253, 0]]);
  expectNear((await form.get('input + label').box()).top - (await input.box()).bottom, 50);
  await input.tabTo();
  const properties = ['border-top-left-radius', 'height', 'font-size', 'outline-width'];
  expect(await Promise.all(properties.map((name) => input.style(name)))).toEqual(['3px', '60px', '20px', '5px']);
  await form.leave();
  expect(await input.style('transition-duration')).toMatch(/^2s/);
  expect(await form.get('label').style('font-weight')).toBe('800');
});
