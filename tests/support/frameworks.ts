/** What each part of a framework's form is, and the checks that every such form must pass. */
import { judge } from '../../tools/judge/judge.ts';
import { LIBRARY } from '../harness/form.ts';
import type { Form, PageOptions } from '../harness/form.ts';
import { expect } from '../harness/test.ts';

/** Selectors. */
export interface Parts {
  /** The controls that failed. */
  failed: string;
  messages?: string;
  summary?: string;
  help?: string;
  /** What the adapter moves on purpose, as the first of the two items that change places. */
  moved?: string;
  /** What the framework expects a stylesheet to hide. */
  unseen?: string;
  /** Its messages stay above their controls, where the framework writes them. */
  messagesLead?: boolean;
}

export const CONTROLS = ':is(input, select, textarea, button):not([type="hidden"])';

export const withAdapter = (name: string): PageOptions => ({ form: false, width: 360, sheets: [LIBRARY, `/dist/adapters/${name}.css`] });

/** The distinct values of some properties, among the elements that match and show. */
export function styles(form: Form, selector: string, ...properties: string[]): Promise<string[]> {
  return form.get('body').run((body, wanted, names) => {
    const shown = [...body.querySelectorAll(wanted)].filter((element) => element.checkVisibility());
    return [...new Set(shown.map((element) => names.map((name) => getComputedStyle(element)[name]).join(' ')))];
  }, selector, properties);
}

/** The judge's findings at a wide and a narrow width, less what the adapter is there to do. */
export async function harms(form: Form, { messages, moved, unseen }: Partial<Parts>): Promise<string[]> {
  const names = (selector = ':not(*)'): Promise<string[]> =>
    form.get('body').run((body, wanted) => [...body.querySelectorAll(wanted)].map((element) =>
      element.matches('input') ? `<input ${element.type} ${element.id || element.name}>` : JSON.stringify(element.textContent.trim().slice(0, 24))), selector);
  const [inMessages, inMoved, inUnseen] = [await names(messages), await names(moved), await names(unseen)];
  const isMeant = (harm: string): boolean =>
    inMoved.some((name) => harm.startsWith(`out of order: ${name}`)) ||
    inUnseen.some((name) => harm === `hidden: ${name}`) ||
    // A message that is written as a span gets a line of its own.
    inMessages.some((name) => harm.startsWith('sentence broken') && harm.endsWith(name));
  const found: string[] = [];
  for (const width of ['640px', '']) {
    await form.get('body').run((body, value) => void (body.style.width = value), width);
    found.push(...(await judge(form.tab, '/dist/')));
  }
  return found.filter((harm) => !isMeant(harm));
}

const OURS = '<div class="fs-summary">S</div><div class="fs-field"><p class="fs-hint">H</p><input aria-invalid="true"><div class="fs-errors"><p>M</p></div></div>';
const TEXT = ['color', 'fontSize', 'fontWeight'];
const PANEL = ['backgroundColor', 'borderLeftColor', 'borderLeftWidth', 'paddingTop'];

type Look = Record<'failed' | 'messages' | 'summary' | 'help', string[]>;

/** How Formsheet's own markup shows a failure. */
export async function ourLook(form: Form, page: PageOptions): Promise<Look> {
  await form.open(OURS, page);
  return {
    failed: await styles(form, 'input', 'borderTopColor'),
    messages: await styles(form, '.fs-errors p', ...TEXT),
    summary: await styles(form, '.fs-summary', ...PANEL),
    help: await styles(form, '.fs-hint', ...TEXT),
  };
}

interface Room {
  words: string;
  above: number;
  below: number;
}

/** The clear space between each run of messages and the nearest control or words, above and below. Help that follows is a part of the run. */
function roomAround(form: Form, { messages, help = ':not(*)' }: Parts): Promise<Room[]> {
  return form.get('body').run((body, message, note, controls) => {
    const lines: { top: number; bottom: number; words: string; isMessage: boolean; isHelp: boolean }[] = [];
    for (const element of body.querySelectorAll('form *')) {
      if (!element.checkVisibility() || element.matches('select *')) continue;
      const kind = { words: element.textContent.trim(), isMessage: Boolean(element.closest(message)), isHelp: Boolean(element.closest(note)) };
      if (element.matches(controls)) lines.push({ ...element.getBoundingClientRect().toJSON(), ...kind });
      else {
        for (const node of [...element.childNodes].filter((child) => child.nodeType === 3 && child.data.trim())) {
          const range = new Range();
          range.selectNode(node);
          lines.push({ ...range.getBoundingClientRect().toJSON(), ...kind });
        }
      }
    }
    lines.sort((a, b) => a.top - b.top);
    return lines.flatMap(({ top, words, isMessage }, index) => {
      const next = lines.findIndex((line, place) => place > index && !line.isMessage && !line.isHelp);
      if (!isMessage || lines[index - 1]?.isMessage || next < 0) return [];
      // In a table a label stands beside the message.
      const above = top - Math.max(...lines.map(({ bottom }) => bottom).filter((bottom) => bottom < top + 2));
      return [{ words, above, below: lines[next].top - lines[next - 1].bottom }];
    });
  }, messages, help, CONTROLS);
}

/** A message plainly belongs to its own control: it has 12px on its far side, and about twice what it has on the near one. */
async function expectRoom(form: Form, parts: Parts): Promise<void> {
  const rooms = await roomAround(form, parts);
  const isCramped = ({ above, below }: Room): boolean => (parts.messagesLead ? above < Math.max(12, 1.8 * below) : below < Math.max(12, 1.8 * above));
  expect(rooms.length, 'messages that were measured').toBeGreaterThan(0);
  expect(rooms.filter(isCramped), 'messages without room').toEqual([]);
}

export async function expectFresh(form: Form, ours: Look, parts: Parts): Promise<void> {
  expect(await styles(form, CONTROLS, 'borderTopColor'), 'no control is in error').not.toContain(ours.failed[0]);
  if (parts.messages) expect(await form.showing(parts.messages), 'no message shows').toEqual([]);
  expect(await harms(form, parts), 'harm to the fresh form').toEqual([]);
}

export async function expectFailed(form: Form, ours: Look, parts: Parts): Promise<void> {
  expect(await styles(form, `${CONTROLS}:is(${parts.failed})`, 'borderTopColor'), 'the failed controls').toEqual(ours.failed);
  expect(await styles(form, `${CONTROLS}:not(${parts.failed})`, 'borderTopColor'), 'the other controls').not.toContain(ours.failed[0]);
  for (const [part, properties] of [['messages', TEXT], ['summary', PANEL], ['help', TEXT]] as const) {
    if (parts[part]) expect(await styles(form, parts[part], ...properties), part).toEqual(ours[part]);
  }
  if (parts.messages) await expectRoom(form, parts);
  expect(await harms(form, parts), 'harm to the failed form').toEqual([]);
}
