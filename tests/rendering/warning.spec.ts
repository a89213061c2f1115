import { contrast } from '../../tools/driver/colour.ts';
import { SCHEMES } from '../harness/form.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { changed, hasIcon } from '../support/looks.ts';
import { pattern } from '../support/samples.ts';

const WARNING = '<p class="fs-warning">Are you sure?</p>';
const warned = (inside: string): string => `<div class="fs-field">${inside}${WARNING}</div>`;

test('a warning colours its control and gives it an icon, is legible in light and dark, and blocks nothing', async ({ form }) => {
  const controls = ['<select></select>', '<textarea rows="2"></textarea>', '<input type="date">', '<input type="number">', '<div class="fs-inset"><input><span>kg</span></div>', '<input type="checkbox">'];
  await form.open(`${pattern('warning')}${controls.map(warned).join('')}<button>Send</button>`);
  for (const scheme of SCHEMES) {
    await form.setScheme(scheme);
    const [page, warning] = [await form.picture(), await form.token('--fs-warning')];
    expect(await form.get('.fs-warning').colour()).toEqual(warning);
    for (const ground of [page.at(0, 0), await form.token('--fs-surface')]) expect(contrast(warning, ground), scheme).toBeGreaterThanOrEqual(4.5);
    for (const part of await form.all('.fs-field > :is(input, select, textarea, .fs-inset)')) {
      const picture = await part.cutFrom(page, 8);
      expect(await part.border()).toEqual(warning);
      expect((await part.matches('[type="checkbox"]') ? picture.crop({ height: 8 }) : picture.inset(12)).find(warning, 30).length, 'its icon').toBeGreaterThan(6);
    }
  }
  await form.submit();
  expect(await form.submitted()).toBe('contact=sam@example.con');
});

test('an error beats a warning, whose icon has another shape, and a warning beats success and hover', async ({ form }) => {
  const after = 'html { --fs-warning: #a00; --fs-invalid: #a00 } #plain { --fs-warning: #00f }';
  const failed = '<input required>';
  await form.open(`<div id="plain">${warned(failed)}</div><div class="fs-field">${failed}</div>${warned('<input>')}${warned('<input required value="x">')}`, { after, form: 'data-fs-validate="eager"' });
  const [both, error, warning, valid] = await form.all('input');
  await expectSame(await both.picture(), await error.picture());
  expect(changed(await warning.picture(), await error.picture())).toBeGreaterThan(25);
  await valid.hover();
  expect([await valid.border(), (await valid.picture()).find(await form.token('--fs-valid'), 30)]).toEqual([[170, 0, 0], []]);
});

test('a group has the icon on its legend, and no other field, button or disabled control takes the warning', async ({ form }) => {
  await form.open(`
    <fieldset class="fs-field"><legend>Group</legend><div class="fs-field"><input></div>
      <div class="fs-reveal"><label><input type="radio" checked> Other</label><div data-fs-when="checked"><input></div></div>${WARNING}</fieldset>
    ${warned('<input disabled>')}
    <div class="fs-field"><input><p class="fs-warning" hidden>Later</p><p class="fs-warning"></p><p class="fs-notice fs-warning">A notice</p></div>`);
  expect(hasIcon(await form.get('legend').picture(), await form.token('--fs-warning'))).toBe(true);
  for (const input of await form.all('input:not([type])')) expect(await input.border()).toEqual(await form.token('--fs-border'));
});
