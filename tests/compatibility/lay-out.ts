/** Where the parts of many examples lie, found in one page. */
import { VIEWPORT } from '../../tools/driver/tab.ts';
import type { Rect } from '../../tools/judge/measure.ts';
import type { Form } from '../harness/form.ts';
import type { Example } from './examples.ts';

/** A run of words, a control, or any other element. Those last count only while they have an edge or a fill. */
export interface Piece {
  kind: 'words' | 'control' | 'box';
  name: string;
  /** One for each line. None if it does not show. */
  rects: Rect[];
  /** The number of the element around it. */
  parent: number;
  /** It lies in a dialog, whose place owes nothing to the page behind. */
  raised: boolean;
  /** It reaches both sides of the block that it lies in. */
  fills: boolean;
  /** It is a message that waits for its cause. */
  waits: boolean;
}

export interface Layout {
  name: string;
  pieces: Piece[];
  /** Only for a place that shrinks to fit. */
  fit?: Fit;
}

export interface Fit {
  width: number;
  /** By how much its content sticks out. */
  overflow: number;
  /** A query container takes no width from what it holds. */
  hasContainer: boolean;
}

/** Markup around an example, with `data-place` on the box that shrinks to fit, if there is one. */
interface Place {
  name: string;
  window: number;
  body: number;
  around: string;
}

/** The wide window passes every recipe's media queries, and the usual one passes none. */
export const COLUMNS: Place[] = [
  { name: 'at 960px', window: 960, body: 960, around: '' },
  { name: 'at 360px', window: VIEWPORT.width, body: 360, around: '' },
];

export const SHRINKING: Place[] = [
  { name: 'in a dialog', window: 960, body: 960, around: '<dialog data-place>' },
  { name: 'in a flex item', window: 960, body: 960, around: '<div style="display: flex"><div data-place>' },
];

/** WebDriver gives a script only so long. */
const BATCH = 12;

/** It is sent to the page as text. The page is left empty, so that no engine spends time on painting it. */
function measureEach(body: HTMLElement, examples: Example[], places: Place[]): string {
  const CONTROL = 'input, select, textarea, button, progress, meter';
  const own = document.querySelector('style[data-example]');
  const isTuckedAway = (element: Element): boolean => element !== body && (element.clientWidth === 1 || isTuckedAway(element.parentElement));

  function drawn(element: Element, rects: Iterable<DOMRect>): Rect[] {
    if (!element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) || isTuckedAway(element)) return [];
    return [...rects].filter((rect) => rect.width > 1.5 && rect.height > 1.5).map(({ left, right, top, bottom }) => ({ left, right, top, bottom }));
  }

  function isPainted(element: Element): boolean {
    const { borderWidth, backgroundColor, boxShadow } = getComputedStyle(element);
    return /[1-9]/.test(borderWidth) || backgroundColor !== 'rgba(0, 0, 0, 0)' || boxShadow !== 'none';
  }

  function fills(element: Element): boolean {
    let block = element.parentElement;
    while (block.clientWidth === 0 && block !== body) block = block.parentElement;
    const { paddingLeft, paddingRight } = getComputedStyle(block);
    return element.getBoundingClientRect().width > block.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight) - 3;
  }

  function ofElement(element: Element): Partial<Piece> {
    const isControl = element.matches(CONTROL);
    const words = element.textContent.trim().replaceAll(/\s+/g, ' ').slice(0, 24);
    const identity = element.id || element.getAttribute('name') || (words && JSON.stringify(words));
    const name = `<${[element.localName, element.getAttribute('type'), identity].filter(Boolean).join(' ')}>`;
    return { kind: isControl ? 'control' : 'box', name, rects: isControl || isPainted(element) ? drawn(element, [element.getBoundingClientRect()]) : [], fills: fills(element) };
  }

  function ofWords(text: Text): Partial<Piece> {
    const range = new Range();
    range.setStart(text, text.data.search(/\S/));
    range.setEnd(text, text.data.trimEnd().length);
    return { kind: 'words', name: JSON.stringify(text.data.trim().slice(0, 24)), rects: drawn(text.parentElement, range.getClientRects()), fills: false };
  }

  function piecesIn(root: Element): Piece[] {
    const numbers = new Map<Node, number>();
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) numbers.set(walker.currentNode, numbers.size);
    return [...numbers.keys()]
      .filter((node) => !node.parentElement.closest(`${CONTROL}, datalist, svg, style, script`) && (node instanceof Element || /\S/.test(node.textContent)))
      .map((node) => {
        const element = node instanceof Element ? node : node.parentElement;
        const place = { parent: numbers.get(node.parentElement) ?? -1, raised: element.closest('dialog:not([data-place])') !== null, waits: element.closest('.fs-errors > [data-fs-when]') !== null };
        return Object.assign(place, node instanceof Text ? ofWords(node) : ofElement(element)) as Piece;
      });
  }

  function fitOf(root: Element): Fit {
    const isContainer = (element: Element): boolean => getComputedStyle(element).containerType === 'inline-size';
    return { width: root.getBoundingClientRect().width, overflow: root.scrollWidth - root.clientWidth, hasContainer: [...root.querySelectorAll('*')].some(isContainer) };
  }

  const measured = examples.flatMap(({ name, html, css = '' }) => {
    if (own.textContent !== css) own.textContent = css;
    return places.map((place): Layout => {
      body.style.width = `${place.body}px`;
      body.innerHTML = place.around + html;
      for (const dialog of body.querySelectorAll('dialog')) dialog.open = true;
      const fitted = body.querySelector('[data-place]');
      return { name: `${name} ${place.name}`, pieces: piecesIn(fitted ?? body), fit: fitted ? fitOf(fitted) : undefined };
    });
  });
  body.replaceChildren();
  // The drivers carry one string many times faster than its objects.
  return JSON.stringify(measured);
}

/** Each example alone in the body, in each of the places. */
export async function layOut(form: Form, sheets: string[], examples: Example[], places = COLUMNS): Promise<Layout[]> {
  // The words make the page fetch its font.
  await form.open('Words', { sheets, form: false, head: '<style data-example></style>' });
  const layouts: Layout[] = [];
  try {
    for (const window of new Set(places.map((place) => place.window))) {
      await form.tab.resize(window);
      for (let start = 0; start < examples.length; start += BATCH) {
        const batch = examples.slice(start, start + BATCH);
        layouts.push(...JSON.parse(await form.get('body').run(measureEach, batch, places.filter((place) => place.window === window))));
      }
    }
  } finally {
    await form.tab.resize(VIEWPORT.width);
  }
  return layouts;
}
