/** What each released name does, as a question that is true of the rendered page with the name and false without it. */
import { distance } from '../../tools/driver/colour.ts';
import type { Form } from '../harness/form.ts';

export interface Effect {
  /** The released markup, without its extension. */
  page: string;
  /** An edit that puts the name into it, where no released example has the name. */
  edit?: [from: string, to: string];
  /** A declaration that the engine must know. Without it the name has no effect. */
  needs?: string;
  holds: (form: Form) => Promise<boolean>;
}

const box = (form: Form, selector: string) => form.get(selector).box();
const inOneRow = async (form: Form, first: string, second: string) => (await box(form, first)).right <= (await box(form, second)).left + 1;
const painted = async (form: Form, selector: string, token: string) => distance((await form.get(selector).picture()).background(), await form.token(token)) < 4;
const written = async (form: Form, selector: string, token: string) => distance(await form.get(selector).colour(), await form.token(token)) < 4;
const edged = async (form: Form, selector: string, token: string) => (await form.get(selector).picture()).find(await form.token(token), 12).length > 60;
const marked = async (form: Form, selector: string, mark: string) => (await form.get(selector).mark()).includes(mark);
const heightOver = async (form: Form, first: string, second: string) => (await box(form, first)).height > (await box(form, second)).height;
const afterSubmit = (holds: Effect['holds']) => async (form: Form) => (await form.submit(), holds(form));
const says = (words: string) => async (form: Form) => String(await form.showing('.fs-errors p, [id$="errors"] p')) === words;
const typing = (value: string, holds: Effect['holds']) => async (form: Form) => (await form.get('input').type(value), await form.leave(), holds(form));
const AROUND = '<div class="fs-field">';

/** These only place things, so the comparison of layouts shows that they work. */
export const LAYOUT_ONLY = ['fs-drop', 'fs-float', 'fs-grid', 'fs-group', 'fs-horizontal', 'fs-inline', 'fs-visually-hidden', 'fs-wide'];

export const CLASSES: Record<string, Effect> = {
  'fs-actions': { page: 'patterns/buttons', edit: ['</button>', '</button><p>or</p>'], holds: (form) => inOneRow(form, 'button', 'p') },
  'fs-cards': { page: 'patterns/cards', holds: async (form) => (await inOneRow(form, 'label', 'label + label')) && edged(form, 'label + label', '--fs-accent') },
  'fs-danger': { page: 'patterns/buttons', holds: (form) => painted(form, 'button:nth-child(3)', '--fs-invalid') },
  'fs-errors': { page: 'patterns/summary', holds: (form) => written(form, '#handle-errors p', '--fs-invalid') },
  'fs-field': { page: 'patterns/messages', holds: afterSubmit(says('Enter your age.')) },
  'fs-grow': {
    page: 'patterns/grow',
    edit: ['</textarea>', `${'Line\n'.repeat(9)}</textarea>`],
    needs: 'field-sizing: content',
    holds: (form) => form.get('textarea').run((area) => area.scrollHeight <= area.clientHeight),
  },
  'fs-hint': { page: 'patterns/messages', holds: (form) => written(form, '#age-hint', '--fs-muted') },
  'fs-large': { page: 'patterns/sizes', holds: (form) => heightOver(form, '[name="large"]', '[name="default"]') },
  'fs-off': { page: 'patterns/gate', edit: [AROUND, '<div class="fs-off">'], holds: async (form) => (await box(form, 'input')).height < 30 },
  'fs-primary': { page: 'patterns/buttons', holds: (form) => painted(form, 'button', '--fs-accent') },
  'fs-quiet': { page: 'patterns/buttons', holds: async (form) => (await form.get('button:last-child').picture()).crop({ height: 4 }).ink(1.1, [255, 255, 255]).length === 0 },
  'fs-rating': { page: 'patterns/rating', holds: async (form) => (await inOneRow(form, 'label', 'label + label')) && edged(form, 'label', '--fs-accent') },
  'fs-reveal': { page: 'patterns/reveal', edit: [' checked>', '>'], holds: async (form) => !(await form.get('[name="other"]').shows()) },
  'fs-segmented': { page: 'patterns/segmented', holds: async (form) => (await inOneRow(form, 'label', 'label + label')) && painted(form, 'label + label', '--fs-accent') },
  'fs-small': { page: 'patterns/sizes', holds: (form) => heightOver(form, '[name="default"]', '[name="small"]') },
  'fs-success': { page: 'patterns/summary', holds: (form) => edged(form, '[role="status"]', '--fs-valid') },
  'fs-summary': { page: 'patterns/summary', holds: (form) => edged(form, '[role="alert"]', '--fs-invalid') },
};

const GATED = '[name="reorder"]';

export const ATTRIBUTES: Record<string, Effect> = {
  'aria-busy=true': { page: 'patterns/buttons', edit: ['Saving', 'Preview'], holds: async (form) => (await box(form, 'button:nth-child(4)')).width > (await box(form, 'button + button')).width + 8 },
  'aria-invalid=true': { page: 'patterns/summary', holds: (form) => edged(form, 'input', '--fs-invalid') },
  'aria-required=true': { page: 'patterns/gate', edit: [' required', ' aria-required="true"'], holds: (form) => marked(form, 'label', '*') },
  'data-fs-gate': { page: 'patterns/gate', holds: async (form) => !(await painted(form, 'button', '--fs-accent')) },
  'data-fs-gate=block': { page: 'patterns/gate', holds: async (form) => (await form.get(GATED).click(), !(await form.get('input').matches(':focus'))) },
  'data-fs-mark=default': { page: 'patterns/marks', holds: (form) => marked(form, 'label:has([checked])', 'Default') },
  'data-fs-mark=none': { page: 'recipes/postcard', holds: async (form) => !(await marked(form, 'label', '*')) },
  'data-fs-mark=optional': { page: 'recipes/survey', holds: async (form) => (await marked(form, '[for="visits"]', '(optional)')) && !(await marked(form, 'label', '*')) },
  'data-fs-validate=eager': { page: 'recipes/contact', edit: ['<form', '<form data-fs-validate="eager"'], holds: (form) => edged(form, 'input', '--fs-invalid') },
  'data-fs-validate=off': { page: 'recipes/contact', edit: ['<form', '<form data-fs-validate="off"'], holds: afterSubmit(async (form) => !(await edged(form, '#email', '--fs-invalid'))) },
  'data-fs-when=checked': { ...CLASSES['fs-reveal'] },
  'data-fs-when=unchecked': { ...CLASSES['fs-reveal'], edit: ['"checked"', '"unchecked"'] },
  'data-fs-when=missing': CLASSES['fs-field'],
  'data-fs-when=range': { page: 'patterns/messages', holds: typing('7', says('Age must be from 12 to 120.')) },
  'role=switch': { page: 'recipes/settings', holds: async (form) => ((toggle) => toggle.width > 1.5 * toggle.height)(await box(form, 'input')) },
};
