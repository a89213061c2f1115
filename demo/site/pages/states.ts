import { specimen, statesOf } from '../../catalogue.ts';
import type { Control, State } from '../../catalogue.ts';
import { live } from '../example.ts';
import type { ControlTopic, Topic } from '../manual/topics.ts';
import { escapeText } from '../text.ts';
import { withErrors } from '../with-errors.ts';

const TRY_THE_REST = '<div class="prose"><p>These are live too. Hover, tab and type to see the states that need a user.</p></div>';

function cell(rendered: string, name: string, cause: string): string {
  const caption = [name, cause && `<code>${escapeText(cause)}</code>`].filter(Boolean).join(' ');
  return `<div class="state"><div class="state-exhibit" data-fs-flow="on">${rendered}</div>${caption && `<p class="state-caption">${caption}</p>`}</div>`;
}

function controlCell(control: Control, state: State, isAlone: boolean, index: number): string {
  const cause = [state.attributes?.(control), state.around, state.look === 'checked' && 'checked'].filter(Boolean).join(' ');
  // A label names the state. A button has none, so its caption names it and the cause.
  const name = isAlone ? state.name : state.look === 'rest' ? control.name : `${control.name}, ${state.name.toLowerCase()}`;
  return cell(live(specimen(control, { ...state, name }, `specimen-${index}`), 'state'), control.kind === 'button' ? control.name : '', cause);
}

/** Each state of the catalogue that needs no action. */
export function controlStates({ controls }: ControlTopic): string {
  const pairs = controls.flatMap((control) => statesOf(control).filter(({ action }) => !action).map((state) => ({ control, state })));
  const cells = pairs.map(({ control, state }, index) => controlCell(control, state, controls.length === 1, index));
  const isOperable = controls.some((control) => statesOf(control).some(({ action }) => action));
  return `${isOperable ? TRY_THE_REST : ''}<div class="states trial">${cells.join('\n')}</div>`;
}

/** With nothing in it to focus, a table takes the focus itself, so that the keyboard can still scroll it. */
function disabled(markup: string): string {
  const controls = markup.replaceAll(/<(?:input|select|textarea|button)(?=[\s>])(?![^>]*\sdisabled)(?![^>]*><selectedcontent)/g, '$& disabled');
  return controls === markup ? markup : controls.replaceAll(/<table(?![^>]*tabindex)/g, '$& tabindex="0"');
}

/** Two landmarks on a page may not have the same name. */
const withOwnLandmarks = (markup: string, state: string): string => markup.replaceAll(/<nav[^>]* aria-label="[^"]*/g, `$&: ${state}`);

/** The example again under each state that changes it. */
export function patternStates({ markup }: Topic): string {
  const variants = [
    { name: 'With errors', cause: 'aria-invalid="true"', html: withErrors(markup) },
    { name: 'Disabled', cause: 'disabled', html: disabled(markup) },
    { name: 'Right to left', cause: 'dir="rtl"', html: `<div dir="rtl">${markup}</div>` },
  ];
  const cells = variants.filter(({ html }) => html !== markup).map(({ name, cause, html }, index) => cell(live(withOwnLandmarks(html, name), `state-${index}`), name, cause));
  return `<div class="states states-wide trial">${cells.join('\n')}</div>`;
}
