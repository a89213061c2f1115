import type { CheerioAPI } from 'cheerio';
import { editHtml } from './edit-html.ts';

type Selection = ReturnType<CheerioAPI>;

const CONTROL = 'input:not([type="hidden"], [type="submit"], [type="reset"], [type="button"], [disabled], [readonly], .fs-visually-hidden), select, textarea';

const CHOICE = '[type="radio"], [type="checkbox"]';

/** What a server might say. The first that fits is used. */
const MESSAGES: [control: string, words: string][] = [
  ['[role="switch"]', 'This cannot be changed now.'],
  [`select, ${CHOICE}`, 'Choose another.'],
  ['[type="file"]', 'Choose a file.'],
  ['[type="range"]', 'Choose a lower value.'],
  ['[value], textarea:not(:empty)', 'Check this.'],
  ['*', 'Fill this in.'],
];

const messageFor = (control: Selection): string => MESSAGES.find(([selector]) => control.is(selector))?.[1] ?? '';

const isGroupOfChoices = (fieldset: Selection): boolean => fieldset.find(CHOICE).length > 1 && fieldset.find(CONTROL).not(CHOICE).length === 0;

/** A lone choice among other fields, the choice that opens a section, and a field that is marked as optional are seldom refused. */
function isRefusable(control: Selection): boolean {
  if (control.is('[data-fs-mark~="optional"] :not([required])')) return false;
  return !control.is(CHOICE) || control.is('.fs-setting *, .fs-matrix *') || isGroupOfChoices(control.closest('fieldset'));
}

/** The element that holds a control's message, which it is given if it has none. A toolbar has no room for one. */
function fieldOf($: CheerioAPI, control: Selection): Selection | undefined {
  const group = control.closest('fieldset');
  if (isGroupOfChoices(group) && !control.is('.fs-setting *')) return group.addClass('fs-field');
  if (control.closest('.fs-matrix').length > 0) return control.closest('tr').children('th');
  const field = control.closest('.fs-field, td, .fs-toolbar');
  if (field.is('.fs-toolbar')) return undefined;
  if (field.length > 0) return field;
  const outermost = control.closest('label, .fs-group, .fs-inset').add(control).first();
  const wrapper = $('<div class="fs-field"></div>').insertBefore(outermost);
  return wrapper.append(wrapper.prev('label[for]'), outermost);
}

function refuse($: CheerioAPI): void {
  const refused = $(CONTROL).toArray().map((element) => $(element)).filter(isRefusable);
  for (const [index, control] of refused.entries()) {
    const field = fieldOf($, control);
    const marked = field?.is('fieldset') && control.is(CHOICE) ? field : control;
    if (marked.is('[aria-invalid]') || field?.find('[aria-invalid]').length) continue;
    marked.attr('aria-invalid', 'true');
    if (!field) continue;
    if (field.children('.fs-errors').length === 0) field.append(`<div class="fs-errors" id="errors-${index + 1}"><p>${messageFor(control)}</p></div>`);
    const errors = field.children('.fs-errors');
    // The example's own first message, which shows always once it has no condition.
    errors.children().first().removeAttr('data-fs-when').siblings().remove();
    const described = new Set([...(marked.attr('aria-describedby')?.split(' ') ?? []), errors.attr('id')]);
    marked.attr('aria-describedby', [...described].filter(Boolean).join(' '));
  }
}

/** An example as a server would send it back: each field is marked, and has a message in the place where one belongs. */
export function withErrors(markup: string): string {
  if (markup.includes('aria-invalid')) return markup;
  const refused = editHtml(markup, refuse).replaceAll(/ +$/gm, '');
  return refused.includes('aria-invalid') ? refused : markup;
}
