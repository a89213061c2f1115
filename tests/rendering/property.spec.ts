import fc from 'fast-check';
import { CONTROLS } from '../../demo/catalogue.ts';
import { parseColour } from '../../tools/driver/colour.ts';
import { expect, test } from '../harness/test.ts';

const WRAPPERS = [
  (label, html) => `<label>${label}</label>${html}`,
  (label, html) => `${html}<label>${label}</label>`,
  (label, html) => `<label>${label} ${html}</label>`,
  (label, html) => `<p><label>${label}</label><input type="hidden">${html}</p>`,
  (label, html) => `<ul><li><label>${label}</label>${html}</li></ul>`,
  (label, html) => `<table><tr><td><label>${label}</label>${html}</td></tr></table>`,
  (label, html) => `<fieldset><legend>${label}</legend>${html}</fieldset>`,
  (label, html) => `<div class="fs-field fs-float"><label>${label}</label>${html}</div>`,
  (label, html) => `<div class="fs-group"><span>$</span>${html}</div>`,
  ...['fs-field', 'fs-grid', 'fs-inline', 'fs-horizontal', 'fs-large'].map((name) => (label, html) => `<div class="${name}"><label>${label}</label>${html}</div>`),
];

const fields = fc.record({
  control: fc.constantFrom(...CONTROLS.filter(({ kind }) => !['button', 'gauge', 'output'].includes(kind))),
  attributes: fc.subarray(['required', 'disabled', 'readonly', 'hidden', 'aria-invalid="true"', 'placeholder="Example"'], { maxLength: 3 }),
  filled: fc.boolean(),
  shouting: fc.boolean(),
  label: fc.constantFrom('Name', 'A label of a good many words, which has to wrap'),
  wrapper: fc.constantFrom(...WRAPPERS),
  dir: fc.constantFrom('ltr', 'rtl'),
});

/** The one that the user fills in. Only a text field or a select takes the same keys in every engine. */
const edited = fc
  .tuple(fields, fc.constantFrom(...CONTROLS.filter(({ kind }) => ['text', 'select'].includes(kind))), fc.constantFrom('required', 'required', 'required aria-invalid="true"', ''))
  .map(([field, control, attributes]) => ({ ...field, control, attributes: attributes.split(' '), filled: false, isEdited: true }));

const pages = fc.record({ edited, fields: fc.array(fields, { minLength: 3, maxLength: 9 }), scheme: fc.constantFrom('light', 'dark'), submit: fc.boolean() });

function markup({ control, attributes, filled, shouting, label, wrapper, dir }, index): string {
  const own = control.html(`f${index}`, attributes.join(' '), filled);
  return `<section dir="${dir}">${wrapper(label, shouting ? own.replace(/type="[^"]*"/, (type) => type.toUpperCase()) : own)}</section>`;
}

/** The promised order: disabled, the server's error, the browser's error, success. */
function promised({ control, attributes, filled, isEdited }, submitted: boolean, seen): string {
  if (attributes.includes('disabled')) return 'plain';
  if (attributes.includes('aria-invalid="true"')) return 'error';
  if (isEdited) return attributes.includes('required') ? 'success' : 'plain';
  if (!submitted || !seen.validates) return 'plain';
  if (!seen.valid) return 'error';
  // Engines differ on whether a submit makes an unedited field :user-valid.
  return seen.userValid && attributes.includes('required') && filled && ['text', 'date', 'select', 'list'].includes(control.kind) ? 'success' : 'plain';
}

test('random mixes of control, attributes, wrapper, direction and scheme keep the promises', async ({ form }) => {
  const property = fc.asyncProperty(pages, async (page) => {
    const all = [page.edited, ...page.fields];
    await form.open(`<p><button>Send</button></p>${all.map(markup).join('')}`, { width: 320 });
    await form.setScheme(page.scheme);
    await form.get('#f0').run((control) => control.focus());
    await form.tab.type(page.edited.control.typed);
    await form.leave();
    if (page.submit) await form.submit();
    // Once the page has scrolled, Chromium may give a click on its corner to the field beside that.
    await form.tab.evaluate('document.activeElement.blur()');
    const looks = { [String(await form.token('--fs-invalid'))]: 'error', [String(await form.token('--fs-valid'))]: 'success' };
    const rendered = await form.get('form').run((root) =>
      [...root.querySelectorAll('[name]')].map((element) => ({
        edge: getComputedStyle(element).borderTopColor,
        icon: getComputedStyle(element).backgroundImage.includes('radial') || getComputedStyle(element.parentNode.querySelector('legend') ?? element).backgroundImage.includes('radial') || getComputedStyle(element, '::after').backgroundImage.includes('radial'),
        height: element.getBoundingClientRect().height,
        validates: element.willValidate,
        valid: element.validity.valid,
        userValid: element.matches(':user-valid'),
      })),
    );
    all.forEach((field, index) => {
      const [seen, name] = [rendered[index], markup(field, index)];
      expect(seen.height > 0, `shows unless hidden: ${name}`).toBe(!field.attributes.includes('hidden'));
      if (field.attributes.includes('hidden')) return;
      const look = seen.icon ? 'error' : (looks[String(parseColour(seen.edge))] ?? 'plain');
      const expected = promised(field, page.submit, seen);
      expect(look, name).toBe(expected);
      expect(seen.icon, `an icon goes with the error: ${name}`).toBe(expected === 'error');
    });
    const isPraised = promised(page.edited, page.submit, rendered[0]) === 'success';
    const tick = (await form.get('#f0').picture()).inset(4).find(await form.token('--fs-valid'), 40);
    expect(tick.length > 12, `a tick goes with success: ${markup(page.edited, 0)}`).toBe(isPraised);
    expect(await form.overflow()).toBe(0);
  });
  await fc.assert(property, { seed: Number(process.env.FORMSHEET_SEED ?? 1), numRuns: 25, endOnFailure: true });
});
