/** The places in which a page puts a pattern, and what must hold in all of them. */

/** Markup around a form, whose place is marked by `%`. The box that holds the form is `#place`. */
export const PLACES: Record<string, string> = {
  'a plain dialog': '<dialog id="place">%</dialog>',
  'a popover': '<div id="place" popover>%</div>',
  'a flex item': '<div style="display: flex"><div id="place">%</div><p>Aside</p></div>',
  'a centred grid': '<div style="display: grid; place-items: center"><div id="place">%</div></div>',
  'a float': '<div style="display: flow-root"><div id="place" style="float: left">%</div></div>',
  'a table cell': '<table><caption>Orders</caption><tr><td id="place">%</td><td>Aside</td></tr></table>',
  'a scrolling box': '<div id="place" style="width: fit-content; height: 320px; padding-inline: 8px; overflow: auto scroll"><div style="margin-block: 400px">%</div></div>',
};

export const COLUMN = '<div id="place">%</div>';

export interface Trial {
  place: string;
  patterns: [name: string, html: string][];
  /** The place takes its width from what it holds. */
  shrinks?: boolean;
  /** Nothing scrolls or changes there. */
  isPaper?: boolean;
}

/** Puts each pattern in the place in turn, and says what is wrong with it. It runs in the page, so it uses nothing from outside. */
export function faultsIn(body: HTMLElement, { place, patterns, shrinks, isPaper }: Trial): string[] {
  const CONTROLS = 'input:not([type="hidden"]), select, textarea, button:not(select *)';
  const box = (element: Element): DOMRect => element.getBoundingClientRect();
  const named = (element: Element): string => `<${element.localName} ${element.getAttribute('name') ?? (element.getAttribute('class') || element.textContent.trim().split(/\s/)[0])}>`;
  const isTuckedAway = (element: Element): boolean => element !== body && (element.clientWidth === 1 || isTuckedAway(element.parentElement));
  const shown = (selector: string): any[] => [...body.querySelectorAll(`form ${selector}`)].filter((element) => element.checkVisibility({ visibilityProperty: true }) && box(element).width > 1 && !element.closest('select *, svg *') && !isTuckedAway(element));
  const pen = document.createElement('canvas').getContext('2d');

  function put(around: string, html: string): HTMLElement {
    body.innerHTML = `<div style="padding-block: 100vh">${around.replace('%', () => `<form>${html}</form>`)}</div>`;
    const holder = body.querySelector<HTMLDialogElement>('#place');
    if (holder.localName === 'dialog') holder.showModal();
    else if (holder.popover) holder.showPopover();
    (document.activeElement as HTMLElement)?.blur();
    return holder;
  }

  /** The number of lines of each run of words. */
  function lines(): [words: string, count: number][] {
    const walker = document.createTreeWalker(body.querySelector('form'), NodeFilter.SHOW_TEXT);
    const found: [string, number][] = [];
    while (walker.nextNode()) {
      const range = new Range();
      range.selectNodeContents(walker.currentNode);
      const rects = isTuckedAway(walker.currentNode.parentElement) ? [] : [...range.getClientRects()].filter(({ width }) => width > 5);
      found.push([walker.currentNode.textContent.trim(), new Set(rects.map(({ top }) => Math.round(top))).size]);
    }
    return found;
  }

  function* sizing(holder: HTMLElement, roomy: ReturnType<typeof lines>): Generator<string> {
    for (const [index, [words, count]] of lines().entries()) if (count > Math.max(1, roomy[index][1])) yield `"${words}" is squeezed on to ${count} lines`;
    if (shrinks && box(holder).width > body.clientWidth * 0.8) yield 'takes all the room there is';
  }

  function* cuts(holder: HTMLElement): Generator<string> {
    const frame = box(holder);
    for (const element of shown('*')) {
      const { left, right } = box(element);
      if (left < frame.left - 1 || right > frame.right + 1) yield `${named(element)} sticks out`;
      if (!element.matches(CONTROLS) && getComputedStyle(element).overflowX !== 'visible' && element.scrollWidth > element.clientWidth + 1) yield `${named(element)} cuts what it holds`;
    }
    for (const control of shown(':is(input:is([type="text"], [type="number"], [type="search"]), select)')) {
      const style = getComputedStyle(control);
      const value = control.selectedOptions?.[0].label.split(':')[0] ?? (control.value || 'Words');
      pen.font = `${style.fontSize} ${style.fontFamily}`;
      const room = box(control).width - 2 - Number.parseFloat(style.paddingLeft) - Number.parseFloat(style.paddingRight);
      if (room < pen.measureText(value).width - 1) yield `${named(control)} has no room for "${value}"`;
    }
  }

  /** Whether the window, and each scrolling box around an element, shows it from top to bottom with so much to spare. */
  function isInView(element: Element, spare: number): boolean {
    const { top, bottom } = box(element);
    const frames = [{ top: 0, bottom: innerHeight }];
    for (let parent = element.parentElement; parent !== body; parent = parent.parentElement) if (/auto|scroll/.test(getComputedStyle(parent).overflowY)) frames.push(box(parent));
    return frames.every((frame) => top - spare >= frame.top - 1 && bottom + spare <= frame.bottom + 1);
  }

  /** Chromium 126 ignores the scroll margin of a control that clips its own value, however the page sets it. */
  function withScrollMargin(): string {
    const probe = put('%<i id="place"></i>', '<textarea style="scroll-margin: 50px"></textarea>').parentElement.querySelector('textarea');
    probe.scrollIntoView();
    return `:is(${CONTROLS})${box(probe).top > 25 ? '' : ':not(textarea, [type="file"], [type="time"], [type="date"])'}`;
  }

  const scrolled = withScrollMargin();

  function* scrolling(): Generator<string> {
    for (const control of shown(scrolled)) {
      // A link to a control puts it at the start. The focus, coming from above, puts it at the end.
      for (const block of ['start', 'end']) {
        control.scrollIntoView({ block });
        if (!isInView(control, 4)) yield `the ring of ${named(control)} is cut at the ${block}`;
        if (control.labels[0] && !isTuckedAway(control.labels[0]) && !isInView(control.labels[0], 0)) yield `the label of ${named(control)} is out of view at the ${block}`;
      }
    }
  }

  function* icons(): Generator<string> {
    const controls = shown(':is(input, select, textarea):not([aria-invalid])');
    const parts = [...shown(`:is(${CONTROLS}, a, td)`), body.querySelector('form')];
    const before = parts.map(box);
    for (const control of controls) control.setAttribute('aria-invalid', 'true');
    const moved = parts.find((part, index) => part.checkVisibility() && ['x', 'width', 'height'].some((side) => Math.abs(box(part)[side] - before[index][side]) > 0.5));
    if (moved) yield `an icon moves ${named(moved)}`;
  }

  const found = patterns.flatMap(([name, html]) => {
    put('<div id="place">%</div>', html);
    const roomy = lines();
    const holder = put(place, html);
    return [...sizing(holder, roomy), ...cuts(holder), ...(isPaper ? [] : [...scrolling(), ...icons()])].map((fault) => `${name}: ${fault}`);
  });
  body.replaceChildren();
  return found;
}
