import { expect, test } from '../harness/test.ts';
import { expectNear, middle } from '../support/geometry.ts';
import { hasIcon } from '../support/looks.ts';

const floating = (control: string, words = 'Company'): string => `<div class="fs-field fs-float"><label for="it">${words}</label>${control}</div>`;
const isRaised = async (form): Promise<boolean> => (await form.get('label').words()).bottom < (await form.get('#it').box()).top + 26;
const BLUE = '#it { color: #00f }';

test('the label rests in an empty field, and rises on focus and with a value, before or after the control', async ({ form }) => {
  const control = '<input id="it" placeholder="Acme">';
  for (const html of [floating(control), `<div class="fs-field fs-float">${control}<label for="it">Company</label></div>`]) {
    const input = await form.open(html);
    expectNear(middle(await form.get('label').words()), middle(await input.box()), 'at rest', 1.5);
    await input.click(30);
    expect(await isRaised(form)).toBe(true);
    await form.tab.type('A');
    await form.leave();
    expect(await isRaised(form)).toBe(true);
    await input.type('');
    await form.leave();
    expect(await isRaised(form)).toBe(false);
  }
});

test('the placeholder does not show under a resting label', async ({ form }) => {
  const expected = await form.render(floating('<input id="it" placeholder=" ">'));
  expect((await form.render(floating('<input id="it" placeholder="A long example">'))).difference(expected)).toBe(0);
});

test('with no placeholder, and on selects and dates, the label stays raised', async ({ form }) => {
  for (const control of ['<input id="it" value="x">', '<select id="it"><option>A</select>', '<input id="it" type="date" placeholder=" ">', '<span><input id="it"></span>']) {
    await form.open(floating(control));
    expect(await isRaised(form), control).toBe(true);
  }
});

test('a label longer than its field stays inside it, clear of the value', async ({ form }) => {
  for (const control of ['<input id="it" value="HHHH" placeholder=" ">', '<select id="it"><option>HHHH</select>']) {
    const part = await form.open(floating(control, 'A label that is much longer than its field can hold'), { width: 240, after: BLUE });
    const [label, box] = [await form.get('label').box(), await part.box()];
    const value = (await part.picture()).find([0, 0, 255], 80);
    expect(value.length).toBeGreaterThan(20);
    expect([label.right < box.right, Math.min(...value.map(({ y }) => y)) >= label.bottom - box.top, await form.overflow()], control).toEqual([true, true, 0]);
  }
});

test('no text shows behind the label of a scrolled textarea', async ({ form }) => {
  const textarea = await form.open(floating(`<textarea id="it" rows="3" placeholder=" ">${'HHHHHHHHHHHHHHHH\n'.repeat(9)}HH</textarea>`), { after: BLUE });
  await textarea.click();
  await form.tab.press('Control+End');
  await expect.poll(() => textarea.run((element) => element.scrollTop)).toBeGreaterThan(60);
  expect((await form.get('label').picture()).find([0, 0, 255], 80)).toEqual([]);
});

test('it shows the error, its message, the mark and disabled', async ({ form }) => {
  const input = await form.open(`${floating('<input id="it" required placeholder=" "><div class="fs-errors"><p data-fs-when="missing">Missing</p></div>')}<button>Go</button>`);
  await form.submit();
  expect(hasIcon(await input.picture(), await form.token('--fs-invalid'))).toBe(true);
  expect([await form.showing('p'), await form.get('label').mark()]).toEqual([['Missing'], '*']);
  expect((await form.get('p').box()).top).toBeGreaterThanOrEqual((await input.box()).bottom);
});

test('a label around its control stays an ordinary label', async ({ form }) => {
  const input = await form.open('<div class="fs-field fs-float"><label>Company <input placeholder=" "></label></div>');
  expect((await form.get('label').words()).bottom).toBeLessThan((await input.box()).top);
});
