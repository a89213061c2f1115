import { expect, expectSame, test } from '../harness/test.ts';
import { hasIcon } from '../support/looks.ts';

const SEND = '<button>Send</button>';

test('an email field shows its error only after the user leaves it, and success once it is put right', async ({ form }) => {
  const email = await form.open('<input type="email" required>');
  await email.tabTo();
  const untouched = await email.border();
  await email.type('sam@');
  await form.tab.move(1, 1);
  expect(await email.border()).toEqual(untouched);
  await form.leave();
  expect(await email.border()).toEqual(await form.token('--fs-invalid'));
  await email.type('sam@example.com');
  await form.leave();
  expect(await email.border()).toEqual(await form.token('--fs-valid'));
});

test('while the user types, the border follows the verdict at once', async ({ form }) => {
  const age = await form.open('<input type="number" max="9">', { motion: true, after: 'form { --fs-duration: 60s }' });
  await age.type('10');
  expect(await age.border()).toEqual(await form.token('--fs-invalid'));
});

test('tabbing through an empty field earns no error', async ({ form }) => {
  const input = await form.open(`<input required>${SEND}`);
  await form.get('button').tabTo();
  expect(await input.border()).toEqual(await form.token('--fs-border'));
});

test('a reset takes the errors away', async ({ form }) => {
  const input = await form.open(`<input required>${SEND}<button type="reset">Reset</button>`);
  await form.submit();
  expect(await input.border()).toEqual(await form.token('--fs-invalid'));
  await form.get('[type="reset"]').click();
  expect(await input.border()).toEqual(await form.token('--fs-border'));
});

test('an optional field and a required checkbox get no tick', async ({ form }) => {
  const input = await form.open('<input><input type="checkbox" required>');
  await input.type('Lisbon');
  await form.get('[type="checkbox"]').click();
  await form.leave();
  expect((await form.picture()).find(await form.token('--fs-valid'), 30)).toEqual([]);
});

test('disabled beats an error, and an error beats hover', async ({ form }) => {
  await form.open('<input id="off" aria-invalid="true" disabled><input id="on" aria-invalid="true">');
  const invalid = await form.token('--fs-invalid');
  await form.get('#on').hover();
  expect(await form.get('#on').border()).toEqual(invalid);
  expect(await form.get('#off').border()).toEqual(await form.token('--fs-border'));
});

test('a value out of range has an icon of its own, and the server\'s icon beats it', async ({ form }) => {
  await form.open('<input id="range" type="number" max="5" value="8"><br><input id="plain" type="number" value="8" aria-invalid="true"><br><input id="both" type="number" max="5" value="8" aria-invalid="true">');
  const [range, plain, both] = [await form.get('#range').picture(), await form.get('#plain').picture(), await form.get('#both').picture()];
  expect(range.difference(plain, 40)).toBeGreaterThan(8);
  await expectSame(both, plain);
});

test('the server\'s error on a wrapper marks the controls inside it, but not its buttons', async ({ form }) => {
  await form.open('<fieldset aria-invalid="TRUE"><label><input type="radio"> A</label></fieldset><fieldset aria-invalid="true"><label>B <input></label></fieldset><div aria-invalid="true"><select></select><input type="button" value="Add"></div>');
  for (const part of await form.all('input:not([type="button"]), select')) expect(await part.border()).toEqual(await form.token('--fs-invalid'));
  expect(await form.get('[type="button"]').border()).toEqual(await form.token('--fs-border'));
});

test('data-fs-validate works on the form, on any ancestor and nested, in any letter case', async ({ form }) => {
  await form.open(`
    <input required class="error">
    <div data-fs-validate="OFF"><input required><input class="error" aria-invalid="true"><input type="number" max="1" value="2">
      <div data-fs-validate="eager"><input required class="error"></div>
    </div>`, { form: 'data-fs-validate="Eager"' });
  const invalid = await form.token('--fs-invalid');
  for (const part of await form.all('input')) expect(hasIcon(await part.picture(), invalid)).toBe(await part.matches('.error'));
});

test('a form and its fieldset stay plain while a control in them is invalid', async ({ form }) => {
  await form.open(`<fieldset><input required><input id="other"></fieldset>${SEND}`, { form: 'data-fs-validate="eager"' });
  expect(await form.get('#other').border()).toEqual(await form.token('--fs-border'));
});
