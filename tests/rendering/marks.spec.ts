import { expect, test } from '../harness/test.ts';
import { pattern } from '../support/samples.ts';

/** The words of each label and legend, with the mark that the stylesheet adds. */
async function marks(form): Promise<string[]> {
  const parts = await form.all('label, legend');
  return Promise.all(parts.map(async (part) => `${await part.run((element) => [...element.childNodes].map((node) => node.data ?? '').join('').trim())}${await part.mark()}`));
}

test('the label of a required control is marked, wherever it stands', async ({ form }) => {
  for (const html of [
    '<label for="a">A</label><input id="a" required>',
    '<label for="a">A</label><select id="a" aria-required="TRUE"></select>',
    '<label>A <textarea required></textarea></label>',
    '<label>A <span><input required></span></label>',
    '<label for="a">A</label><input type="hidden"><input id="a" required>',
    '<label for="a">A</label><small>Hint</small><input id="a" required>',
    '<label for="a">A</label><span><input id="a" required></span>',
    '<input id="a" required><label for="a">A</label>',
    '<table><tr><th><label for="a">A</label><td><input id="a" required></table>',
    '<div><label for="a">A</label></div><div><input id="a" required></div>',
    '<input type="checkbox" id="a" required><label for="a">A</label>',
    '<input type="checkbox" id="a" required><input type="hidden"><label for="a">A</label>',
    '<label for="a">A</label><input type="checkbox" id="a" required>',
    '<label><input type="checkbox" required> A</label>',
  ]) {
    await form.open(`<div>${html}</div><div>${html.replace(/ (aria-)?required(="TRUE")?/, '').replace('A<', 'B<').replace('>A ', '>B ')}</div>`);
    expect(await marks(form), html).toEqual(['A*', 'B']);
  }
});

test('among bare siblings, each label answers only for its own control', async ({ form }) => {
  await form.open('<label>A</label><input><label>B</label><input required><label>C</label><input><input type="checkbox"><label>D</label><label>E</label><input required>');
  expect(await marks(form)).toEqual(['A', 'B*', 'C', 'D', 'E*']);
});

test('a label takes neither the mark nor the muting of a control that is not its own', async ({ form }) => {
  for (const html of [
    '<input STATE><label><input type="checkbox"> A</label>',
    '<input STATE><label for="a">A</label><input type="checkbox" id="a">',
    '<label for="a">A</label><input id="a"><input STATE>',
    '<label><input type="checkbox"> A</label><div><input STATE></div>',
    '<label for="a">A</label><div class="fs-group"><input id="a"><button disabled>Go</button></div>',
    '<label for="a">A</label><select id="a"><option disabled>Choose</select>',
    '<label>A <select><option disabled>Choose</select></label>',
  ]) {
    await form.open(['required', 'disabled'].map((state) => `<div>${html.replace('STATE', state)}</div>`).join(''));
    expect(await marks(form), html).toEqual(['A', 'A']);
    for (const label of await form.all('label')) expect(await label.colour(), html).toEqual([0, 0, 0]);
  }
});

test('a required radio group is marked once, on its legend', async ({ form }) => {
  await form.open(`<fieldset><legend>Outer</legend>
    <fieldset><legend>A</legend><label><input type="radio" required> x</label><label><input type="radio" required> y</label></fieldset>
    <fieldset><legend>B</legend><input type="radio" required><label>x</label><input type="radio" required><label>y</label></fieldset>
    <fieldset><legend>C</legend><label><input type="radio"> x</label></fieldset></fieldset>`);
  expect(await marks(form)).toEqual(['Outer', 'A*', 'x', 'y', 'B*', 'x', 'y', 'C', 'x']);
});

test('the mark is drawn in the error colour, after the words', async ({ form }) => {
  for (const inside of ['<input required>', '<br><span><input required></span>', '<small>Hint</small><input required>', '<input type="checkbox" required><small>Hint</small>']) {
    await form.open(`<label>Name ${inside}</label>`);
    const mark = (await form.get('label').picture()).find(await form.token('--fs-invalid'), 60);
    expect(mark.length, inside).toBeGreaterThan(2);
    expect(mark.every(({ x, y }) => x > 38 && x < 100 && y < 24), inside).toBe(true);
  }
});

test('data-fs-mark chooses the marks, and its values combine', async ({ form }) => {
  const fields = '<label>A <input required></label><label for="b">B</label><input id="b"><label>C <input disabled></label><label>D <output>1</output></label><label><input type="checkbox" checked> E</label>';
  for (const [mark, expected] of Object.entries({
    OPTIONAL: ['A', 'B(optional)', 'C', 'D', 'E'],
    none: ['A', 'B', 'C', 'D', 'E'],
    default: ['A*', 'B', 'C', 'D', 'EDefault'],
    'default optional': ['A', 'B(optional)', 'C', 'D', 'EDefault'],
  })) {
    await form.open(`<section data-fs-mark="${mark}">${fields}</section>`);
    expect(await marks(form), mark).toEqual(expected);
  }
});

test('the badge stays on the choice that was preselected', async ({ form }) => {
  await form.open(pattern('marks'));
  await form.get('[value="neighbour"]').click();
  expect((await marks(form)).slice(1)).toEqual(['Postcode', 'Door code(optional)', 'At the doorDefault', 'With a neighbour']);
});

test('the marks are tokens, so they can be translated', async ({ form }) => {
  await form.open('<label>A <input required></label><div data-fs-mark="optional default"><label>B <input></label><input type="radio" checked><label>C</label></div>', {
    after: 'form { --fs-required-mark: "(requis)"; --fs-optional-mark: "(facultatif)"; --fs-default-mark: "Habituel" }',
  });
  expect(await marks(form)).toEqual(['A(requis)', 'B(facultatif)', 'CHabituel']);
});
