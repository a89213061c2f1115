/**
 * Where the note about an element shows: in the element if it has room for a sentence, or else as near as can be.
 * No host looks ahead with `:has(+ …)`, because a change in one of many siblings would then restyle all before it.
 */
import type { Node, Selector } from 'postcss-selector-parser';
import { isPseudo, searches, splitSubject } from '../passes/selectors.ts';

/** Boxes that a sentence inside would break up. */
const JOINED = '.fs-button,.fs-group,.fs-inset';

/** So are these, but they hold little besides a control, and so only a control's note avoids them. */
const DRAWN_CHOICE = ':is(.fs-segmented,.fs-chips,.fs-swatches,.fs-rating)>label';

/** These hold no generated text, or may not be rendered. */
const NO_ROOM = `${JOINED},input,select,textarea,button,progress,meter,datalist,a,img,svg,table,.fs-steps,.fs-tabs,.fs-visually-hidden,[data-fs-when]`;

/** A selector that starts with one of these needs no test for room, which saves most of the bytes of its hosts. */
const CONTROL = /^(:is\()?(input|select|textarea)\b/;
const NEVER_ROOMY = /^(:is\()?(a|button|table|\[data-fs-when|\.fs-(group|inset|icon|steps|tabs))\b/;
const ALWAYS_ROOMY = /^(:is\()?(label|fieldset|details|\.fs-(cards|errors|float|fold|reveal|review|section|tags))\b/;

/** These are seldom on a control, so the top of its parent will do. */
const SELDOM_ON_CONTROL = /^(:is\()?(\[data-fs-(flow|label|mark|reveal|success|validate)|\.fs-(dialog|stack|sticky|table|ticks|warning|wide))\b/;

const CHOICE = '[type=checkbox],[type=radio]';

/** What can show a note for the element before it. An insertion restyles all of these among its siblings, so none is a row of a list. */
const NEIGHBOUR = ':is(label[for],small):not([hidden],[style*=none],[class*=hidden],.sr-only,.fs-off,.fs-button)';

/** Among many siblings the top of the parent is far away. A field or a row keeps its notes together. */
const FAR_DOWN = ':nth-child(n+4):not(label,:is(.fs-field,.fs-grid,.fs-inline,.fs-toolbar,.fs-actions)>*)';

/** It may be another box than the one with the mistake, whose note then shows twice. */
const TIGHT_IS_STRANDED = `:has(>:is(${JOINED}):last-child,>:is(${JOINED})+:not(${NEIGHBOUR}))`;

/** Firefox tries every attribute selector inside a `:has()` on each element that is added to the page. */
const LONGEST_IN_HAS = 10_000;

/** Writes the way from a host to an element. */
type Path = (element: string) => string;

const isPlain = (node: Node): boolean => !searches(node);

/** `:not(a, b)` is `:not(a):not(b)`, so a list can be split between the element and its host. */
const exclusions = (compound: Node[]): Selector[] => compound.flatMap((node) => (isPseudo(node, ':not') ? node.nodes : []));

const demands = (compound: Node[]): Node[] => compound.filter((node) => !isPseudo(node, ':not'));

/** The tests of a compound that hold no `:has()`. */
export function plainPart(compound: Node[]): string {
  const excluded = exclusions(compound).filter(isPlain);
  return demands(compound).filter(isPlain).join('') + (excluded.length > 0 ? `:not(${excluded})` : '');
}

/**
 * Matches where the path leads to the element. `:has()` does not nest, so the element's own become
 * the host's: `a:has(> b:not(:has(c)))` is written `a:has(> b):not(:has(> b c))`.
 */
function leadsTo(path: Path, subject: Node[]): string {
  const element = plainPart(subject);
  const has = (inside: string[]): string => `:has(${inside.map((rest) => `${path(element)} ${rest}`.trim())})`;
  const lift = (node: Node): string => {
    if (!isPseudo(node, ':has')) throw new Error(`A note has no place for ${node}. Write :has() by itself or directly in :not().`);
    return has(node.map(String));
  };
  const wanted = demands(subject).filter(searches).map(lift);
  const unwanted = exclusions(subject).filter(searches).map((tests) => `:not(${tests.map(lift).join('')})`);
  return [...(wanted.length > 0 ? wanted : [has([''])]), ...unwanted].join('');
}

/** Selectors, for one selector of a mistake. */
export interface Hosts {
  /** Those that show the note in `::before`: the element, its parent or what follows it. */
  before: string[];
  /** Those that show it in `::after`: a choice's label or the parent. */
  after: string[];
  /** The page's own boxes that must wrap, if they are rows, to give the note a line. */
  rows: string[];
}

export const selfHosted = (selector: string): Hosts => ({ before: [selector], after: [], rows: [] });

/** Written out, because after any pseudo-class in a `:has()`, even `:is()`, Chromium restyles its element for a nearby keystroke. */
const anyChild = (kinds: string[]): string => `:has(${kinds.map((kind) => `>${kind}`)})`;

/** Most are tried on every element of the page, so each starts with a short test that nearly all fail. */
export function hosts(selector: Selector): Hosts {
  const [context, subject] = splitSubject(selector.nodes);
  const written = subject.join('');
  if (ALWAYS_ROOMY.test(written)) return selfHosted(String(selector));
  const isControl = CONTROL.test(written);
  const tight = isControl ? `${JOINED},${DRAWN_CHOICE}` : JOINED;
  const inTight = `:is(${tight}) *`;
  const self = `${selector}:not(${NO_ROOM},${inTight})`;
  if (written.length > LONGEST_IN_HAS) return selfHosted(self);

  const noRoom = isControl || NEVER_ROOMY.test(written) ? '' : `:is(${NO_ROOM})`;
  const ancestor = context.slice(0, -1).join('');
  const [inside, around] = ancestor ? [`${ancestor} `, `:is(${ancestor},${ancestor} *)`] : ['', ''];
  const [key] = subject;
  const hasChild = anyChild(isPseudo(key, ':is') ? key.map(String) : [String(key)]);
  const hasTightChild = anyChild([...JOINED.split(','), ...(isControl ? ['label>input'] : [])]);
  const child = (test: string): string => hasChild + leadsTo((element) => `>${element}${noRoom}${test}`, subject);
  const inTightChild = (test: string): string => hasTightChild + leadsTo((element) => `>:is(${tight})${test} ${element}`, subject);
  const parent = (test: string): string => `:is(${test}):not(${tight},${inTight})${around}`;
  const rows = [`${hasChild}${leadsTo((element) => `>${element}`, subject)}:not([class*=fs-],button)${around}`];
  if (SELDOM_ON_CONTROL.test(written)) return { before: [self, parent(`${child('')},${inTightChild('')}`)], after: [], rows };

  const far = `${selector}${noRoom}${FAR_DOWN}`;
  const farTight = `${inside}:is(${JOINED})${FAR_DOWN}${leadsTo((element) => element, subject)}`;
  const next = (...previous: string[]): string => `:is(${previous})+${NEIGHBOUR}:not(${inTight})`;
  const top = parent(`${child(`:not(${FAR_DOWN})`)},${inTightChild(`:not(${FAR_DOWN})`)}`);
  const steps = isControl ? ['+', '+br+'] : ['+'];
  const isFollowed = `:has(${steps.map((step) => `>${plainPart(subject)}:nth-child(n+4)${step}${NEIGHBOUR}`)})`;
  const bottom = parent(`${child(FAR_DOWN)}:not(${isFollowed}),${inTightChild(FAR_DOWN)}${TIGHT_IS_STRANDED}`);
  return {
    before: [...(noRoom ? [self] : []), top, isControl ? next(`${far}:not(${CHOICE})`, `${far}+br`, farTight) : next(far, farTight)],
    after: [...(isControl ? [next(`${far}:is(${CHOICE})`)] : []), bottom],
    rows,
  };
}
