/** The real widgets from npm, on a page with their own stylesheets. */
import { LIBRARY } from '../harness/form.ts';
import type { Form, PageOptions } from '../harness/form.ts';
import type { Part } from '../harness/part.ts';
import { expect } from '../harness/test.ts';
import { start } from './apps.ts';

export interface Widget {
  /** Its adapter's name. */
  name: string;
  sheet: string;
  /** Those of its plugins. */
  moreSheets?: string[];
  /** The element that is drawn as the field. */
  frame: string;
  /** Its list or calendar, while open. */
  popup: string;
}

export interface SelectWidget extends Widget {
  row: string;
  tag: string;
  /** The buttons that remove a tag, and that empty a single select. */
  remove: string;
  clear: string;
}

export const TOM_SELECT: SelectWidget = {
  name: 'tom-select', sheet: 'tom-select/dist/css/tom-select.css', frame: '.ts-control', popup: '.ts-dropdown[style*="block"]',
  row: '.option', tag: '.item', remove: '.remove', clear: '.clear-button',
};
export const CHOICES: SelectWidget = {
  name: 'choices', sheet: 'choices.js/public/assets/styles/choices.css', frame: '.choices__inner', popup: '.choices__list--dropdown.is-active',
  row: '.choices__item', tag: '.choices__list--multiple > *', remove: '.choices__button', clear: '.choices__button',
};
export const SELECT2: SelectWidget = {
  name: 'select2', sheet: 'select2/dist/css/select2.css', frame: '.select2-selection', popup: '.select2-dropdown',
  row: '.select2-results__option', tag: '.select2-selection__choice', remove: '.select2-selection__choice__remove', clear: '.select2-selection__clear',
};
export const OLDER_SELECT2: SelectWidget = { ...SELECT2, sheet: 'select2-4.0/dist/css/select2.css' };
export const FLATPICKR: Widget = { name: 'flatpickr', sheet: 'flatpickr/dist/flatpickr.css', frame: 'input:not([type="hidden"])', popup: '.flatpickr-calendar.open' };
export const FLATPICKR_WITH_PLUGINS: Widget = { ...FLATPICKR, moreSheets: ['flatpickr/dist/plugins/monthSelect/style.css', 'flatpickr/dist/plugins/confirmDate/confirmDate.css'] };
export const TELEPHONE: Widget = { name: 'intl-tel-input', sheet: 'intl-tel-input/dist/css/intlTelInput.css', frame: '[type="tel"]', popup: '.iti__country-selector:not(.iti__hide)' };

export const WIDGETS = [TOM_SELECT, CHOICES, SELECT2, FLATPICKR, TELEPHONE];

/** The attributes that make a control a widget. */
export const as = ({ name }: Widget, settings: object = {}): string => `data-widget="${name}" data-settings='${JSON.stringify(settings)}'`;

/** A labelled field, whose wrapper has the id. `control` is its markup from the tag's name on. */
export const field = (id: string, control: string, wrapper = ''): string =>
  `<div id="${id}" ${wrapper}><label for="${id}-control">Town</label>${control.replace(/^<\w+/, `$& id="${id}-control" name="${id}"`)}</div>`;

export function select(attributes: string, ...chosen: string[]): string {
  const options = ['Lima', 'Lyon', 'Nairobi', 'Osaka'].map((town) => `<option${chosen.includes(town) ? ' selected' : ''}>${town}</option>`);
  return `<select ${attributes}>${attributes.includes('multiple') ? '' : '<option value="">Choose</option>'}${options.join('')}<option disabled>Troy</option></select>`;
}

/** Loads markup and starts its widgets. */
export async function openWidgets(form: Form, widgets: Widget[], html: string, { adapters = true, ...options }: PageOptions & { adapters?: boolean } = {}): Promise<void> {
  const sheets = widgets.flatMap(({ name, sheet, moreSheets = [] }) => [...[sheet, ...moreSheets].map((file) => `/tests/node_modules/${file}`), ...(adapters ? [`/dist/adapters/${name}.css`] : [])]);
  // The template makes it a new page, with none of the last one's listeners.
  await form.open(`${html}<template></template>`, { ...options, sheets: [...(options.sheets ?? [LIBRARY]), ...sheets] });
  await start(form, widgets.includes(OLDER_SELECT2) ? 'widgets-select2-4.0.js' : 'widgets.js');
}

/** Widgets act on timers of their own. */
export const soon = <Value>(read: () => Promise<Value>) => expect.poll(read, { intervals: [20] });

export async function openPopup(form: Form, { popup }: Widget, opener: Part): Promise<Part> {
  await opener.click();
  await soon(() => form.showing(popup)).toHaveLength(1);
  return form.get(popup);
}
