/** What stands around the fields: panels, sections, folds, tabs, the sticky bar, notices, reviews and tags. */
import { contrast } from '../../tools/driver/colour.ts';
import { VIEWPORT } from '../../tools/driver/tab.ts';
import { LIBRARY, SCHEMES } from '../harness/form.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { boxes, expectAbove, expectNear, middle, overlap } from '../support/geometry.ts';
import { hasIcon } from '../support/looks.ts';
import { pattern } from '../support/samples.ts';

const BUILDS = [LIBRARY, '/dist/formsheet.classes.min.css'];
const field = (attributes = ''): string => `<div class="fs-field"><label>Town</label><input ${attributes}></div>`;
const PLAIN = '<div><label>Town</label><input></div>';
const TOKEN = '<input type="hidden" name="token">';

test('each box keeps a gap from any neighbour, with and without the guesses', async ({ form }) => {
  const kinds = [
    `<fieldset class="fs-panel" data-it><legend>Title</legend>${field()}</fieldset>`,
    `<div class="fs-section" data-it><header><h2>Title</h2></header>${field()}</div>`,
    `<details class="fs-fold" data-it open><summary>Title</summary>${field()}</details>`,
    '<nav class="fs-tabs" data-it><a href="#">One</a></nav>',
    '<p class="fs-notice" data-it>Words</p>',
    '<dl class="fs-review" data-it><div><dt>Term</dt><dd>Answer</dd></div></dl>',
    '<ul class="fs-tags" data-it><li>Tag <button></button></li></ul>',
  ];
  const neighbours = [field(), PLAIN, '<input>', '<button>Go</button>', '<div class="fs-actions"><button>Go</button></div>'];
  for (const sheet of BUILDS) {
    await form.open(kinds.flatMap((kind) => neighbours.map((other) => `<div style="display: flow-root">${other}${kind}${other}</div>`)).join(''), { sheets: [sheet] });
    const gaps = await form.get('form').run((root) =>
      [...root.querySelectorAll('[data-it]')].flatMap((it) => {
        const [before, own, after] = [it.previousElementSibling, it, it.nextElementSibling].map((element) => element.getBoundingClientRect());
        return [own.top - before.bottom, after.top - own.bottom].map((gap) => ({ gap, html: it.parentElement.innerHTML }));
      }),
    );
    expect(gaps.filter(({ gap }) => gap < 12 || gap > 48), sheet).toEqual([]);
  }
});

test('panel: a legend and a heading look alike inside the frame, whatever follows them', async ({ form }) => {
  for (const inside of [field(), PLAIN, '<label><input type="checkbox"> Agree</label>']) {
    const words = `<p>About it.</p>${inside}`;
    await form.open(`<fieldset class="fs-panel"><legend>Title</legend>${words}</fieldset><form class="fs-panel">${TOKEN}<h2>Title</h2>${words}</form>`, { form: false });
    await expectSame(await form.get('fieldset').picture(), await form.get('form').picture(), inside, { tolerance: 40, slack: 20 });
    const [frame, title, description, label] = [await form.get('fieldset').box(), await form.get('legend').box(), await form.get('p').box(), await form.get('label').box()];
    expectNear(title.top - frame.top, 25, 'the title is inside the frame');
    expectAbove(title, description, 'the title', 4);
    expectNear(label.top - description.bottom, 16, 'the first field');
    expect([await form.get('legend').style('font-size'), await form.get('legend').style('font-weight')].map(Number.parseFloat).map(Math.round)).toEqual([16, 600]);
  }
});

test("panel: a heading in a header keeps the page's type", async ({ form }) => {
  await form.open(`<div class="fs-panel"><header><h1>Title</h1></header>${field()}</div>`, { before: 'h1 { font-size: 30px }' });
  expect(await form.get('h1').style('font-size')).toBe('30px');
});

test('panel: a paragraph with a class of ours is not taken for the description', async ({ form }) => {
  for (const paragraph of ['<p class="fs-notice">Note.</p>', '<p class="fs-success">Saved.</p>', '<p class="fs-actions"><button>Go</button></p>']) {
    await form.open(`<div class="fs-panel"><h2>Title</h2>${paragraph}${field()}</div>`, { width: 320 });
    const [title, it, input] = [await form.get('h2').box(), await form.get('p').box(), await form.get('input').box()];
    expectNear(it.right, input.right, paragraph);
    expect(it.top - title.bottom, paragraph).toBeGreaterThanOrEqual(12);
    expect(await form.get('p').colour(), paragraph).not.toEqual(await form.token('--fs-muted'));
  }
});

test("panel: a title looks the same in the panel's form, and under the server's answer", async ({ form }) => {
  const inside = `<h2>Title</h2><button class="fs-end fs-small" type="button">Remove</button><p>About it.</p>${field()}${PLAIN}`;
  for (const kind of ['', 'fs-danger']) {
    const open = (html: string) => form.open(`<div class="fs-panel ${kind}">${html}</div>`, { form: false });
    const parts = async () => {
      const all = await Promise.all(['h2', 'button', 'button + p', '.fs-field input'].map((selector) => form.get(selector).box()));
      return [await form.get('h2').colour(), all.map(({ left, top, width, height }) => [left, top - all[0].top, width, height].map(Math.round))];
    };
    await open(inside);
    const bare = await parts();
    for (const answer of ['', '<div class="fs-summary"><p>No.</p></div>', '<p class="fs-notice">Note.</p>']) {
      await open(`<form>${TOKEN}<input type="submit" hidden>${answer}${inside}</form>`);
      expect(await parts(), `${kind} ${answer}`).toEqual(bare);
      if (answer) expectAbove(await form.get('.fs-summary, .fs-notice').box(), await form.get('h2').box(), 'the answer', 25);
    }
  }
});

test('panel: a button is level with the legend and clear of it, and the foot reaches the frame', async ({ form }) => {
  for (const dir of ['ltr', 'rtl'] as const) {
    const ends = ['<button class="fs-end">', '<button class="fs-end fs-small">', '<button class="fs-end fs-link">'];
    const panel = (end: string, legend: string): string => `<fieldset class="fs-panel"><legend>${legend}</legend>${end}Remove</button>${field()}<div class="fs-actions"><button>Go</button></div>${TOKEN}</fieldset>`;
    await form.open(ends.map((end) => panel(end, 'Person')).join('') + panel(ends[0], 'The second person who is travelling with you'), { dir, width: 320 });
    const [frames, legends, buttons, inputs, feet] = await Promise.all(['fieldset', 'legend', '.fs-end', '.fs-field input', '.fs-actions'].map((selector) => boxes(form, selector)));
    for (const [index, frame] of frames.entries()) {
      const end = dir === 'ltr' ? 'right' : 'left';
      expectNear(middle(buttons[index]), legends[index].top + 11, 'level with the first line', 1.5);
      expectNear(buttons[index][end], inputs[index][end], 'at the end');
      expect(overlap(buttons[index], legends[index])).toBe(false);
      for (const side of ['left', 'right', 'bottom'] as const) expectNear(feet[index][side], frame[side], `the foot's ${side}`, 1.1);
    }
  }
});

test('panel: danger colours the frame and the title, and none of the controls inside', async ({ form }) => {
  const controls = '<div id="controls"><input type="checkbox" checked> <button type="button">Keep</button> <button>Save</button></div>';
  await form.open(`<div class="fs-panel"><h2>Title</h2>${controls}</div>`);
  const [plain, edge] = [await form.get('#controls').picture(), await form.get('.fs-panel').border()];
  await form.open(`<div class="fs-panel fs-danger"><h2>Title</h2>${controls}</div>`);
  await expectSame(await form.get('#controls').picture(), plain);
  expect(await form.get('h2').colour()).toEqual(await form.token('--fs-invalid'));
  expect(await form.get('.fs-panel').border()).not.toEqual(edge);
});

test('section: the heading is beside the fields or above them, and a run is ruled', async ({ form }) => {
  const html = `${pattern('section')}<div class="fs-section"><header><h2>Plain</h2></header><div>${TOKEN}${PLAIN}${PLAIN}</div></div>`;
  for (const width of [320, 700]) {
    await form.open(html, { width });
    const [headers, labels] = [await boxes(form, 'header'), await boxes(form, 'header + * > label, [type="hidden"] + * > label')];
    for (const [index, header] of headers.entries()) {
      if (width === 320) expectAbove(header, labels[index], 'the heading', 20);
      else expect([Math.abs(header.top - labels[index].top) <= 3, labels[index].left > header.right, labels[index].left]).toEqual([true, true, labels[0].left]);
    }
    expect(await Promise.all((await form.all('.fs-section')).map((section) => section.style('border-top-width')))).toEqual(['0px', '1px', '1px']);
  }
});

test('fold: it opens and closes, turns its chevron, and has the icon only while a control inside is in error', async ({ form }) => {
  await form.open(pattern('fold'));
  const [invalid, [first, second]] = [await form.token('--fs-invalid'), await form.all('summary')];
  const chevron = async (summary) => (await summary.picture()).crop({ x: 340, width: 28 });
  expect([hasIcon(await first.picture(), invalid), hasIcon(await second.picture(), invalid)]).toEqual([false, true]);
  const [open, closed] = [await chevron(first), await chevron(second)];
  expect(closed.ink(3).length).toBeGreaterThan(8);
  expect(open.difference(closed)).toBeGreaterThan(8);
  await first.click();
  await form.leave();
  expect(await form.get('input').shows()).toBe(false);
  await expectSame(await chevron(first), closed);
});

test('fold: a control that blocks the submit is shown where the browser allows, and putting it right loses no click', async ({ form }) => {
  const town = await form.open(`<details class="fs-fold"><summary>More</summary>${field('name="town" required')}</details><button>Send</button>`);
  const invalid = await form.token('--fs-invalid');
  expect(hasIcon(await form.get('summary').picture(), invalid)).toBe(false);
  await form.submit();
  await expect.poll(async () => hasIcon(await form.get('summary').picture(), invalid)).toBe(true);
  if (!(await form.tab.evaluate('CSS.supports("selector(::details-content)")'))) await form.get('summary').click();
  expect(await town.shows()).toBe(true);
  await town.type('Lisbon');
  expect(hasIcon(await form.get('summary').picture(), invalid)).toBe(false);
  await form.get('button').click();
  expect(await form.submitted()).toBe('town=Lisbon');
});

test('tabs: one row that scrolls on a phone, or a list, with the current page marked', async ({ form }) => {
  const links = ['Profile', 'Security', 'Notifications', 'Billing and plans', 'Members'].map((words, index) => `<a href="#" aria-current="${index === 1 && 'page'}">${words}</a>`);
  await form.open(`<nav class="fs-tabs">${links.join('')}</nav><nav class="fs-tabs fs-vertical"><ul><li>${links.join('<li>')}</ul></nav>`, { width: 320 });
  const [row, list] = [await boxes(form, 'nav > a'), await boxes(form, 'li > a')];
  expect([new Set(row.map(({ top, height }) => `${Math.round(top)} ${Math.round(height)}`)).size, await form.overflow()]).toEqual([1, 0]);
  list.slice(1).forEach((link, index) => expectAbove(list[index], link));
  const [accent, [other, current]] = [await form.token('--fs-accent'), await form.all('nav > a')];
  expect([(await other.picture()).find(accent).length, (await current.picture()).find(accent).length > 60]).toEqual([0, true]);
  expect((await form.get('li:nth-child(2) a').picture()).background()).not.toEqual((await form.get('li a').picture()).background());
  await form.get('nav > a:last-child').tabTo();
  await expect.poll(async () => (await form.get('nav > a:last-child').box()).left).toBeLessThan(304 - 24);
});

test('sticky bar: it stays at the foot of the window, covers what passes, and hides no focused control', async ({ form }) => {
  const rows = `${field()}<label><input type="checkbox"> Agree</label><div class="fs-field"><select><option>One</select></div>`.repeat(6);
  await form.open(`${rows}<div class="fs-actions fs-sticky"><button>Save</button></div>`, { after: 'body { padding-bottom: 700px }' });
  const bar = form.get('.fs-sticky');
  expectNear((await bar.box()).bottom, VIEWPORT.height);
  expect((await form.tab.screenshot({ x: 120, y: VIEWPORT.height - 54, width: 260, height: 54 })).ink(1.1)).toEqual([]);
  for (let stop = 0; stop < 18; stop += 1) {
    await form.tab.press('Tab');
    const covered = () => bar.run((element) => document.activeElement.getBoundingClientRect().bottom - element.getBoundingClientRect().top);
    await expect.poll(covered, { message: `control ${stop}`, intervals: [30], timeout: 2000 }).toBeLessThanOrEqual(0);
  }
  await form.tab.evaluate('scrollTo(0, 9999)');
  expect((await bar.box()).bottom).toBeLessThan(0);
});

test('sticky bar: no pattern paints over it', async ({ form }) => {
  const table = '<table class="fs-table"><thead><tr><th>Item</thead><tbody><tr><td><input></tbody><tfoot><tr><th>Total</tfoot></table>';
  await form.open(`<div style="height: 600px"></div>${table}${['inset', 'group', 'float', 'segmented', 'chips'].map(pattern).join('')}<div class="fs-actions fs-sticky" style="height: 560px"></div>`);
  for (const top of [570, 1100]) {
    await form.tab.evaluate(`scrollTo(0, ${top})`);
    const { y } = await form.get('.fs-sticky').box();
    expect((await form.tab.screenshot({ x: 16, y: Math.ceil(y) + 2, width: 368, height: 540 })).ink(1.1).length, `scrolled by ${top}px`).toBe(0);
  }
});

test('end: a count ends its choice\'s row, and a link its label\'s line, moving nothing', async ({ form }) => {
  const label = '<label>Password</label>';
  const link = '<a class="fs-end" href="#">Forgot it?</a>';
  const shapes = [
    `<div class="fs-field">${label}${link}<input></div>`,
    `<div class="fs-field">${label}${link.replace('fs-end', 'fs-end fs-link')}<p class="fs-hint">Hint</p><input size="4"></div>`,
    `<div>${label}<small class="fs-end">Optional</small><input size="4"></div>`,
    `<div class="fs-grid" style="--fs-columns: 1fr"><div class="fs-field">${label}${link}<input></div></div>`,
    '<div class="fs-field"><label><input type="checkbox"> Direct <small class="fs-end">12</small></label></div>',
    '<div><label><input type="radio" required> Express <span class="fs-end">$8</span><small>Tomorrow</small></label></div>',
  ].map((shape) => `<section style="display: flow-root">${shape}</section>`).join('');
  for (const dir of ['ltr', 'rtl'] as const) {
    await form.open(shapes.replaceAll(/<(\w+) class="fs-end.*?<\/\1>/g, ''), { dir, width: 320 });
    const without = await boxes(form, 'input');
    await form.open(shapes, { dir, width: 320 });
    (await boxes(form, 'input')).forEach((input, index) => expectNear(input.top, without[index].top, `control ${index}`));
    const labels = await form.all('label');
    for (const [index, end] of (await form.all('.fs-end')).entries()) {
      const words = await end.words();
      expectNear(dir === 'ltr' ? words.right : 320 - words.left, 304, `${index} at the end`);
      expectNear(middle(words), middle(await labels[index].words()), `${index} on the line`, 1.5);
    }
  }
  await form.open(`<div class="fs-field"><label>The password that you chose last time</label><a class="fs-end" href="#">I have forgotten what it was</a><input></div>`, { width: 320 });
  const [words, end, input] = [await form.get('label').words(), await form.get('a').box(), await form.get('input').box()];
  expect([overlap(words, end), overlap(end, input)]).toEqual([false, false]);
});

test('end: beside its control, a label shares its line with the link, above that control', async ({ form }) => {
  await form.open(`<div class="fs-horizontal">${pattern('end')}</div>`, { width: 620 });
  const [words, link, input] = [await form.get('label').words(), await form.get('a').words(), await form.get('input').box()];
  expectNear(middle(link), middle(words), 'on the line', 1.5);
  expectNear(link.right, input.right, 'at the end');
  expectAbove(link, input);
});

test('notice: it is framed in the accent or the warning colour, and can be read', async ({ form }) => {
  for (const scheme of SCHEMES) {
    await form.open(`${pattern('notice')}<p class="fs-notice fs-warning">Words</p>`, { scheme });
    for (const [index, notice] of (await form.all('.fs-notice')).entries()) {
      const picture = await notice.picture();
      expect(picture.crop({ width: 1 }).find(await form.token(index ? '--fs-warning' : '--fs-accent')).length).toBeGreaterThan(picture.height / 2);
      expect(contrast(await notice.colour(), picture.background())).toBeGreaterThanOrEqual(7);
    }
  }
});

test('review: answers form a column with or without an action, and stack where the list is narrow', async ({ form }) => {
  const html = pattern('review').replace('<div>', `<div><dt>A term of a good many words</dt><dd>${'report'.repeat(14)}.pdf</dd></div>$&`);
  for (const width of [320, 620]) {
    await form.open(html, { width });
    const [terms, answers] = [await boxes(form, 'dt'), await boxes(form, 'dt + dd')];
    expect(await form.overflow()).toBe(0);
    for (const [index, answer] of answers.slice(0, -1).entries()) {
      expectNear(answer.left, answers[0].left, 'one column');
      if (width === 320) expectAbove(terms[index], answer, 'the term', 4);
      else expectNear(answer.top, terms[index].top, 'beside its term');
    }
    for (const last of await boxes(form, 'dd > *, dd.fs-end')) expectNear(last.right, width - 16, 'at the end');
    expectNear(answers.at(-1)!.top, terms.at(-1)!.top, 'an amount stays beside its term');
  }
});

test("notice: its list is indented as a summary's is, whatever the page's reset", async ({ form }) => {
  const list = (kind: string): string => `<div class="${kind}"><ul><li>One</li></ul></div>`;
  await form.open(['fs-summary', 'fs-notice', 'fs-success'].map(list).join(''), { before: 'ul { padding: 0; list-style: none }' });
  const [[frame], items] = [await boxes(form, '.fs-summary'), await boxes(form, 'li')];
  expect(items[0].left - frame.left).toBeGreaterThan(28);
  for (const item of items) expectNear(item.left, items[0].left, 'the item');
});

test('tags: they wrap, are equally high, and a cross of 24px removes one', async ({ form }) => {
  await form.open(pattern('tags').replace('type="button"', 'name="remove" value="price"').replace('Economy', 'Economy'.repeat(8)), { width: 320 });
  const [first, second, long] = await boxes(form, 'li');
  expect([first.height, first.top, long.top > first.bottom, await form.overflow()]).toEqual([second.height, second.top, true, 0]);
  for (const remover of await form.all('li > *')) {
    const picture = await remover.picture();
    expect([picture.width, picture.height, picture.ink(3).length > 12, picture.find(await form.token('--fs-accent')).length]).toEqual([24, 24, true, 0]);
  }
  await form.get('button').click();
  expect(await form.submitted()).toBe('remove=price');
});

test('fit: a control stays in its sentence, and a field, a group or segments take only their own width', async ({ form }) => {
  const select = '<select class="fs-fit" required><option>25</select>';
  const segments = '<fieldset class="fs-segmented fs-fit"><label><input type="radio"> Day</label><label><input type="radio"> Fortnight</label></fieldset>';
  const group = '<span class="fs-group fs-fit"><span>$</span><input size="4"></span>';
  for (const sheet of BUILDS) {
    const sentences = [select, '<input class="fs-fit" type="number">', group].map((control) => `<div class="fs-field"><label>Show ${control} rows</label></div>`);
    await form.open(`${sentences.join('')}<div>Show ${segments} rows</div>`, { sheets: [sheet], width: 320 });
    for (const line of await form.all('.fs-field > label, form > div:last-child')) {
      expect((await line.box()).height, line.selector).toBeLessThan(56);
      expectNear(middle(await line.words()), middle(await form.get(`${line.selector} .fs-fit`).box()), 'level', 2.5);
    }
    await form.open(`<div class="fs-inline">${field()}<div class="fs-field fs-fit"><label>Unit</label><select><option>kg</select></div></div>`, { sheets: [sheet], width: 320 });
    const [town, unit] = await boxes(form, 'input, select');
    expect([Math.abs(town.top - unit.top) < 1, unit.width < 90, town.width > 180]).toEqual([true, true, true]);
  }
});

test('fit: an icon changes no width', async ({ form }) => {
  await form.open('<input class="fs-fit" required> <select class="fs-fit" required><option value="">Choose</select> <div class="fs-field fs-fit"><input required></div><button>Send</button>');
  const untouched = await boxes(form, '.fs-fit');
  await form.submit();
  (await boxes(form, '.fs-fit')).forEach(({ width }, index) => expectNear(width, untouched[index].width));
});
