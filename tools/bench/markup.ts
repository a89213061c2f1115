/** One mixed form, in the markup of each library. */

type Kind = 'email' | 'text' | 'select' | 'checkbox' | 'textarea';

/** The classes that a library wants. */
export type Classes = Partial<Record<Kind | 'form' | 'field' | 'label' | 'hint' | 'message' | 'button', string>>;

const KINDS: Kind[] = ['email', 'text', 'select', 'checkbox', 'textarea'];

const classed = (name: string | undefined): string => (name ? ` class="${name}"` : '');

function control(kind: Kind, index: number, classes: Classes = {}): string {
  const shared = `id="f${index}" name="f${index}"${classed(classes[kind])}`;
  if (kind === 'select') return `<select ${shared} required><option value="">Choose</option><option>One</option><option>Two</option></select>`;
  if (kind === 'textarea') return `<textarea ${shared} rows="2"></textarea>`;
  return `<input ${shared} type="${kind}" required${kind === 'checkbox' ? '' : ' placeholder=" "'}>`;
}

function form(count: number, field: (kind: Kind, index: number) => string, classes: Classes = {}): string {
  const fields = Array.from({ length: count }, (_, index) => field(KINDS[index % KINDS.length] ?? 'text', index));
  return `<form${classed(classes.form)}>${fields.join('\n')}<button data-fs-gate${classed(classes.button)}>Send</button></form>`;
}

function labelled(kind: Kind, index: number, classes: Classes = {}): string {
  const parts = [`<label for="f${index}"${classed(classes.label)}>Field ${index}</label>`, control(kind, index, classes)];
  return (kind === 'checkbox' ? parts.toReversed() : parts).join('');
}

/** Fields with a label, a hint and a message each, and a gate. */
export function mixedForm(count: number, classes: Classes, message = `<div${classed(classes.message)}>Check this field.</div>`): string {
  const field = (kind: Kind, index: number): string =>
    `<div${classed(classes.field)}>${labelled(kind, index, classes)}<small${classed(classes.hint)}>A line of help.</small>${message}</div>`;
  return form(count, field, classes);
}

const MESSAGES = '<div class="fs-errors"><p data-fs-when="missing">Fill in this field.</p><p data-fs-when="invalid">Check this field.</p></div>';

/** Formsheet's own markup, and two shapes with no classes. */
export const SHAPES = {
  fields: (count: number): string => mixedForm(count, { field: 'fs-field', hint: 'fs-hint' }, MESSAGES),
  'bare siblings': (count: number): string => form(count, labelled),
  Django: (count: number): string =>
    form(count, (kind, index) => `<div><label for="f${index}">Field ${index}:</label><div class="helptext" id="h${index}">A line of help.</div>${control(kind, index)}</div>`),
};

/** A page of about this many elements, none of them a form's. */
export function prose(elements: number): string {
  return '<div><p>Words with <a href="#">a link</a> and <small>small print</small>.</p><ul><li>An item</li><li>Another</li></ul><br></div>'.repeat(elements / 8);
}
