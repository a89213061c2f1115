/** Markup with no classes that other libraries got wrong. CSS in `after` is the page's own. */
import { runs } from '../../tools/driver/picture.ts';
import { judge } from '../../tools/judge/judge.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { boxes, expectBeside, expectNear, middle } from '../support/geometry.ts';

/** The box around some words, wherever they are. */
const wordsBox = (form, words: string) =>
  form.get('body').run((body, wanted) => {
    const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
    while (!walker.nextNode().data.includes(wanted));
    const [range, start] = [new Range(), walker.currentNode.data.indexOf(wanted)];
    range.setStart(walker.currentNode, start);
    range.setEnd(walker.currentNode, start + wanted.length);
    return range.getBoundingClientRect().toJSON();
  }, words);

test('the words of a label keep their spaces and their order, marked or not', async ({ form }) => {
  for (const state of ['', 'required']) {
    await form.open(`<label>Your <b>full</b> name <input ${state}></label><label>Show <select ${state}><option>10</select> entries</label>`);
    expectBeside(await wordsBox(form, 'Your'), await wordsBox(form, 'full'), state, 6);
    expectBeside(await wordsBox(form, 'full'), await wordsBox(form, 'name'), state, 6);
    expect((await wordsBox(form, 'entries')).top).toBeGreaterThan((await form.get('select').box()).bottom);
  }
});

test('a short control stays in its line, level with its words', async ({ form }) => {
  const input = await (await form.open('<p>Repeat every <input size="2"> days</p>')).box();
  expectBeside(await wordsBox(form, 'every'), input);
  expectBeside(input, await wordsBox(form, 'days'));
});

test('the parts of a date share a line', async ({ form }) => {
  for (const html of ['<input size="2"> / <input size="2"> / <input size="4">', '<select><option>1</select><select><option>September</select><select><option>2030</select>', '<input type="number">:<input type="number">:<input type="number">']) {
    await form.open(`<div><label>Born</label>${html}</div>`, { width: 360 });
    const [first, second, third] = await boxes(form, 'input, select');
    expectBeside(first, second, html, 30);
    expectBeside(second, third, html, 30);
    expect(first.left).toBe(16);
  }
});

test('a narrow control gives up its icon before its value, and shows its error by a thick edge', async ({ form }) => {
  for (const attributes of ['type="number" class="narrow"', 'size="2"']) {
    await form.open(['', 'aria-invalid="true"'].map((state) => `<p><input ${attributes} value="12" ${state}></p>`).join('') + '<p><input value="12"></p>', { after: '.narrow { width: 4em } input { --fs-text: #00f }' });
    const widths = [];
    for (const input of await form.all('input')) {
      await input.hover(6);
      widths.push(((digits) => digits.at(-1).end - digits[0].start)(runs((await input.picture()).find([0, 0, 255], 90).filter(({ x, y }) => y > 4 && y < 34 && x > 4 && x < 34))));
    }
    for (const width of widths) expectNear(width, widths[2], attributes);
    const bad = await form.get('[aria-invalid]').picture();
    expect(bad.crop({ x: 20, width: 1, y: bad.height - 6 }).find(await form.token('--fs-invalid')).length).toBeGreaterThan(2);
  }
});

test('a lone control and its button share a line, and a search form is no taller than they are', async ({ form }) => {
  for (const html of ['<nav><a href="#">Home</a><form role="search"><input type="search"><button>Go</button></form></nav>', '<search><form><input type="hidden"><input><input type="submit"></form></search>', '<form><div><input type="password"><button type="button">Show</button></div></form>']) {
    await form.open(html, { form: false, after: 'nav { display: flex; gap: 1em }' });
    const [input, button] = await boxes(form, ':is(input, button):not([type="hidden"])');
    expectBeside(input, button, html);
    if (html.includes('search')) expectNear((await form.get('form').box()).height, input.height, html);
  }
});

test('fields are a gap apart with no form, after a section or details, and before their submit button', async ({ form }) => {
  const field = (id) => `<div><label for="${id}">Label</label><input id="${id}"></div>`;
  for (const wrap of [(html) => `<form>${html}</form>`, (html) => html]) {
    for (const first of [field('a'), `<section>${field('a')}</section>`, `<details open><summary>More</summary>${field('a')}</details>`, '<x-field><label for="a">Label</label><input id="a"></x-field>']) {
      await form.open(wrap(first + field('b')), { form: false });
      expectNear((await form.get('[for="b"]').box()).top - (await form.get('#a').box()).bottom, (await form.sizes()).gap, wrap(first));
    }
  }
  await form.open('<div><label for="a">Label</label><input id="a"><input type="submit"></div>');
  const [input, button] = await boxes(form, 'input');
  expect(button.top - input.bottom).toBeGreaterThanOrEqual((await form.sizes()).gap);
});

test('empty elements that scripts add after each control change nothing', async ({ form }) => {
  const html = '<label for="a">Name</label><input id="a" required>|<small>Help</small><input type="checkbox" id="b" required>!<label for="b">Agree</label><div><label for="c">Town</label><input id="c">|</div><label>Note <input>|</label><input>|<button>Send</button>';
  const expected = await form.render(html.replaceAll(/[|!]/g, ''));
  for (const added of ['<span></span>', '<div></div>', '<x-helper></x-helper>']) {
    await expectSame(await form.render(html.replaceAll('|', added).replace('!', '<span></span>')), expected, added);
  }
  await form.open('<div><input type="password"><div></div><button type="button">Show</button></div>');
  expectBeside(await form.get('input').box(), await form.get('button').box());
});

test('a long list of choices stays close after another wrapper', async ({ form }) => {
  await form.open(`<div><input type="checkbox"></div><div><p>Pick</p>${'<label><input type="checkbox" name="a"> Word</label>'.repeat(12)}</div><div><input></div>`);
  expect(await judge(form.tab, '/dist/')).toEqual([]);
});

test('a page\'s own sizes have the effect that their author expects', async ({ form }) => {
  await form.open('<div id="header"><select><option>May</select><div style="display: inline-block; width: 6ch"><input type="number" value="2030"></div></div>', {
    form: false,
    after: 'select, input { height: auto; padding: 0; border: 0 } select { width: auto }',
  });
  const [month, year] = await boxes(form, 'select, input');
  expectNear(middle(month), middle(year), 'a calendar\'s header', 3);
  expect((await form.get('#header').box()).height).toBeLessThan((await form.sizes()).height);

  expect((await (await form.open('<button>Go</button>', { after: 'button { height: 24px; padding: 0 4px; font-size: 12px }' })).box()).height).toBe(24);

  const select = await form.open('<select><option>Lisbon</select>', { after: 'select { width: auto }' });
  const [value, arrow] = runs((await select.picture()).inset(4).ink(2), 6);
  expect([value.end - value.start > 40, arrow.start - value.end < 24, (await select.box()).width < 110]).toEqual([true, true, true]);
});

test('a button with an icon is as tall as a plain one, and level with it', async ({ form }) => {
  await form.open('<button type="button"><svg width="20" height="20"></svg>Save</button><button type="button">Cancel</button>');
  const [withIcon, plain, icon] = [...(await boxes(form, 'button')), await form.get('svg').box()];
  expectNear(withIcon.top, plain.top, 'level', 0.5);
  expectNear(withIcon.height, plain.height, 'as tall', 0.5);
  expectNear(middle(icon), middle(withIcon), 'the icon');
  expectBeside(icon, await form.get('button').words());
});

test('a data table and a list in prose are not ours', async ({ form }) => {
  const html = '<table><thead><tr><th>Pick<th>Name<tbody><tr><td><input type="checkbox"><td>One<tr><td><input type="checkbox"><td>Two</table><ul><li>Prose</ul>';
  await form.open(html, { before: 'td { padding: 9px }' });
  expect([await form.get('td').style('padding'), (await form.get('table').box()).width < 200, await form.get('ul').style('list-style-type')]).toEqual(['9px', true, 'disc']);
});

test('a root font size of 62.5% changes nothing', async ({ form }) => {
  const html = '<label for="a">Name</label><input id="a"><small>Help</small><label><input type="checkbox"> Agree</label><div class="fs-field fs-small"><label>Small</label><input><div class="fs-errors"><p>Wrong</p></div></div><button>Go</button>';
  await expectSame(await form.render(html, { after: 'html { font-size: 62.5% } body { font-size: 1.6rem }' }), await form.render(html));
});

test('a group is round only at its ends, though a member runs the other way', async ({ form }) => {
  await form.open('<div class="fs-group"><span>+44</span><input type="tel" dir="ltr"></div>', { dir: 'rtl' });
  const isRound = async (selector, side) => (await form.get(selector).style(`border-top-${side}-radius`)) !== '0px';
  expect([await isRound('input', 'left'), await isRound('input', 'right'), await isRound('span', 'left'), await isRound('span', 'right')]).toEqual([true, false, false, true]);
  expectNear((await form.get('input').box()).right, (await form.get('span').box()).left + 1, 'joined', 0.1);
});

test('a form that names its primary button has no other', async ({ form }) => {
  await form.open('<button>Cancel</button><button class="fs-primary">Delete</button>');
  expect([(await form.get('button').picture()).background(), (await form.get('.fs-primary').picture()).background()]).toEqual([await form.token('--fs-surface'), await form.token('--fs-accent')]);
});

test('a growing textarea starts as tall as its rows', async ({ form }) => {
  await form.open('<textarea rows="6" class="fs-grow"></textarea><textarea rows="6"></textarea>');
  const [growing, plain] = await boxes(form, 'textarea');
  expectNear(growing.height, plain.height);
});

test('a label that has an asterisk of its own gets no other', async ({ form }) => {
  for (const own of ['<abbr title="required">*</abbr>', '<span class="required">*</span>', '<i class="asterisk">*</i>', '<span aria-hidden="true">*</span>', '<sup>*</sup>']) {
    await form.open(`<label for="a">Name ${own}</label><input id="a" required><label>Name ${own} <input required></label><fieldset><legend>Size ${own}</legend><input type="radio" required></fieldset>`);
    for (const heading of await form.all('label, legend')) expect(await heading.mark(), own).toBe('');
  }
  await form.open('<label>Name <input class="required" required></label>');
  expect(await form.get('label').mark()).toBe('*');
});

test('a word of 70 letters in any label fits 320px', async ({ form }) => {
  const word = 'm'.repeat(70);
  await form.open(`<label>${word} <input></label><label>${word} <input required></label><label><input type="checkbox"> ${word}</label><input type="radio" id="r"><label for="r">${word}</label>`, { width: 320 });
  expect(await form.overflow()).toBe(0);
});
