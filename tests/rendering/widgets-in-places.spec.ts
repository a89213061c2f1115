/** The widgets inside our layouts, and with their own plugins and options. */
import { contrast } from '../../tools/driver/colour.ts';
import type { Form } from '../harness/form.ts';
import { expect, expectSame } from '../harness/test.ts';
import { complaints, test } from '../support/apps.ts';
import { styles } from '../support/frameworks.ts';
import { boxes, expectNear, middle } from '../support/geometry.ts';
import { as, CHOICES, field, FLATPICKR, FLATPICKR_WITH_PLUGINS, openPopup, openWidgets, select, SELECT2, soon, TELEPHONE, TOM_SELECT, WIDGETS } from '../support/widgets.ts';
import type { Widget } from '../support/widgets.ts';

const FIELD = 'class="fs-field"';
const FLOAT = 'class="fs-field fs-float"';

function control(widget: Widget, settings: object = {}): string {
  if (widget === TELEPHONE) return `<input type="tel" ${as(widget, settings)}>`;
  return widget === FLATPICKR ? `<input ${as(widget, settings)}>` : select(as(widget, settings));
}

/** Opens the widget in an element, sees that a click anywhere on its list would reach it, and closes it. */
async function expectWholeList(form: Form, widget: Widget, place: string): Promise<void> {
  await form.get(place).run((element) => element.scrollIntoView());
  const popup = await openPopup(form, widget, form.get(`${place} ${widget === TELEPHONE ? '.iti__selected-country' : widget.frame}`));
  const missed = () => popup.run((list) => {
    const { x, y, width, height } = list.getBoundingClientRect();
    const points = [0.03, 0.5, 0.97].flatMap((across) => Array.from({ length: Math.floor(height / 10) }, (_, row) => [x + across * width, y + 5 + row * 10]));
    return { isTall: height > 100, missed: points.filter(([left, top]) => !list.contains(document.elementFromPoint(left, top))).length };
  });
  await expect.configure({ soft: true }).poll(missed, { message: place, intervals: [30], timeout: 3000 }).toEqual({ isTall: true, missed: 0 });
  await form.leave();
  await soon(() => form.showing(widget.popup)).toEqual([]);
}

test('an open list lies over what follows a grid, a table, a group and a floating label', async ({ live: form }) => {
  const places: Record<string, (inner: string) => string> = {
    grid: (inner) => `<div class="fs-grid"><div ${FIELD}><label>Town</label>${inner}</div></div>`,
    columns: (inner) => `<div class="fs-grid" style="--fs-columns: 2fr 1fr"><div ${FIELD}><label>Town</label>${inner}</div></div>`,
    table: (inner) => `<table class="fs-table"><tr><td>${inner}</td><td><input aria-label="Note"></td></tr></table>`,
    group: (inner) => `<div class="fs-group">${inner}<button>Go</button></div>`,
    float: (inner) => `<div ${FLOAT}><label>Town</label>${inner}</div>`,
  };
  // Each list lies beside its field, but for flatpickr's in a table. Choices' would open upward there, as near the foot of a window.
  const settings = (widget: Widget, place: string): object => (place === 'table' ? widget === CHOICES && { position: 'top' } : widget === FLATPICKR && { static: true }) || {};
  const cases = [TOM_SELECT, CHOICES, TELEPHONE, FLATPICKR].flatMap((widget) =>
    Object.entries(places).map(([name, place]) => ({ widget, id: `${widget.name}-${name}`, html: place(control(widget, settings(widget, name))) + place('<input>') })));
  await openWidgets(form, WIDGETS, cases.map(({ id, html }) => `<section id="${id}">${html}</section>`).join(''), { width: 640, after: 'form { padding-bottom: 100vh } section { scroll-margin: 20px }' });
  for (const { widget, id } of cases) await expectWholeList(form, widget, `#${id}`);
  expect(await complaints(form)).toEqual([]);
});

test('an open list shows whole in a short dialog, with the settings that the manual gives', async ({ live: form }) => {
  const cases: [Widget, object][] = [
    [TOM_SELECT, {}], [CHOICES, {}], [SELECT2, { dropdownParent: '#select2' }], [FLATPICKR, { static: true }], [TELEPHONE, { dropdownParent: '#intl-tel-input' }],
  ];
  const dialogs = cases.map(([widget, settings]) => `<dialog class="fs-dialog" id="${widget.name}"><form>
    <button type="button" autofocus>Close</button>${field(`${widget.name}-field`, control(widget, settings), FIELD)}</form></dialog>`);
  await openWidgets(form, WIDGETS, dialogs.join(''), { form: false, width: 640 });
  // The manual's advice for a browser that cannot anchor a list.
  if (!(await form.get('html').run(() => CSS.supports('position-try-fallbacks', 'flip-block')))) {
    await form.get('body').run((body) => body.querySelectorAll('dialog').forEach((dialog) => (dialog.style.cssText = 'overflow: visible; margin-top: 1em')));
  }
  for (const [widget] of cases) {
    const dialog = form.get(`#${widget.name}`);
    await dialog.run((element) => element.showModal());
    await expectWholeList(form, widget, dialog.selector);
    await dialog.run((element) => element.close());
  }
});

test('a floating label stays raised over a widget, clear of its value, its tags and its flag', async ({ live: form }) => {
  const selects = [TOM_SELECT, CHOICES, SELECT2];
  const html = field('plain', select('', 'Lima'), FLOAT) + field('phone', `<input type="tel" placeholder="07400" ${as(TELEPHONE)}>`, FLOAT) + selects.map((widget) => {
    const start = as(widget, { plugins: [], removeItemButton: false, allowClear: false });
    return field(widget.name, select(start, 'Lima'), FLOAT) + field(`${widget.name}-empty`, select(start), FLOAT) + field(`${widget.name}-tags`, select(`multiple ${as(widget)}`, 'Lima'), FLOAT);
  }).join('');
  await openWidgets(form, WIDGETS, html, { width: 640, after: 'form { display: grid; grid: auto-flow 64px / repeat(3, 192px); gap: 16px; align-items: start } form > div[id] { margin: 0 }' });
  const [page, { height }] = [await form.picture(), await form.get('#plain').box()];
  expect(await styles(form, '.fs-float > label', 'fontSize', 'paddingTop'), 'every label is raised').toHaveLength(1);
  for (const box of await boxes(form, '.fs-float')) expectNear(box.height, height, 'the height');
  for (const { name, tag } of selects) {
    await expectSame(await form.get(`#${name}`).cutFrom(page), await form.get('#plain').cutFrom(page), name, { tolerance: 8 });
    expect((await form.get(`#${name}-tags ${tag}`).box()).top, name).toBeGreaterThanOrEqual((await form.get(`#${name}-tags label`).words()).bottom - 0.5);
  }
  const flag = await form.get('.iti__selected-country .iti__flag').box();
  expect(flag.top).toBeGreaterThan((await form.get('#phone label').words()).bottom);
  const line = await form.get('#phone-control').run((input) => {
    const [{ top, bottom }, { paddingTop, paddingBottom }] = [input.getBoundingClientRect(), getComputedStyle(input)];
    return (top + Number.parseFloat(paddingTop) + bottom - Number.parseFloat(paddingBottom)) / 2;
  });
  expectNear(middle(flag), line, 'the flag is level with the number');
});

test('the fields that a widget makes, or has yet to take over, look as plain ones do', async ({ live: form }) => {
  const group = (id: string, attributes: string): string => `<div class="fs-group" id="${id}">${select(attributes)}<button type="button">Go</button></div>`;
  await openWidgets(form, WIDGETS, [
    field('refused', '<input aria-invalid="true">'),
    field('alt', `<input aria-invalid="true" ${as(FLATPICKR, { altInput: true })}>`),
    field('phone', `<input aria-invalid="true" ${as(FLATPICKR, { altInput: true, phone: true })}>`),
    field('accepted', `<input aria-invalid="false" ${as(FLATPICKR, { altInput: true })}>`),
    field('from', `<input ${as(FLATPICKR, { plugins: { range: { input: '#to-control' } } })}>`),
    field('to', '<input>'),
    field('fixed', '<input readonly>'),
    field('tags', `<input readonly value="Lima,Lyon" ${as(TOM_SELECT, { plugins: ['remove_button', 'clear_button'] })}>`),
    ...[true, false].map((isLeft) => field(`left-${isLeft}`, select(`multiple ${as(CHOICES, { removeItemButtonAlignLeft: isLeft })}`, 'Lima'))),
    group('plain', ''),
    group('waiting', 'class="select2"'),
  ].join(''), { width: 640, after: 'form { display: grid; grid: auto-flow 80px / 288px 288px; gap: 16px; align-items: start } form > div[id] { margin: 0 }' });
  const frame = (selector: string) => styles(form, selector, 'borderTopColor', 'borderBottomColor', 'backgroundColor', 'boxShadow');
  const page = await form.picture();

  expect(await form.showing('#phone [type="date"]')).toHaveLength(1);
  for (const id of ['alt', 'phone']) expect(await frame(`#${id} input`), id).toEqual(await frame('#refused input'));
  expect(await frame('#accepted input')).toEqual(await frame('#from input'));

  expect(await form.get('#to input').matches('[readonly]')).toBe(true);
  await expectSame(await form.get('#to input').cutFrom(page), await form.get('#from input').cutFrom(page), 'the last day of a range');

  await form.get('#tags .ts-control').hover();
  expect(await frame('#tags .ts-control')).toEqual(await frame('#fixed input'));
  expect([(await form.showing('#tags .item')).length, await form.showing('#tags :is(.remove, .clear-button)')]).toEqual([2, []]);

  const [left, right] = [`#left-true ${CHOICES.tag}`, `#left-false ${CHOICES.tag}`];
  expect((await form.get(`${left} button`).box()).right).toBeLessThanOrEqual((await form.get(left).words()).left + 0.5);
  expect((await form.get(`${right} button`).box()).left).toBeGreaterThanOrEqual((await form.get(right).words()).right - 0.5);
  expectNear((await form.get(left).box()).width, (await form.get(right).box()).width, 'the width of a tag');

  await expectSame(await form.get('#waiting').cutFrom(page), await form.get('#plain').cutFrom(page), 'a select that waits for Select2');
  expect(await complaints(form)).toEqual([]);
});

test('the plugins of flatpickr and Tom Select are readable in dark', async ({ live: form }) => {
  const groups = '<optgroup label="Africa"><option>Nairobi</optgroup><optgroup label="Asia"><option>Osaka</optgroup>';
  await openWidgets(form, [FLATPICKR_WITH_PLUGINS, TOM_SELECT], [
    field('columns', `<select ${as(TOM_SELECT, { plugins: { dropdown_header: { title: 'Towns' }, optgroup_columns: {} } })}>${groups}</select>`),
    field('day', `<input ${as(FLATPICKR, { inline: true, plugins: { confirmDate: { showAlways: true } } })}>`),
    field('month', `<input ${as(FLATPICKR, { inline: true, plugins: { monthSelect: {} } })}>`),
  ].join(''), { scheme: 'dark', width: 680, after: 'form { display: grid; grid: 240px auto / 1fr 1fr; column-gap: 16px } #day { grid-row: span 2 }' });
  await form.get('[aria-label^="May"]').click();
  const months = await boxes(form, '.flatpickr-monthSelect-month');
  expect([new Set(months.map(({ left }) => left)).size, new Set(months.map(({ top }) => top)).size], 'columns and rows of months').toEqual([3, 4]);
  expect(await form.get('.flatpickr-monthSelect-month.selected').colour('background-color')).toEqual(await form.token('--fs-accent'));

  const list = await openPopup(form, TOM_SELECT, form.get(TOM_SELECT.frame));
  const page = await form.picture();
  for (const selector of ['.flatpickr-monthSelect-month', '.flatpickr-monthSelect-month.selected', '.flatpickr-confirm', '.dropdown-header', '.dropdown-header-close', '.optgroup-header']) {
    const part = form.get(selector);
    expect(contrast(await part.colour(), (await part.cutFrom(page)).background()), selector).toBeGreaterThanOrEqual(4.5);
    expect(await part.style('opacity'), selector).toBe('1');
  }
  expect([await form.get('.dropdown-header').foot(), await form.get('.optgroup').colour('border-right-color')], 'the rules').toEqual([await list.border(), await list.border()]);
  expect(await form.get('.flatpickr-confirm path:last-child').colour('fill'), 'the tick').toEqual(await form.get('.flatpickr-confirm').colour());
});
