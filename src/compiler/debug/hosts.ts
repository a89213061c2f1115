/** Where the note about an element shows: in the element if it has room for a sentence, or else as near as can be. */
import type { Node, Selector } from 'postcss-selector-parser';
import { isPseudo, splitSubject } from '../passes/selectors.ts';

/** Boxes that a sentence inside would break up. */
const TIGHT = '.fs-button,.fs-group,.fs-inset,:is(.fs-segmented,.fs-chips,.fs-swatches,.fs-rating)>label';
const IN_TIGHT = `:is(${TIGHT}) *`;

/** These hold no generated text, or may not be rendered. */
const NO_ROOM = `${TIGHT},input,select,textarea,button,progress,meter,datalist,a,img,svg,table,.fs-steps,.fs-vertical,.fs-visually-hidden,.fs-errors>*,.fs-reveal>[data-fs-when]`;

const CHOICE = '[type=checkbox],[type=radio]';

/** What can show a note for the element beside it. */
const NEIGHBOUR = ':is(label,p,div,fieldset,small,h1,h2,h3):not([hidden],[popover],[style*=none],[data-fs-when],[class*=hidden],.sr-only,.fs-off,.fs-group,.fs-inset,.fs-button)';

/** Probably the label of the control after it. The note goes above its words, and leaves its mark in place. */
const LEADS = `label[for]:not(:is(${CHOICE})+*)`;

/** Among many siblings the top of the parent is far away, so the one before serves. A pattern keeps its notes together. */
const FAR_DOWN = ':nth-child(n+4):not([class*=fs-]:not(form)>*)';

/** The one before is a control too. So the one after serves, or else the end of the parent. */
const STRANDED = `${FAR_DOWN}:not(${NEIGHBOUR}+*,label+br+*)`;

/** Firefox tries every attribute selector inside a `:has()` on each element that is added to the page. */
const LONGEST_IN_HAS = 20_000;

/** Writes the way from a host to an element. */
type Path = (element: string) => string;

const isPlain = (node: Node): boolean => !String(node).includes(':has(');

/**
 * Matches where the path leads to the element. `:has()` does not nest, so the element's own become
 * the host's: `a:has(> b:not(:has(c)))` is written `a:has(> b):not(:has(> b c))`.
 */
function leadsTo(path: Path, subject: Node[]): string {
  // `:not(a, b)` is `:not(a):not(b)`, so a list can be split between the element and the host.
  const excluded = subject.flatMap((node) => (isPseudo(node, ':not') ? node.nodes : []));
  const required = subject.filter((node) => !isPseudo(node, ':not'));
  const element = `:is(${required.filter(isPlain).join('')}:not(${excluded.filter(isPlain)}))`;
  const has = (inside: string[]): string => `:has(${inside.map((rest) => `${path(element)} ${rest}`)})`;
  const lift = (node: Node): string => {
    if (!isPseudo(node, ':has')) throw new Error(`A note has no place for ${node}. Write :has() by itself or directly in :not().`);
    return has(node.map(String));
  };
  const wanted = required.filter((node) => !isPlain(node)).map(lift);
  const unwanted = excluded.filter((node) => !isPlain(node)).map((tests) => `:not(${tests.map(lift).join('')})`);
  return [has(['']), ...wanted, ...unwanted].join('');
}

/** Selectors, for one selector of a mistake. */
export interface Hosts {
  /** Those that show the note in `::before`: the element, its parent, its label or what follows it. */
  before: string[];
  /** Those that show it in `::after`: what precedes the element, a choice's label or the parent. */
  after: string[];
  /** The page's own boxes that must wrap, if they are rows, to give the note a line. */
  rows: string[];
}

/** Each is tried on every element of the page, so the test that nearly all fail comes first. */
export function hosts(selector: Selector): Hosts {
  const [context, subject] = splitSubject(selector.nodes);
  if (context.length > 0 && context.at(-1)?.value !== ' ') throw new Error('Write the selector of a mistake as `element` or `ancestor element`.');
  const self = `${selector}:not(${NO_ROOM},${IN_TIGHT})`;
  if (subject.join('').length > LONGEST_IN_HAS) return { before: [self], after: [], rows: [] };

  const isControl = /^(:is\()?(input|select|textarea)\b/.test(subject.join(''));
  const ancestor = context.slice(0, -1).join('');
  const [inside, around] = ancestor ? [`${ancestor} `, `:is(${ancestor},${ancestor} *)`] : ['', ''];
  const noRoom = isControl ? '' : `:is(${NO_ROOM})`;
  const direct = (step: string, test: string): string => leadsTo((element) => `${step}${element}${noRoom}${test}`, subject);
  const throughTight = (step: string, test: string): string => `:has(${step}:is(${TIGHT}))${leadsTo((element) => `${step}:is(${TIGHT})${test} ${element}`, subject)}`;

  const parent = (test: string): string => `${test}:not(${TIGHT},${IN_TIGHT})${around}`;
  const top = parent(`:is(${direct('>', `:not(${FAR_DOWN})`)},${throughTight('>', `:not(${NEIGHBOUR}+${FAR_DOWN})`)})`);
  const bottom = parent(`${direct('>', STRANDED)}:not(${direct('>', `${STRANDED}+${NEIGHBOUR}`)})`);
  const precedes = `:is(${direct('+', FAR_DOWN)},${throughTight('+', FAR_DOWN)},label:has(+br)${direct('+br+', FAR_DOWN)})`;
  const previous = (kind: string): string => `${inside}${kind}${NEIGHBOUR}${precedes}:not(${IN_TIGHT})`;
  const next = (kind: string): string => `${selector}${noRoom}${kind}${STRANDED}:not(${IN_TIGHT})+${NEIGHBOUR}`;
  return {
    before: [...(isControl ? [] : [self]), top, previous(LEADS), next(`:not(${CHOICE})`)],
    after: [previous(`:not(${LEADS})`), next(`:is(${CHOICE})`), bottom],
    rows: [`${leadsTo((element) => `>${element}`, subject)}:not([class*=fs-],button)${around}`],
  };
}
