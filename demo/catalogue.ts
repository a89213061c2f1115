/** The one list of controls and states. The site shows it, and the tests walk it. */

export type Kind = 'text' | 'date' | 'select' | 'list' | 'choice' | 'range' | 'color' | 'file' | 'button' | 'gauge' | 'output';

export interface Control {
  name: string;
  kind: Kind;
  /** Its markup, given an id, more attributes, and whether it holds a value. */
  html: (id: string, attributes: string, filled: boolean) => string;
  /** What a user types to give it a value. */
  typed?: string;
  /** Attributes under which its value is too high. */
  limit?: string;
}

export type Look = 'rest' | 'hover' | 'press' | 'focus' | 'error' | 'range' | 'success' | 'checked' | 'disabled' | 'readonly' | 'placeholder';

export interface State {
  name: string;
  look: Look;
  appliesTo: (control: Control) => boolean;
  attributes?: (control: Control) => string;
  filled?: boolean;
  /** Attributes for the element around the field. */
  around?: string;
  /** What the user must do. The site shows the states that need nothing. */
  action?: 'hover' | 'press' | 'tab' | 'submit' | 'fill';
}

function input(name: string, kind: Kind, own: string, value: string, more: Partial<Control> = {}): Control {
  const held = kind === 'choice' ? 'checked' : value && `value="${value}"`;
  const html: Control['html'] = (id, attributes, filled) => `<input id="${id}" name="${id}" ${own} ${filled ? held : ''} ${attributes}>`;
  return { name, kind, html, ...(kind === 'text' && { typed: value }), ...more };
}

function select(name: string, kind: Kind, own: string, first: string): Control {
  const options = (filled: boolean): string => `${first}<option ${filled ? 'selected' : ''}>Lisbon</option><option>Nairobi</option><option>Osaka</option>`;
  return { name, kind, typed: 'L', html: (id, attributes, filled) => `<select id="${id}" name="${id}" ${own} ${attributes}>${options(filled)}</select>` };
}

function element(name: string, kind: Kind, tag: string, own: string, content = ''): Control {
  return { name, kind, html: (id, attributes) => `<${tag} id="${id}" ${own} ${attributes}>${content}</${tag}>` };
}

const suggestions = input('Suggestions', 'text', 'type="text"', 'Lisbon');
const zones = 'low="0.3" high="0.7" optimum="1"';

export const CONTROLS: Control[] = [
  input('Text', 'text', 'type="text"', 'Lisbon'),
  input('Email', 'text', 'type="email"', 'hi@example.com'),
  input('Password', 'text', 'type="password" autocomplete="current-password"', 'correct horse'),
  input('Phone', 'text', 'type="tel"', '020 7946 0000'),
  input('Address', 'text', 'type="url"', 'https://a.example'),
  input('Search', 'text', 'type="search"', 'Lisbon'),
  input('Number', 'text', 'type="number"', '42', { limit: 'max="10"' }),
  {
    ...suggestions,
    html: (id, attributes, filled) =>
      `${suggestions.html(id, `list="${id}-list" ${attributes}`, filled)}<datalist id="${id}-list"><option value="Osaka"></option></datalist>`,
  },
  {
    name: 'Textarea',
    kind: 'text',
    typed: 'Lisbon',
    html: (id, attributes, filled) => `<textarea id="${id}" name="${id}" rows="2" ${attributes}>${filled ? 'Lisbon' : ''}</textarea>`,
  },
  input('Date', 'date', 'type="date"', '2030-06-15', { limit: 'max="2030-01-01"', typed: '06152030' }),
  input('Time', 'date', 'type="time"', '10:30', { limit: 'max="09:00"', typed: '1030A' }),
  input('Date and time', 'date', 'type="datetime-local"', '2030-06-15T10:30', { limit: 'max="2030-01-01T00:00"' }),
  input('Month', 'date', 'type="month"', '2030-06', { limit: 'max="2030-01"' }),
  input('Week', 'date', 'type="week"', '2030-W24', { limit: 'max="2030-W01"' }),
  select('Select', 'select', '', '<option value="">Choose</option>'),
  select('List box', 'list', 'multiple size="3"', ''),
  input('Checkbox', 'choice', 'type="checkbox"', ''),
  input('Radio', 'choice', 'type="radio"', ''),
  input('Switch', 'choice', 'type="checkbox" role="switch"', ''),
  input('Range', 'range', 'type="range" value="60"', ''),
  input('Color', 'color', 'type="color" value="#e08a1e"', ''),
  input('File', 'file', 'type="file"', ''),
  element('Button', 'button', 'button', 'type="button"', 'Preview'),
  input('Input button', 'button', 'type="button" value="Preview"', ''),
  element('Submit', 'button', 'button', 'type="submit"', 'Send'),
  input('Input submit', 'button', 'type="submit" value="Send"', ''),
  element('Reset', 'button', 'button', 'type="reset"', 'Reset'),
  element('Output', 'output', 'output', '', '1,280.00'),
  element('Progress', 'gauge', 'progress', 'value="0.6"'),
  element('Progress with no value', 'gauge', 'progress', ''),
  element('Meter at its best', 'gauge', 'meter', `value="0.85" ${zones}`),
  element('Meter in between', 'gauge', 'meter', `value="0.5" ${zones}`),
  element('Meter at its worst', 'gauge', 'meter', `value="0.2" ${zones}`),
];

const of = (...kinds: Kind[]) => (control: Control): boolean => kinds.includes(control.kind);
const requirable = of('text', 'date', 'select', 'list', 'choice', 'file');
const submittable = (control: Control): boolean => requirable(control) || of('range', 'color')(control);
const operable = (control: Control): boolean => submittable(control) || control.kind === 'button';
const holdsValue = of('text', 'date', 'select', 'list');
const required = (): string => 'required';
const refused = (): string => 'aria-invalid="true"';

export const STATES: State[] = [
  { name: 'At rest', look: 'rest', appliesTo: () => true },
  { name: 'Filled', look: 'rest', appliesTo: holdsValue, filled: true },
  { name: 'Checked', look: 'checked', appliesTo: of('choice'), filled: true },
  { name: 'Placeholder', look: 'placeholder', appliesTo: of('text'), attributes: () => 'placeholder="Type here"' },
  { name: 'Required', look: 'rest', appliesTo: requirable, attributes: required },
  { name: 'Hovered', look: 'hover', appliesTo: operable, action: 'hover' },
  { name: 'Pressed', look: 'press', appliesTo: of('button', 'range'), action: 'press' },
  { name: 'Focused', look: 'focus', appliesTo: operable, action: 'tab' },
  { name: 'Left empty', look: 'error', appliesTo: requirable, attributes: required, action: 'submit' },
  { name: 'Completed', look: 'success', appliesTo: (control) => Boolean(control.typed) || control.kind === 'file', attributes: required, action: 'fill' },
  { name: 'Valid from the start', look: 'success', appliesTo: holdsValue, attributes: required, filled: true, around: 'data-fs-validate="eager"' },
  { name: 'Invalid from the start', look: 'error', appliesTo: requirable, attributes: required, around: 'data-fs-validate="eager"' },
  { name: 'Verdicts off', look: 'rest', appliesTo: requirable, attributes: required, around: 'data-fs-validate="off"', action: 'submit' },
  { name: 'Out of range', look: 'range', appliesTo: (control) => Boolean(control.limit), attributes: (control) => control.limit ?? '', filled: true },
  { name: 'Refused by the server', look: 'error', appliesTo: submittable, attributes: refused, filled: true },
  { name: 'Refused and focused', look: 'focus', appliesTo: submittable, attributes: refused, action: 'tab' },
  { name: 'Read-only', look: 'readonly', appliesTo: of('text', 'date'), attributes: () => 'readonly', filled: true },
  { name: 'Disabled', look: 'disabled', appliesTo: operable, attributes: () => 'disabled', filled: true },
];

export function statesOf(control: Control): State[] {
  return STATES.filter((state) => state.appliesTo(control));
}

/** One labelled control in one state. */
export function specimen(control: Control, state: State, id: string): string {
  const html = control.html(id, state.attributes?.(control) ?? '', state.filled ?? false).replaceAll(/ +(?=[ >])/g, '');
  const label = `<label for="${id}">${state.name}</label>`;
  const field = control.kind === 'button' ? html : control.kind === 'choice' ? html + label : label + html;
  return `<div ${state.around ?? ''}>${field}</div>`.replace('<div >', '<div>');
}

/** The files in `demo/patterns/`, in the order of the pictures. The docs quote them, and the tests use them. */
export const PATTERNS: Record<string, string> = {
  messages: 'A message for each cause',
  warning: 'Warning',
  gate: 'Submit gate',
  marks: 'Optional and default marks',
  summary: 'Summary and confirmation',
  picker: 'Rich select',
  grid: 'Grid',
  columns: 'Columns of your own',
  horizontal: 'Labels beside controls',
  inline: 'Rows',
  toolbar: 'Toolbar',
  table: 'Table',
  sizes: 'Sizes',
  buttons: 'Kinds of button',
  actions: 'Placing buttons',
  'link-button': 'Links as buttons',
  'icon-button': 'Icon buttons',
  link: 'Buttons as links',
  'button-states': 'Pressed and unavailable buttons',
  group: 'Groups',
  pager: 'Pager',
  composer: 'Composer',
  inset: 'Icons and buttons in a field',
  code: 'One-time code',
  float: 'Floating labels',
  segmented: 'Segmented control',
  cards: 'Choice cards',
  'cards-list': 'Cards as a list',
  rating: 'Star rating',
  chips: 'Chips',
  swatches: 'Colour swatches',
  matrix: 'Survey grid',
  setting: 'Settings rows',
  steps: 'Steps',
  reveal: 'Reveal',
  'reveal-select': 'Reveal by a select',
  dialog: 'Dialog',
  ticks: 'Ticks on a slider',
  vertical: 'Upright slider',
  drop: 'Drop target',
  grow: 'Growing textarea',
  panel: 'Panel',
  section: 'Section',
  fold: 'Fold',
  tabs: 'Tabs',
  sticky: 'Sticky bar',
  end: 'At the end of a label',
  notice: 'Notice',
  review: 'Review',
  tags: 'Tags',
  stack: 'Table that stacks',
  fit: 'Natural width',
};
