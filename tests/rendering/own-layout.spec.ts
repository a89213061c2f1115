/** In a page that has a layout of its own. CSS in `after` is the page's. */
import { runs } from '../../tools/driver/picture.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { boxes, expectLevel, expectNear } from '../support/geometry.ts';
import { hasIcon } from '../support/looks.ts';

const marks = async (form) => (await form.picture()).find(await form.token('--fs-invalid'), 60);

test('a group of an input and a button is joined', async ({ form }) => {
  await form.open('<div class="fs-group"><input><button>Go</button></div>');
  const [input, button] = await boxes(form, 'input, button');
  expectNear(button.left, input.right - 1, 'joined', 0.1);
});

test('in a flex row of the page\'s, like neighbours are level and as tall, however it aligns them', async ({ form }) => {
  const wrapper = '<div><label>Name</label><input></div>';
  const rows = ['<input><button>Send</button>', '<select></select><input><button>Send</button>', wrapper + wrapper, '<label>From <input></label><label>To <input></label>'];
  for (const align of ['normal', 'center', 'end']) {
    for (const html of [...rows, ...(align === 'end' ? [`${wrapper}<button>Go</button>`] : []), ...(align === 'center' ? ['<label>Find</label><input><button>Go</button>'] : [])]) {
      await form.open(html, { form: `style="display: flex; gap: 8px; align-items: ${align}"` });
      const parts = await boxes(form, 'input, select, button');
      expectLevel(parts, `${align}: ${html}`);
      for (const { height } of parts) expectNear(height, 40, html, 0.1);
    }
  }
});

test('columns of wrapped fields are level side by side, and a gap apart one above the other', async ({ form }) => {
  const field = '<label>Name</label><input>';
  const choice = '<div><label><input type="checkbox"> Read</label></div>';
  for (const column of [
    `<div>${field}</div>`, `<div><div>${field}</div></div>`, `<div class="fs-field">${field}</div>`, `<fieldset><legend>Who</legend>${field}</fieldset>`,
    `<h3>Who</h3><p>${field}</p>`, '<div><label>Name</label></div><input>', '<span><label>Name</label></span><input>', choice + choice,
    `<button>Add</button><div>${field}</div>`, '<table><tr><td><label>Name</label><td><input></table>',
  ]) {
    const html = `<div class="column">${column}</div>`.repeat(2);
    await form.open(html, { form: 'style="display: flex; gap: 8px"' });
    expectLevel([await form.get('input').box(), await form.get('.column + .column input').box()], column);
    await form.open(html);
    const above = (await boxes(form, '.column:first-child input')).at(-1);
    expect((await form.get('.column + .column :is(h3, legend, label, button)').box()).top - above.bottom, column).toBeGreaterThanOrEqual(18);
  }
});

test('in a tight flex row no word is broken, and a button keeps one line', async ({ form }) => {
  await form.open('<div style="display: flex; gap: 8px; align-items: center; width: 480px"><input><label><input type="checkbox"> Archived</label><button>Apply filters</button></div>', { width: 520 });
  expect((await form.get('label').words()).height).toBeLessThan(24);
  expect((await form.get('button').box()).height).toBe((await form.sizes()).height);
  expectLevel(await boxes(form, 'input, button'));
});

test('two numbers fill their cells in the page\'s grid, and their halves of a group', async ({ form }) => {
  for (const attribute of ['style="display: grid; grid-template-columns: 1fr 1fr"', 'class="fs-group"']) {
    await form.open(`<div ${attribute}><input type="number"><input type="number"></div>`);
    for (const { width } of await boxes(form, 'input')) expectNear(width, 184, attribute, 6);
  }
});

test('a large size and a long file name in a note both fit a narrow form', async ({ form }) => {
  const name = `${'quarterly_report_'.repeat(3).slice(0, 46)}.pdf`;
  await form.open(`<input size="90"><div class="fs-field"><input size="90"><p class="fs-hint">${name}</p><div class="fs-errors"><p>${name}</p></div></div>`, { width: 320 });
  expect(await form.overflow()).toBe(0);
  for (const { right } of await boxes(form, 'input, p')) expect(right).toBeLessThanOrEqual(304);
});

test('a label with no words has no line for its mark', async ({ form }) => {
  for (const after of ['', 'label { display: block }']) {
    await expectSame(await form.render('<label><input required aria-label="Name"></label>', { after }), await form.render('<label><input aria-label="Name"></label>', { after }), after);
  }
});

test('where a mark has no sure place there is none', async ({ form }) => {
  for (const words of ['<span style="display: block">Name</span>', 'Your <b>full</b> name', 'Your <a href="#">user</a> name']) {
    await form.open(`<label>${words} <input required></label>`);
    expect(await marks(form), words).toEqual([]);
  }
  await form.open('<label for="a">Your <b>full</b> name</label><input id="a" required>');
  expect(runs(await marks(form))[0].start).toBeGreaterThan((await form.get('b').box()).right + 30);
});

test('the arrow of a customizable select stays clear of the value under the page\'s own padding', async ({ form }) => {
  const select = await form.open('<select><option>Lisbon</select>', { after: 'select { width: auto; padding: 6px; color: #00f }' });
  const isCustomizable = (await select.style('appearance')) === 'base-select';
  // A native select is as wide as its value and its padding, so there the page has to leave the room.
  if (!isCustomizable) await select.run((element) => void (element.style.paddingInlineEnd = '2em'));
  const picture = (await select.picture()).inset(3);
  const [value, arrow] = [runs(picture.find([0, 0, 255], 70), 9).at(-1), runs(picture.find(await form.token('--fs-muted'), 24), 9).at(-1)];
  expect(arrow.start).toBeGreaterThan(value.end);
});

test('an input with no border and no background leaves nothing behind', async ({ form }) => {
  const input = await form.open('<input>', { after: 'input { border: 0; background: none }' });
  expect((await input.picture(6)).ink(1.005)).toEqual([]);
});

test('a failed checkbox has its icon, though a radio comes before it', async ({ form }) => {
  await form.open('<div><label><input type="radio"> A</label></div><div><label><input type="checkbox" aria-invalid="true"> Terms</label></div>');
  expect(hasIcon((await form.get('[type="checkbox"]').picture(8)).crop({ height: 11 }), await form.token('--fs-invalid'))).toBe(true);
});

test('a reset of elements that loads later leaves a choice inside its label', async ({ form }) => {
  const choice = await form.open('<label><input type="checkbox"> Agree</label>', { after: 'label { margin: 0; padding: 0 }' });
  expectNear((await choice.box()).left, 16);
});

test('a select in a data table shows its whole value beside a cell of long text', async ({ form }) => {
  await form.open(`<table><tr><td>${'Many words '.repeat(30)}<td><select><option>In progress</select></table><select style="width: auto"><option>In progress</select>`);
  const room = await form.get('td select').run((select) => select.clientWidth - Number.parseFloat(getComputedStyle(select).paddingRight) - 12);
  expect(room).toBeGreaterThan(76);
});

test('an input, a select and a button stay equally high under the page\'s own padding', async ({ form }) => {
  await form.open('<input><select><option>Markdown</select><button>Go</button>', { after: 'input, select, button { padding: 10px 12px; font-size: 16px }' });
  expect((await boxes(form, 'input, select, button')).map(({ height }) => height)).toEqual([48, 48, 48]);
});
