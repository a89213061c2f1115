/** The widgets with only their own stylesheets: Formsheet must leave them as sound as it found them. */
import { judgeStyled, switchSheets } from '../../tools/judge/judge.ts';
import type { Form } from '../harness/form.ts';
import { expect } from '../harness/test.ts';
import { complaints, test } from '../support/apps.ts';
import { as, CHOICES, field, FLATPICKR, OLDER_SELECT2, openPopup, openWidgets, select, SELECT2, soon, TELEPHONE, TOM_SELECT } from '../support/widgets.ts';

const WIDGETS = [TOM_SELECT, CHOICES, OLDER_SELECT2, FLATPICKR, TELEPHONE];

/** A measure with Formsheet, less the same without it. */
async function change(form: Form, measure: () => Promise<number>): Promise<number> {
  await switchSheets(form.tab, '/dist/formsheet', false);
  const before = await measure();
  await switchSheets(form.tab, '/dist/formsheet', true);
  return (await measure()) - before;
}

const middle = async (form: Form, selector: string): Promise<number> => form.get(selector).box().then(({ y, height }) => y + height / 2);

test('with no adapter each widget is unharmed, keeps its mark, and opens against its field, in a form that is a grid', async ({ live: form }) => {
  const html = [
    field(FLATPICKR.name, `<input required ${as(FLATPICKR)}>`),
    field(TELEPHONE.name, `<input type="tel" required ${as(TELEPHONE)}>`),
    ...[TOM_SELECT, CHOICES, SELECT2].map((widget) => field(widget.name, select(`required ${as(widget)}`, 'Lyon'))),
    ...[TOM_SELECT, CHOICES, SELECT2].map((widget) => field(`${widget.name}-tags`, select(`multiple ${as(widget)}`, 'Lima', 'Osaka'))),
  ].join('');
  await openWidgets(form, WIDGETS, html, { adapters: false, width: 640, after: 'form { display: grid; grid: auto-flow 112px / 1fr 1fr; column-gap: 16px } label { display: block }' });
  // The judge measures the box of Tom Select's own select, and cannot see that it is clipped to nothing.
  expect(await form.get('.tomselected').style('clip-path')).toBe('inset(50%)');
  expect.soft((await judgeStyled(form.tab, '/dist/formsheet')).filter((harm) => !/^unhidden: <select .* tom-select/.test(harm))).toEqual([]);
  expect(await middle(form, '.iti__selected-country .iti__flag'), 'the flag is level with the number').toBeCloseTo(await middle(form, TELEPHONE.frame), 0);

  for (const widget of WIDGETS) {
    const frame = form.get(`#${widget.name} ${widget.frame}`);
    expect.soft(await form.get(`#${widget.name} label`).mark(), widget.name).toBe('*');
    const popup = await openPopup(form, widget, widget === TELEPHONE ? form.get('.iti__selected-country') : frame);
    const distance = async (): Promise<number> => (await popup.box()).top - (await frame.box()).bottom;
    // Their own distances are from -1px to 4px. flatpickr's calendar slides into its place.
    await test.step(widget.name, () => soon(async () => Math.abs((await distance()) - 2)).toBeLessThanOrEqual(3));
    if (widget === FLATPICKR) expect.soft(Math.abs(await change(form, async () => (await middle(form, '.open select')) - (await middle(form, '.open .cur-year')))), 'the month and the year').toBeLessThanOrEqual(1);
    await form.leave();
    await soon(() => form.showing(widget.popup)).toEqual([]);
  }
  expect(await complaints(form)).toEqual([]);
});

test('with no adapter the crosses of Select2 4.1 are level with their words', async ({ live: form }) => {
  await openWidgets(form, [SELECT2], field('one', select(as(SELECT2), 'Lyon')) + field('many', select(`multiple ${as(SELECT2)}`, 'Lima')), { adapters: false, after: 'label { display: block }' });
  expect(await judgeStyled(form.tab, '/dist/formsheet')).toEqual([]);
});

test('in .fs-off, Select2 keeps the height of its search box when its list stays there too', async ({ live: form }) => {
  await openWidgets(form, [SELECT2], field('town', select(as(SELECT2, { dropdownParent: '#town' })), 'class="fs-off"'), { adapters: false });
  await openPopup(form, SELECT2, form.get(SELECT2.frame));
  expect(await change(form, async () => (await form.get(`${SELECT2.popup} input`).box()).height)).toBe(0);
});
