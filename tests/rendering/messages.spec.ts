import { expect, expectSame, test } from '../harness/test.ts';
import { expectAbove, expectNear } from '../support/geometry.ts';
import { pattern } from '../support/samples.ts';

const MESSAGES = '.fs-errors > *';
const SEND = '<button>Send</button>';
const errors = (...causes: string[]): string => `<div class="fs-errors">${causes.map((cause) => `<p data-fs-when="${cause}">${cause}</p>`).join('')}</div>`;
const ALL = errors('missing', 'range', 'invalid');
const lines = (count: number): string => `<div class="fs-errors"><p data-fs-when="invalid">${Array(count).fill('A line.').join('<br>')}</p></div>`;
const field = (control: string, messages = ALL): string => `<div class="fs-field"><label>Label</label>${control}${messages}</div>`;

test('the message fits the cause, and shows only once it is earned', async ({ form }) => {
  const age = await form.open(pattern('messages'));
  expect(await form.showing(MESSAGES)).toEqual([]);
  await form.submit();
  expect(await form.showing(MESSAGES)).toEqual(['Enter your age.']);
  for (const [typed, expected] of [['7', ['Age must be from 12 to 120.']], ['12.5', ['Enter a whole number.']], ['30', []]]) {
    await age.type(typed);
    await form.leave();
    expect(await form.showing(MESSAGES), typed).toEqual(expected);
  }
});

test('a message is drawn in the error colour, just under its control', async ({ form }) => {
  const age = await form.open(pattern('messages'));
  await form.submit();
  const message = form.get('[data-fs-when="missing"]');
  expectAbove(await age.box(), await message.box());
  expect((await message.picture()).find(await form.token('--fs-invalid'), 30).length).toBeGreaterThan(60);
});

test('every kind of control can be missing', async ({ form }) => {
  const controls = ['<input required placeholder=" ">', '<textarea required placeholder=" "></textarea>', '<select required><option value=""></select>', '<select required multiple></select>', '<input type="checkbox" required>', '<input type="FILE" required>', '<input type="date" required>', '<span class="fs-group"><span>$</span><input required placeholder=" "></span>'];
  const group = `<fieldset class="fs-field"><legend>Group</legend><label><input type="radio" name="r" required> A</label><label><input type="radio" name="r"> B</label>${ALL}</fieldset>`;
  await form.open(SEND + controls.map((control) => field(control)).join('') + group);
  await form.submit();
  expect(await form.showing(MESSAGES)).toEqual(Array(9).fill('missing'));
  await form.get('fieldset label + label input').click();
  expect(await form.showing('fieldset p')).toEqual([]);
});

test('where the specific message is absent or cannot be told, "invalid" shows', async ({ form }) => {
  await form.open(
    SEND + field('<input required>') + field('<input type="time" required min="10:00" step="900" value="10:05">') + field('<input required placeholder=" ">', errors('range', 'INVALID')) + field('<input type="number" max="1" value="2">', errors('missing', 'invalid')),
  );
  await form.submit();
  expect((await form.showing(MESSAGES)).map((words) => words.toLowerCase())).toEqual(Array(4).fill('invalid'));
});

test('a field answers only for its own control, beside others and nested', async ({ form }) => {
  const nest = (level, inner = '') => `<div class="fs-field"><input id="${level}" pattern="a">${inner}<div class="fs-errors"><p data-fs-when="invalid">${level}</p></div></div>`;
  const html = nest('outer', nest('middle', nest('inner'))) + nest('beside');
  for (const level of ['outer', 'middle', 'inner', 'beside']) {
    await form.open(html);
    await form.get(`#${level}`).type('b');
    await form.leave();
    expect(await form.showing(MESSAGES)).toEqual([level]);
  }
});

test('the server\'s messages always show, and the browser\'s joins them', async ({ form }) => {
  await form.open(field('<input required placeholder=" " aria-invalid="true">', '<div class="fs-errors"><p data-fs-when="missing">missing</p><p>First</p><p>Second</p></div>') + SEND);
  expect(await form.showing(MESSAGES)).toEqual(['First', 'Second']);
  await form.submit();
  expect(await form.showing(MESSAGES)).toEqual(['missing', 'First', 'Second']);
  const tops = await Promise.all((await form.all('p')).map(async (message) => (await message.box()).top));
  expect(new Set(tops).size).toBe(3);
});

test('messages follow data-fs-validate', async ({ form }) => {
  const html = field('<input required placeholder=" ">') + field('<input type="number" max="1" value="2">') + SEND;
  await form.open(html, { form: 'data-fs-validate="eager"' });
  expect(await form.showing(MESSAGES)).toEqual(['missing', 'range']);
  await form.open(html, { form: 'data-fs-validate="off"' });
  await form.submit();
  expect(await form.showing(MESSAGES)).toEqual([]);
});

test('a message of one line or three, coming or going, does not steal the next click', async ({ form }) => {
  const slowClick = async (part) => {
    await part.hover();
    await form.tab.down();
    await new Promise((resolve) => setTimeout(resolve, 200));
    await form.tab.up();
  };
  const control = '<input type="email" name="email">';
  for (const first of [field(control, lines(1)), field(`<div class="fs-group">${control}</div>`, lines(3)), field(control, lines(3).replace('</div>', '<p>The server\'s</p></div>'))]) {
    const email = await form.open(`${first}<label><input type="checkbox" name="news"> News</label><button formnovalidate>Send</button>`, { motion: true });
    const [checkbox, message] = [form.get('[type="checkbox"]'), form.get('[data-fs-when]')];
    await email.type('sam@');
    await slowClick(checkbox);
    expect([await checkbox.matches(':checked'), await message.shows()]).toEqual([true, true]);
    expect((await message.box()).bottom, 'it then makes its own room').toBeLessThanOrEqual((await checkbox.box()).top);
    await slowClick(checkbox);
    expect(await checkbox.matches(':checked'), 'with the message in place').toBe(false);
    await email.type('sam@example.com');
    await slowClick(checkbox);
    expect([await checkbox.matches(':checked'), await message.shows()]).toEqual([true, false]);
    await email.type('sam@');
    await slowClick(form.get('button'));
    expect(await form.submitted()).toBe('email=sam@&news=on');
  }
});

test('a fresh form looks as if it had no messages, and a message of one line moves the page by half a gap', async ({ form }) => {
  const fields = (...messages) => messages.map((each) => field('<input pattern="a">', each)).join('') + SEND;
  const plain = await form.render(fields('', '', ''));
  await expectSame(await form.render(fields(lines(1), lines(3), ALL)), plain);
  const button = await form.get('button').box();
  await form.get('input').type('b');
  await form.leave();
  expect(await form.get('p').shows()).toBe(true);
  expectNear((await form.get('button').box()).top - button.top, 12.5);
});

test('a message is plainly its own control\'s, in every layout', async ({ form }) => {
  const failed = (messages = ALL, own = ''): string => `<div class="fs-field ${own}"><label>Label</label><input required placeholder=" ">${messages}</div>`;
  const server = failed('<div class="fs-errors"><p>Server</p></div>');
  const layouts = ['', 'fs-grid', 'fs-inline', 'fs-horizontal', 'fs-toolbar'].map((name) => `<div class="${name}">${failed()}${server}${failed(lines(2))}</div>`);
  const others = [
    failed(ALL, 'fs-float'),
    `<div style="--fs-gap: 8px">${failed()}${failed()}</div>`,
    `<fieldset><div class="fs-reveal"><label><input type="checkbox" checked> On</label>${failed().replace('<div', '$& data-fs-when="checked"')}</div><label><input type="checkbox"> Next</label></fieldset>`,
    `<table class="fs-table"><tr><td>${failed()}<tr><td>${failed()}</table>`,
    failed(),
  ];
  await form.open(layouts.join('') + others.join('') + SEND, { width: 300, form: 'data-fs-validate="eager"' });
  const spaces = await form.get('form').run((root) => {
    const tops = [...root.querySelectorAll('label, input, button')].map((part) => part.getBoundingClientRect().top);
    return [...root.querySelectorAll('.fs-errors > *')].filter((message) => message.checkVisibility()).map((message) => {
      const { top, bottom } = message.getBoundingClientRect();
      const above = top + Number.parseFloat(getComputedStyle(message).paddingTop) - message.parentElement.previousElementSibling.getBoundingClientRect().bottom;
      return { above, below: Math.min(...tops.filter((each) => each > top)) - bottom };
    });
  });
  expect(spaces).toHaveLength(22);
  for (const [index, { above, below }] of spaces.entries()) {
    expectNear(above, 6, `above message ${index}`);
    expect(below, `below message ${index}`).toBeGreaterThanOrEqual(12);
  }
  for (const { below } of spaces.slice(0, 2)) expectNear(below, 13, 'in a plain run of fields');
});

test('one rule of the page brings back the spacing in which a line moves nothing', async ({ form }) => {
  const after = '.fs-field > .fs-errors:last-child > [data-fs-when] { margin-block-end: -1.54em; }';
  await form.open(field('<input required placeholder=" ">') + SEND, { after });
  const { top } = await form.get('button').box();
  await form.submit();
  expect(await form.showing(MESSAGES)).toEqual(['missing']);
  expectNear((await form.get('button').box()).top, top, 'the button', 0.1);
});

test('messages outside a .fs-field stay quiet, and the server\'s still show', async ({ form }) => {
  await form.open(`<input required><div class="fs-errors"><p data-fs-when="invalid">invalid</p><p>Server</p></div>${SEND}`);
  expect(await form.showing(MESSAGES)).toEqual(['Server']);
});
