/** The widgets with their adapters, each judged beside a plain control on the same page. */
import { contrast } from '../../tools/driver/colour.ts';
import { LIBRARY } from '../harness/form.ts';
import type { Form, PageOptions } from '../harness/form.ts';
import type { Part } from '../harness/part.ts';
import { expect, expectSame } from '../harness/test.ts';
import { complaints, test } from '../support/apps.ts';
import { styles } from '../support/frameworks.ts';
import { as, CHOICES, field, FLATPICKR, OLDER_SELECT2, openPopup, openWidgets, select, SELECT2, soon, TELEPHONE, TOM_SELECT, WIDGETS } from '../support/widgets.ts';
import type { SelectWidget } from '../support/widgets.ts';

const EDGE = ['borderTopColor', 'borderBottomColor', 'borderTopLeftRadius', 'boxShadow', 'outlineStyle'];
const RING = [...EDGE, 'outlineColor', 'outlineWidth', 'outlineOffset'];
const SHEET = ['backgroundColor', 'color', 'borderTopColor', 'borderBottomWidth', 'boxShadow'];

/** No engine lets a test measure its open picker, which has a dialog's sheet and a list box's rows. */
const MODELS = `<div style="position: fixed; top: 100%">
  <dialog class="fs-dialog" open></dialog><select multiple id="list-box"><option>Lima</option></select>
  <fieldset class="fs-chips"><label><input type="checkbox" checked> Lima</label></fieldset>
</div>`;

const BRANDED: PageOptions = { scheme: 'dark', sheets: [LIBRARY, '/dist/themes/sturdy.css'], after: ':root { --fs-accent: #d6a; --fs-radius: 3px }' };

/** The attributes of a control and of its wrapper, and its value. */
const STATES = {
  required: ['required', '', 'Lyon'],
  empty: ['required', 'class="fs-field"', ''],
  refused: ['aria-invalid="true"', 'class="fs-field"', 'Lima'],
  warned: ['', 'class="fs-field"', 'Lima'],
  disabled: ['disabled', '', 'Lima'],
  small: ['', 'class="fs-field fs-small"', 'Lima'],
  large: ['disabled', 'class="fs-field fs-large"', 'Lima'],
};

/** Without their buttons to clear, which a plain select lacks. */
const BARE = { plugins: [], removeItemButton: false, allowClear: false };

for (const [name, page] of Object.entries<PageOptions>({ 'by default': {}, 'in a dark theme from right to left': { ...BRANDED, dir: 'rtl' } })) {
  test(`a closed widget and its label have a plain field's pixels in each state, ${name}`, async ({ live: form }) => {
    const cells = Object.entries(STATES).flatMap(([state, [own, wrapper, value]]) => [
      field(`plain-${state}`, select(own, value), wrapper),
      ...[TOM_SELECT, CHOICES, SELECT2].map((widget) => field(`${widget.name}-${state}`, select(`${own} ${as(widget, BARE)}`, value), wrapper)),
      field(`flatpickr-${state}`, `<input ${own} placeholder="Choose" ${as(FLATPICKR)} data-shown="${value}">`, wrapper),
      field(`tel-${state}`, `<input type="tel" ${own}>`, wrapper),
      field(`intl-tel-input-${state}`, `<input type="tel" ${own} ${as(TELEPHONE)}>`, wrapper),
    ]);
    cells.push(field('text-empty', '<input required list="towns" placeholder="Choose">', STATES.empty[1]));
    const grid = 'form { display: grid; grid: auto-flow 132px / repeat(4, 152px) } form > section { padding: 8px } form > section, section > div[id] { margin: 0 }';
    await openWidgets(form, WIDGETS, cells.map((cell) => `<section>${cell}</section>`).join(''), { ...page, width: 640, after: `${page.after ?? ''} ${grid}` });
    // An error beats a warning, and the large field, which is disabled, shows none.
    await form.get('form').run((element) => element.querySelectorAll('[id$="-warned"], [id$="-refused"], [id$="-large"]').forEach((cell) => cell.insertAdjacentHTML('beforeend', '<p class="fs-warning">Far</p>')));
    // The same words as the select's, which flatpickr would refuse as a date.
    await form.get('form').run((element) => element.querySelectorAll('[data-shown]').forEach((input) => (input.value = input.dataset.shown)));

    const whole = await form.picture();
    const boxes = await form.get('form').run((element) => Object.fromEntries([...element.querySelectorAll('section > div')].map((cell) => {
      const { x, y, height } = cell.getBoundingClientRect();
      return [cell.id, { x: x - 4, y: Math.round(y + scrollY), height }];
    })));
    const cut = (id: string, from = 0) => whole.crop({ x: boxes[id].x + from, y: boxes[id].y, width: 144 - from, height: 92 });
    for (const state of Object.keys(STATES)) {
      for (const { name: widget } of WIDGETS) {
        // These two show an input's placeholder, which WebKit sets a pixel below a select's words.
        const isText = state === 'empty' && [TOM_SELECT.name, FLATPICKR.name].includes(widget);
        // The flag and the code take the left of the telephone field.
        const [model, from] = widget === TELEPHONE.name ? ['tel', 108] : [isText ? 'text' : 'plain', 0];
        await expectSame(cut(`${widget}-${state}`, from), cut(`${model}-${state}`, from), `${widget}, ${state}`, { tolerance: 8 });
        expect(boxes[`${widget}-${state}`].height, `${widget}, ${state}`).toBeCloseTo(boxes[`${model}-${state}`].height, 0);
      }
    }
    for (const state of ['required', 'empty']) expect(await form.get(`#intl-tel-input-${state} label`).mark()).toBe('*');
    expect(await complaints(form)).toEqual([]);
  });
}

/** A popup stands as far from its field as our picker does, on our sheet, and inside the page. */
async function expectOurSheet(form: Form, frame: Part, popup: Part): Promise<void> {
  const [above, below] = [await frame.box(), await popup.box()];
  expect(Math.abs(below.top - above.bottom - 6), 'from the field').toBeLessThanOrEqual(1);
  expect(await styles(form, popup.selector, ...SHEET)).toEqual(await styles(form, 'dialog', ...SHEET));
  expect([below.left >= 0, below.right <= (await form.get('body').box()).right]).toEqual([true, true]);
}

async function expectOurRow(form: Form, row: Part): Promise<void> {
  const option = form.get('#list-box option');
  for (const property of ['padding-left', 'border-top-left-radius', 'font-size']) expect(await row.style(property), property).toBe(await option.style(property));
  expect((await row.box()).height).toBeCloseTo(Number.parseFloat(await option.style('min-height')), 0);
}

async function useSelect(form: Form, widget: SelectWidget, ring: string[]): Promise<void> {
  const [one, many] = [form.get(`#${widget.name} ${widget.frame}`), form.get(`#${widget.name}-tags ${widget.frame}`)];
  const rows = `${widget.popup} ${widget.row}`;
  const { height } = await one.box();

  const popup = await openPopup(form, widget, one);
  await expectOurSheet(form, one, popup);
  expect(await styles(form, one.selector, ...RING), 'the ring').toEqual(ring);
  await expectOurRow(form, form.get(rows));
  await form.tab.type('nai');
  await soon(() => form.showing(rows)).toEqual(['Nairobi']);
  await form.tab.press('Enter');
  await soon(() => form.showing(widget.popup)).toEqual([]);
  expect(await one.run((element) => element.innerText)).toContain('Nairobi');

  await form.get(`${one.selector} ${widget.clear}`).click();
  await soon(() => form.get(`#${widget.name}-control`).run((control) => control.value)).toBe('');
  await form.leave();

  const tags = `${many.selector} ${widget.tag}`;
  const chip = ['backgroundColor', 'borderTopWidth', 'borderTopLeftRadius'];
  expect(await form.get(tags).border()).toEqual(await form.get('.fs-chips input').border());
  expect(await styles(form, tags, ...chip)).toEqual(await styles(form, '.fs-chips input', ...chip));
  expect(await styles(form, tags, 'fontSize', 'fontWeight')).toEqual(await styles(form, '.fs-chips label', 'fontSize', 'fontWeight'));
  expect((await many.box()).height, 'one line of tags').toBeCloseTo(height, 0);
  const remove = form.get(`${tags} ${widget.remove}`);
  expect(await remove.box()).toMatchObject({ width: 24, height: 24 });
  await remove.click();
  await soon(async () => (await form.showing(tags)).length).toBe(1);
  await form.leave();
  await soon(() => form.showing(widget.popup)).toEqual([]);
}

for (const widgets of [[TOM_SELECT, CHOICES, SELECT2], [OLDER_SELECT2]]) {
  test(`${widgets.map(({ sheet }) => sheet.split('/')[0]).join(', ')}: open, type, choose, clear, remove a tag and submit empty`, async ({ live: form }) => {
    // Tom Select's list goes to `body` here, as Select2's always does.
    const pairs = widgets.map((widget) => {
      const start = as(widget, widget === TOM_SELECT ? { dropdownParent: 'body' } : {});
      return field(widget.name, select(`required ${start}`), 'class="fs-field"') + field(`${widget.name}-tags`, select(`multiple ${start}`, 'Lima', 'Osaka'), 'class="fs-field"');
    });
    const grid = 'form { display: grid; grid: auto-flow 80px / 1fr 1fr; column-gap: 16px; align-items: start }';
    const plain = field('plain', select('required'), 'class="fs-field"');
    await openWidgets(form, widgets, `${plain}<button>Send</button>${pairs.join('')}${MODELS}`, { ...BRANDED, width: 640, after: BRANDED.after + grid });
    const frames = widgets.map(({ name, frame }) => `#${name} ${frame}`).join();
    expect(await styles(form, frames, ...EDGE), 'no error yet').toEqual(await styles(form, '#plain select', ...EDGE));
    await form.get('#plain select').tabTo();
    const ring = await styles(form, '#plain select', ...RING);

    for (const widget of widgets) await test.step(widget.name, () => useSelect(form, widget, ring));

    await form.submit();
    await soon(() => form.get('#plain select').border()).toEqual(await form.token('--fs-invalid'));
    await soon(() => styles(form, frames, ...EDGE)).toEqual(await styles(form, '#plain select', ...EDGE));
    expect(form.site.submissions).toEqual([]);
    expect(await complaints(form)).toEqual([]);
  });
}

test('flatpickr and intl-tel-input at 320px: submit empty, open, type, choose and clear', async ({ live: form }) => {
  const html = field('day', `<input ${as(FLATPICKR, { altInput: true, altFormat: 'j M' })}>`) + field('phone', `<input type="tel" required ${as(TELEPHONE)}>`) +
    field('typed', `<input required ${as(FLATPICKR, { allowInput: true })}>`) + field('plain', '<input required>');
  await openWidgets(form, [FLATPICKR, TELEPHONE], `${html}<button>Send</button>${MODELS}`, { ...BRANDED, width: 320 });
  const [day, phone, accent] = [form.get(`#day ${FLATPICKR.frame}`), form.get('#phone-control'), await form.token('--fs-accent')];
  const editable = [...EDGE, 'backgroundColor', 'borderTopStyle'];
  expect(await day.matches('[readonly]')).toBe(true);
  expect(await styles(form, day.selector, ...editable), 'it looks as if it can be changed').toEqual(await styles(form, '#plain input', ...editable));

  await form.submit();
  await soon(() => styles(form, '#phone-control, #typed input, #plain input', 'borderTopColor')).toHaveLength(1);
  expect(await phone.border()).toEqual(await form.token('--fs-invalid'));

  await expectOurSheet(form, day, await openPopup(form, FLATPICKR, day));
  const [month, year] = [await form.get('.open select').box(), await form.get('.open .cur-year').box()];
  expect(month.y + month.height / 2, 'the month is level with the year').toBeCloseTo(year.y + year.height / 2, 0);
  const eighteenth = form.get('.open [aria-label="March 18, 2026"]');
  await eighteenth.click();
  expect(await day.run((input) => input.value)).toBe('18 Mar');
  await openPopup(form, FLATPICKR, day);
  expect(await eighteenth.colour('background-color')).toEqual(accent);
  expect(contrast(await eighteenth.colour(), accent)).toBeGreaterThan(4.5);
  await form.tab.press('Backspace');
  expect(await day.run((input) => input.value)).toBe('');
  await form.leave();

  const [flag, number] = [await form.get('.iti__selected-country .iti__flag').box(), await phone.box()];
  expect(flag.y + flag.height / 2, 'the flag is level with the number').toBeCloseTo(number.y + number.height / 2, 0);
  await expectOurSheet(form, phone, await openPopup(form, TELEPHONE, form.get('.iti__selected-country')));
  await expectOurRow(form, form.get('.iti__country'));
  await form.tab.type('ken');
  await soon(() => form.showing('.iti__country')).toHaveLength(1);
  await form.tab.press('Enter');
  await form.tab.type('712');
  expect([await form.showing('.iti__selected-dial-code'), await phone.run((input) => input.value)]).toEqual([['+254'], '712']);
  expect(await phone.border()).not.toEqual(await form.token('--fs-invalid'));
  expect([await form.overflow(), await complaints(form)]).toEqual([0, []]);
});

test('a widget keeps the mark of a label around it, joins a group, and yields to an id and a class', async ({ live: form }) => {
  const widgets = [TOM_SELECT, CHOICES, SELECT2];
  const html = widgets.map((widget) => `<label id="${widget.name}">Town ${select(`required ${as(widget)}`)}</label>
    <div class="fs-group" id="${widget.name}-group">${select(as(widget))}<button>Go</button></div>`);
  const after = widgets.map(({ name, frame }) => `#${name} ${frame} { border-radius: 1px }`).join('');
  await openWidgets(form, widgets, `${html.join('')}<label id="plain">Town ${select('required')}</label>`, { after });
  const { radius } = await form.sizes();
  const plain = await form.get('#plain').box();
  for (const { name, frame } of widgets) {
    const [label, member] = [form.get(`#${name}`), form.get(`#${name}-group ${frame}`)];
    expect([await label.mark(), await form.get(`#${name} ${frame}`).style('border-radius')], name).toEqual(['*', '1px']);
    expect((await label.box()).height, name).toBeCloseTo(plain.height, 0);
    expect(await member.style('border-radius'), name).toBe(`${radius}px 0px 0px ${radius}px`);
    const [left, button] = [await member.box(), await form.get(`#${name}-group > button`).box()];
    expect([left.right - button.left, left.top - button.top], name).toEqual([expect.closeTo(1, 0), expect.closeTo(0, 0)]);
  }
});
