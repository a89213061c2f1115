import { expect, matchBaseline, test } from '../harness/test.ts';
import { expectAbove, expectBeside, expectNear } from '../support/geometry.ts';
import { fixture } from '../support/samples.ts';

/** A box may start as far below the gap as a label's words do in their line. */
function expectGap(actual: number, gap: number, message: string): void {
  expectNear(actual, gap + 3, message, 4);
}

const FIELDS = ['<input id="a">', '<select id="b"></select>', '<textarea id="c"></textarea>', '<input id="d" type="date">'];
const labelled = (html: string): string => `<label for="${html.match(/id="(.)"/)![1]}">Label</label>\n${html}`;
const each = (wrap: (html: string) => string): string => FIELDS.map(wrap).join('\n');

const SHAPES = {
  'bare siblings': each(labelled),
  'siblings with hidden inputs between': each((html) => `<input type="hidden">${labelled(html)}<input type="hidden">`),
  'siblings with line breaks': each((html) => `${labelled(html).replace('\n', '<br>')}<br>`),
  'labels around': each((html) => `<label>Label ${html}</label>`),
  div: each((html) => `<div>${labelled(html)}</div>`),
  'div in div': each((html) => `<div><div>${labelled(html)}</div></div>`),
  p: each((html) => `<p>${labelled(html)}</p>`),
  li: `<ul>${each((html) => `<li>${labelled(html)}</li>`)}</ul>`,
  dd: `<dl>${each((html) => `<dt>${labelled(html).replace('\n', '<dd>')}`)}</dl>`,
  'labels around wrappers': each((html) => `<label>Label <span>${html}</span></label>`),
  td: `<table cellspacing="0">${each((html) => `<tr><td>${labelled(html)}</td></tr>`)}</table>`,
  fieldset: `<fieldset>${each(labelled)}</fieldset>`,
  '.fs-field': each((html) => `<div class="fs-field">${labelled(html)}</div>`),
};

test('labels sit above their controls, and fields are evenly spaced, whatever wraps them', async ({ form }) => {
  for (const [shape, html] of Object.entries(SHAPES)) {
    await form.open(`${html}<button>Send</button>`);
    const labels = await Promise.all((await form.all('label')).map((label) => label.box()));
    const controls = await Promise.all((await form.all('[id]')).map((control) => control.box()));
    const { gap } = await form.sizes();
    expectGap((await form.get('button').box()).top - controls.at(-1)!.bottom, gap, `${shape}: the gap before the button`);
    controls.forEach((control, index) => {
      expectNear(control.top - labels[index].top, 27, `${shape}: from label to control`);
      if (index > 0) expectNear(labels[index].top - controls[index - 1].bottom, gap, `${shape}: the gap before field ${index}`);
      expect([control.left, control.width], shape).toEqual([16, 368]);
    });
  }
});

test('a button in the middle of a form keeps the gap to the next field', async ({ form }) => {
  const field = '<label for="a">Name</label><input id="a">';
  for (const next of [field, `<p>${field}</p>`, `<div class="fs-field">${field}</div>`, `<fieldset>${field}</fieldset>`]) {
    for (const markup of ['<button type="button">Add</button>', '<input type="button" value="Add">']) {
      const button = await form.open(markup + next);
      expectGap((await form.get('label').box()).top - (await button.box()).bottom, (await form.sizes()).gap, markup + next);
    }
  }
});

test('a choice sits beside its label, whether the label is after, before or around it', async ({ form }) => {
  const wrappers = [(html) => html, (html) => `<p>${html}</p>`];
  for (const type of ['type="checkbox"', 'type="radio"', 'type="checkbox" role="switch"']) {
    const box = `<input id="it" ${type}>`;
    const label = '<label id="its" for="it">Remember me</label>';
    const orders = { after: box + label, before: label + box, around: `<label id="its">${box} Remember me</label>`, 'around, words first': `<label id="its">Remember me ${box}</label>` };
    for (const [order, html] of Object.entries(orders)) {
      for (const wrap of wrappers) {
        await form.open([labelled(FIELDS[0]), html, labelled(FIELDS[3])].map(wrap).join(''));
        const [choice, words] = [await form.get('#it').box(), await form.get('#its').words()];
        const name = `${type}, label ${order}, ${wrap('')}`;
        if (order === 'before') expectBeside(words, choice, name);
        else expectBeside(choice, words, name);
        const { gap } = await form.sizes();
        expectGap(choice.top - (await form.get('#a').box()).bottom, gap, `${name}: gap above`);
        expectNear((await form.get('[for="d"]').box()).top - choice.bottom, gap, `${name}: gap below`, 3);
      }
    }
  }
});

test('the choices of a group stand in a close list', async ({ form }) => {
  const rows = {
    around: (id) => `<label><input type="radio" name="r"> ${id}</label>`,
    after: (id) => `<input type="radio" name="r" id="${id}"><label for="${id}">${id}</label>`,
    'after, with breaks': (id) => `<input type="radio" name="r" id="${id}"><label for="${id}">${id}</label><br>`,
    'in div': (id) => `<div><input type="checkbox" id="${id}"><label for="${id}">${id}</label></div>`,
  };
  for (const [shape, row] of Object.entries(rows)) {
    await form.open(`<fieldset><legend>Group</legend>${['x', 'y', 'z'].map(row).join('')}</fieldset><button>Send</button>`);
    const choices = await Promise.all((await form.all('input')).map((choice) => choice.box()));
    const labels = await Promise.all((await form.all('label')).map((label) => label.words()));
    choices.forEach((choice, index) => expectBeside(choice, labels[index], shape));
    for (const index of [1, 2]) expectNear(choices[index].top - choices[index - 1].bottom, 10, shape);
    expectGap((await form.get('button').box()).top - choices[2].bottom, (await form.sizes()).gap, shape);
  }
});

test('a long label wraps clear of its choice', async ({ form }) => {
  const words = 'Send me a long letter about every new thing that happens here';
  for (const html of [`<label><input type="checkbox"> ${words}</label>`, `<input type="checkbox" id="c"><label for="c">${words}</label>`]) {
    const choice = await (await form.open(html, { width: 260 })).box();
    const label = await form.get('label').words();
    expect(label.height).toBeGreaterThan(2 * choice.height);
    expect(label.left).toBeGreaterThan(choice.right);
  }
});

test('a label in a wrapper of its own stays close to its control', async ({ form }) => {
  for (const tag of ['p', 'div']) {
    const input = await form.open(`<${tag}><label for="a">A</label></${tag}><div><input id="a"></div>`);
    expectAbove(await form.get('label').box(), await input.box(), tag);
  }
});

test('a hint stays with its field', async ({ form }) => {
  await form.open('<label for="a">A</label><input id="a"><small>Help</small><label for="b">B</label><input id="b">');
  const hint = await form.get('small').box();
  expectAbove(await form.get('#a').box(), hint);
  expectNear((await form.get('[for="b"]').box()).top - (await form.get('small').words()).bottom, (await form.sizes()).gap, 'gap', 2);
  expect(await form.get('small').colour()).toEqual(await form.token('--fs-muted'));
  const input = await form.open('<label>A <small>Help</small><input></label>');
  expectAbove(await form.get('small').box(), await input.box());
});

for (const name of ['django-div', 'django-p', 'rails', 'symfony', 'laravel', 'aspnet']) {
  test(`the fresh form of ${name} has rhythm with the core file`, async ({ form }) => {
    // Rails writes `display: block` on the label of a lone checkbox, which only its adapter undoes.
    const sheets = ['/dist/formsheet.core.min.css', ...(name === 'rails' ? ['/dist/adapters/rails.css'] : [])];
    await form.open(fixture(`${name}.fresh`), { form: false, width: 360, sheets });
    for (const label of await form.all('label[for]')) {
      // Rails heads a group with a label that points at nothing.
      const control = form.get(`#${await label.run((element) => element.control?.id ?? element.parentNode.querySelector('[id]').id)}`);
      const [words, box] = [await label.words(), await control.box()];
      const text = await label.run((element) => element.textContent);
      if (!(await control.matches('[type="checkbox"], [type="radio"]'))) expectAbove(words, box, text, 60);
      else if (/^(Plan|Topics)/.test(text)) expectAbove(words, box, text, 60);
      else expectBeside(...([words, box].toSorted((a, b) => a.left - b.left) as [typeof box, typeof box]), text, 32);
    }
    expect(await form.overflow()).toBe(0);
    if (form.engine === 'chromium') matchBaseline(form, `fresh ${name}`, await form.picture());
  });
}
