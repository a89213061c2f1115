/** Marks, hints and gaps beside what real pages put next to a field. */
import { expect, test } from '../harness/test.ts';
import { boxes, expectNear } from '../support/geometry.ts';

const field = (name: string): string => `<div><label>${name}</label><input></div>`;

test('the mark stays with the last word of a label that ends in a space, at every width', async ({ form }) => {
  const words = 'The name that is on your passport\n  ';
  const shapes = [`<label>${words}</label><input required>`, `<div class="fs-field"><label>${words}</label><p class="fs-hint">Help</p><input required></div>`, `<fieldset><legend>${words}</legend><input type="radio" required></fieldset>`];
  await form.open(shapes.map((shape) => `<div>${shape}</div>`).join(''));
  const alone = await form.get('form').run((root) =>
    Array.from({ length: 151 }, (_, step) => 150 + step).flatMap((width) => {
      root.style.width = `${width}px`;
      return [...root.querySelectorAll('label, legend')].flatMap((label, index) => {
        const range = document.createRange();
        range.setEnd(label.firstChild, label.firstChild.data.trimEnd().length);
        range.setStart(label.firstChild, 0);
        return label.getBoundingClientRect().bottom - range.getBoundingClientRect().bottom > 10 ? [`shape ${index} at ${width}px`] : [];
      });
    }),
  );
  expect(await Promise.all((await form.all('label, legend')).map((label) => label.mark()))).toEqual(['*', '*', '*']);
  expect(alone).toEqual([]);
});

test('a heading in a legend or a label has no line below it for a mark', async ({ form }) => {
  const shapes = (required: string): string => `<fieldset><legend><h1>Size</h1></legend><label><input type="radio" ${required}> Small</label></fieldset>
    <fieldset class="fs-field"><legend><p>Size</p></legend><input type="radio" ${required}></fieldset><div><label><h2>Name</h2></label><input ${required}></div>`;
  await form.open(shapes('required') + shapes(''));
  const heights = (await boxes(form, 'legend, label:has(h2)')).map(({ height }) => height);
  expect(heights.slice(0, 3)).toEqual(heights.slice(3));
});

test('a label around a choice that is hidden has no indent', async ({ form }) => {
  await form.open('<label><input type="radio" hidden>Monthly</label><div class="fs-field"><label><input type="CHECKBOX" class="fs-visually-hidden">Yearly</label></div>');
  for (const label of await form.all('label')) expect((await label.words()).left).toBe(16);
});

test('controls parted by a break keep their gap, whichever partial loads first', async ({ form }) => {
  for (const order of [['space', 'controls'], ['controls', 'space']]) {
    await form.open('Name <input><br>Mail <input><br><label>Age</label><input><button>Send</button>', { sheets: ['formsheet.controls', ...order.map((name) => `flow/${name}`)].map((file) => `/dist/${file}.css`) });
    expect([await form.get('input').style('margin-bottom'), await form.get('button').style('margin-top')], String(order)).toEqual(['16px', '20px']);
  }
});

test('a section of fields keeps the gap before details, and details before a section', async ({ form }) => {
  const [section, details] = [`<section>${field('Name')}</section>`, `<details open><summary>More</summary>${field('Town')}</details>`];
  await form.open(section + details + details + section);
  const [inputs, tops] = [await boxes(form, 'input'), await boxes(form, 'summary, section:last-child label')];
  for (const [index, { top }] of tops.entries()) expectNear(top - inputs[index].bottom, 24, `gap ${index}`, 1);
});

test('what takes no room puts no gap above the first field, or below the last', async ({ form }) => {
  const unseen = ['', '<template></template>', '<style></style>', '<dialog>Sure?</dialog>', '<div popover>Help</div><input type="hidden">'];
  await form.open(unseen.map((each) => `<form style="display: flow-root">${each}<div class="fs-field"><label>Name</label><input></div>${each}</form>`).join(''), { form: false });
  expect(new Set((await boxes(form, 'form')).map(({ height }) => height)).size).toBe(1);
});

test('a bare label keeps the gap after a pager, a link drawn as a button and a segmented control', async ({ form }) => {
  const leaders = ['<nav class="fs-group"><a class="fs-button" href="#">1</a></nav>', '<a class="fs-button" href="#">Back</a>', '<fieldset class="fs-segmented"><label><input type="radio"> Day</label></fieldset>'];
  await form.open(leaders.map((leader) => `<form>${leader}<label for="n">Name</label><input></form>`).join(''), { form: false });
  const [ends, labels] = [await boxes(form, 'a, fieldset label'), await boxes(form, '[for]')];
  for (const [index, { top }] of labels.entries()) expectNear(top - ends[index].bottom, 24, leaders[index], 1);
});

test("a hint's bullets are inside the field, and an output in it has its size", async ({ form }) => {
  await form.open('<div class="fs-field"><label>Password</label><input><ul class="fs-hint"><li>Long</li></ul><p class="fs-hint"><output>12</output> left</p><small><output>3</output></small></div>');
  expect((await form.get('li').words()).left - (await form.get('input').box()).left).toBeGreaterThanOrEqual(14);
  for (const output of await form.all('output')) expect(await output.style('font-size')).toBe(await form.get('p').style('font-size'));
});

test('a control with a large size does not overflow a narrow form', async ({ form }) => {
  const shapes = ['<input size="90">', '<label>Name</label><input size="90">', '<label>Name <input size="90"></label>', '<div class="fs-field"><label>Name</label><input size="90"><small>Help</small></div>'];
  await form.open(shapes.map((shape) => `<form style="overflow: auto">${shape}</form>`).join(''), { form: false, width: 320 });
  expect(await form.get('body').run((body) => [...body.querySelectorAll('form')].map(({ scrollWidth }) => scrollWidth))).toEqual(shapes.map(() => 288));
});

test("a page's own class that only holds fs- is not taken for one of ours", async ({ form }) => {
  await form.open('<dialog class="prefs-box">Mine</dialog><dialog class="box\n\tfs-grid">Ours</dialog>', { before: 'dialog { display: grid; position: static; margin: 7px }' });
  expect([await form.showing('dialog'), await form.get('dialog').style('margin-top')]).toEqual([['Mine'], '7px']);
});

test('a hint under the legend of labelled fields is nearer to that than to the first label', async ({ form }) => {
  for (const fields of [`<div class="fs-inline">${field('Day')}${field('Month')}</div>`, '<div class="fs-field"><label>Day</label><input></div>']) {
    await form.open(`<fieldset class="fs-field"><legend>Date of birth</legend><p class="fs-hint">Such as 27 3 1990</p>${fields}</fieldset>`);
    const [legend, hint, label] = [await form.get('legend').words(), await form.get('p').words(), await form.get('label').words()];
    expect(label.top - hint.bottom, fields).toBeGreaterThan(hint.top - legend.bottom + 2);
    expect(hint.top).toBeGreaterThan(legend.bottom);
  }
});
