/** What the DOM knows about a page, and CSS does not: which words name which control, and where each one is drawn. */

export interface Rect {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** A control, or a run of words. */
export interface Item {
  kind: 'field' | 'choice' | 'button' | 'words';
  name: string;
  /** One for each line, mirrored on a right-to-left page. None if it does not show. */
  rects: Rect[];
  /** A control's own number, or that of the control which these words label. Otherwise -1. */
  control: number;
  /** The number of the label, legend or hint that it lies in, or -1. */
  phrase: number;
  /** The number of its table cell, or -1. */
  cell: number;
  /** The numbers of the elements that it lies in, innermost first. */
  ancestors: number[];
  afterBreak: boolean;
  /** A class of Formsheet's joins, moves or hides it on purpose. */
  arranged: boolean;
  /** It lies in a label around a control. */
  wrapped: boolean;
  /** A control's `name`. */
  group?: string;
  short?: boolean;
  /** A field or button of one line, which should be as tall as the next. */
  oneLine?: boolean;
  valueCut?: boolean;
  /** One of its words runs over two lines. */
  wordBroken?: boolean;
  /** A button whose words take more than one line. */
  wraps?: boolean;
  markedTwice?: boolean;
  /** Words that end in a colon, and so lead whatever comes next. */
  leads?: boolean;
}

export interface Measures {
  items: Item[];
  /** The numbers of the elements that set their children side by side, by flex, grid or floats. */
  rows: number[];
  width: number;
  overflow: number;
}

/** Every control and run of words, in source order. It is sent to the page as text, so it uses nothing from outside. */
export function measure(): Measures {
  type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLButtonElement;
  const { body } = document;
  const controls = [...body.querySelectorAll<Control>('input:not([type="hidden"]), select, textarea, button:not(select *, .fs-link)')];
  const PHRASE = 'label, legend, small, .fs-hint, [class^="help"]';
  const numbered = (selector: string): ((element: Element) => number) => {
    const numbers = new Map<Element | null, number>([...body.querySelectorAll(selector)].map((element, index) => [element, index]));
    return (element) => numbers.get(element.closest(selector)) ?? -1;
  };
  const [phraseOf, cellOf] = [numbered(PHRASE), numbered('td, th')];
  const elements = [body, ...body.querySelectorAll('*')];
  const ancestry = new Map<Element | null, number[]>();
  elements.forEach((element, index) => ancestry.set(element, [index, ...(ancestry.get(element.parentElement) ?? [])]));
  const isRow = (element: Element): boolean => /flex|grid/.test(getComputedStyle(element).display) || [...element.children].some((child) => getComputedStyle(child).float !== 'none');
  const page = document.documentElement.getBoundingClientRect();
  const mirrored = getComputedStyle(body).direction === 'rtl';
  const pen = document.createElement('canvas').getContext('2d');

  const drawn = (element: Element, rects: Iterable<DOMRect>): Rect[] =>
    [...(element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) ? rects : [])]
      .filter(({ width, height }) => width > 1.5 && height > 1.5)
      .map(({ left, right, top, bottom }) => (mirrored ? { left: page.right - right, right: page.right - left, top, bottom } : { left, right, top, bottom }))
      .filter(({ right }) => right > 0);

  const place = (element: Element): Pick<Item, 'phrase' | 'cell' | 'ancestors' | 'arranged' | 'wrapped'> => ({
    phrase: phraseOf(element),
    cell: cellOf(element),
    ancestors: ancestry.get(element) ?? [],
    arranged: element.closest('.fs-group, .fs-segmented, .fs-rating, .fs-float, .fs-inset, .fs-chips, .fs-swatches, .fs-setting, .fs-matrix, .fs-visually-hidden, [data-fs-when]') !== null,
    wrapped: Boolean(element.closest('label')?.querySelector('input:not([type="hidden"]), select, textarea')),
  });

  function rectsOf(text: Text, start = text.data.search(/\S/), end = text.data.trimEnd().length): DOMRect[] {
    const range = new Range();
    range.setStart(text, start);
    range.setEnd(text, end);
    return [...range.getClientRects()].filter(({ width }) => width > 1.5);
  }

  const areOnTwoLines = (rects: DOMRect[]): boolean => rects.some(({ top }) => rects.some((other) => top - other.top > other.height / 3));

  /** A longer word may have to break, and so may scripts that put no spaces between their words. */
  const WORD = /(?<!\p{L})[\p{Lu}\p{Ll}]{3,16}(?!\p{L})/gu;
  const hasBrokenWord = (text: Text): boolean => [...text.data.matchAll(WORD)].some(({ index, 0: word }) => areOnTwoLines(rectsOf(text, index, index + word.length)));

  /** Words for screen readers alone lie in a box of one pixel, where they may break as they like. */
  const isTuckedAway = (element: Element | null): boolean => element !== null && (element.clientWidth === 1 || isTuckedAway(element.parentElement));

  const isWritten = (node: Node): node is Text => node instanceof Text && /\S/.test(node.data);

  /** Only a short value counts, because any field cuts a long enough one. */
  function isValueCut(control: Control): boolean {
    const typed = /^(text|number|tel|email)$/.test(control.type) ? control.value : '';
    const value = control.matches('select:not([multiple], [size])') ? (control.querySelector('option:checked')?.textContent?.trim() ?? '') : typed;
    if (!pen || !value || value.length > 8) return false;
    const style = getComputedStyle(control);
    pen.font = `${style.fontSize} ${style.fontFamily}`;
    const sides = [style.paddingLeft, style.paddingRight, style.borderLeftWidth, style.borderRightWidth].reduce((sum, side) => sum + Number.parseFloat(side), 0);
    // In Firefox an input's clientWidth leaves out its padding already, and its spinner too.
    return Math.min(control.clientWidth, control.offsetWidth - sides) < pen.measureText(value).width - 1;
  }

  function ofControl(control: Control): Omit<Item, 'afterBreak'> {
    return {
      kind: /checkbox|radio/.test(control.type) ? 'choice' : /submit|reset|button|image/.test(control.type) ? 'button' : 'field',
      name: `<${control.localName} ${control.type} ${control.id || control.name}>`,
      rects: drawn(control, [control.getBoundingClientRect()]),
      control: controls.indexOf(control),
      group: control.name,
      short: control.matches('input[size]') && Number(control.getAttribute('size')) <= 6,
      oneLine: !control.matches('textarea, select:is([multiple], [size]), [type="checkbox"], [type="radio"], [type="range"], [type="image"]'),
      valueCut: isValueCut(control),
      wraps: control.localName === 'button' && [control, ...control.querySelectorAll('*')].some(({ childNodes }) => [...childNodes].some((node) => isWritten(node) && areOnTwoLines(rectsOf(node)))),
      ...place(control),
    };
  }

  function ofWords(text: Text, parent: Element): Omit<Item, 'afterBreak'> {
    const rects = rectsOf(text);
    const heading = parent.closest('label *, legend *')?.closest('label, legend');
    const isMarked = (element: Element): boolean => ['::before', '::after'].some((pseudo) => getComputedStyle(element, pseudo).content.includes('*'));
    return {
      kind: 'words',
      name: JSON.stringify(text.data.trim().slice(0, 24)),
      rects: drawn(parent, rects),
      wordBroken: rects.length > 1 && !isTuckedAway(parent) && hasBrokenWord(text),
      control: controls.indexOf(parent.closest('label')?.control as Control),
      leads: text.data.trim().endsWith(':'),
      markedTwice: text.data.trim() === '*' && Boolean(heading && isMarked(heading)),
      ...place(parent),
    };
  }

  const items: Item[] = [];
  const walker = document.createTreeWalker(body, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  let afterBreak = false;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const parent = node.parentElement;
    const isWords = isWritten(node) && !parent?.closest('select, datalist, textarea, button, style, script, meter, progress');
    const item = controls.includes(node as Control) ? ofControl(node as Control) : isWords && parent && ofWords(node as Text, parent);
    if (item) items.push({ ...item, afterBreak });
    afterBreak = node.nodeName === 'BR' || (afterBreak && !item);
  }
  return { items, rows: elements.flatMap((element, index) => (isRow(element) ? [index] : [])), width: body.clientWidth, overflow: body.scrollWidth - body.clientWidth };
}
