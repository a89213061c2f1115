/** Where the note about an element shows: in the element if it has room for a sentence, or else just above it. */
import type { Node, Selector } from 'postcss-selector-parser';
import { isPseudo, splitSubject } from '../passes/selectors.ts';

/** Boxes that a sentence inside would break up, or that would hide it. */
const TIGHT = 'button,select,svg,.fs-button,.fs-group,.fs-inset,.fs-steps,.fs-visually-hidden,:is(.fs-segmented,.fs-chips,.fs-swatches,.fs-rating)>label';
const IN_TIGHT = `:is(${TIGHT}) *`;

/** These hold no generated text, or may not be rendered. */
const NO_ROOM = `${TIGHT},input,textarea,progress,meter,datalist,a,img,table,.fs-errors>*,.fs-reveal>[data-fs-when]`;

const CONTROL = ':is(input,select,textarea,button)';

/** What can show a note for the element after it. */
const NEIGHBOUR = ':is(label,p,div,fieldset,small,h1,h2,h3):not([hidden],[popover],[style*=none],[data-fs-when],[class*=hidden],.sr-only,.fs-off,.fs-group,.fs-inset,.fs-button)';

/** Probably the label of the control after it. The note goes above its words, and leaves its mark in place. */
const LEADS = 'label[for]:not([type=checkbox]+*,[type=radio]+*)';

/** Among many siblings the top of the parent is far away, so the one before serves. A pattern keeps its notes together. */
const FAR_DOWN = ':nth-child(n+4):not([class*=fs-]:not(form)>*)';

const isPlain = (node: Node): boolean => !String(node).includes(':has(');

/**
 * Matches where `path` leads to the element. `:has()` does not nest, so the element's own become
 * the host's: `a:has(> b:not(:has(c)))` is written `a:has(> b):not(:has(> b c))`.
 */
function leadsTo(paths: string[], subject: Node[]): string {
  // `:not(a, b)` is `:not(a):not(b)`, so a list can be split between the element and the host.
  const excluded = subject.flatMap((node) => (isPseudo(node, ':not') ? node.nodes : []));
  const required = subject.filter((node) => !isPseudo(node, ':not'));
  const element = `:is(${required.filter(isPlain).join('')}:not(${excluded.filter(isPlain)}))`;
  const has = (inside: string[]): string => `:has(${paths.flatMap((path) => inside.map((rest) => `${path}${element} ${rest}`))})`;
  const lift = (node: Node): string => {
    if (!isPseudo(node, ':has')) throw new Error(`A note has no place for ${node}. Write :has() by itself or directly in :not().`);
    return has(node.map(String));
  };
  const wanted = required.filter((node) => !isPlain(node)).map(lift);
  const unwanted = excluded.filter((node) => !isPlain(node)).map((tests) => `:not(${tests.map(lift).join('')})`);
  return [has(['']), ...wanted, ...unwanted].join('');
}

/** From a host to the element, or to a tight box around it. */
const reach = (step: string): string[] => [`${step}:is(${NO_ROOM})`, `${step}:is(${TIGHT}) `];

/** Selectors, for one selector of a mistake. */
export interface Hosts {
  /** Those that show the note in `::before`: the element, its parent or its label. */
  before: string;
  /** Those that show it in `::after`: anything else that comes before the element. */
  after: string;
  /** The page's own boxes that must wrap, if they are rows, to give the note a line. */
  rows: string;
}

export function hosts(selector: Selector): Hosts {
  const [context, subject] = splitSubject(selector.nodes);
  if (context.length > 0 && context.at(-1)?.value !== ' ') throw new Error('Write the selector of a mistake as `element` or `ancestor element`.');
  const ancestor = context.slice(0, -1).join('');
  const [inside, around] = ancestor ? [`${ancestor} `, `:is(${ancestor},${ancestor} *)`] : ['', ''];

  const self = `${selector}:not(${NO_ROOM},${IN_TIGHT})`;
  const parent = `${around}:not(${TIGHT},${IN_TIGHT})${leadsTo(reach(`>:not(${FAR_DOWN}:is(${NEIGHBOUR}+*,${NEIGHBOUR}+br+${CONTROL}))`), subject)}`;
  const neighbour = (kind: string): string => `${inside}${NEIGHBOUR}:${kind}:not(${IN_TIGHT})${leadsTo(reach(`+${FAR_DOWN}`).concat(`+br+${FAR_DOWN}${CONTROL}`), subject)}`;
  return {
    before: [self, parent, neighbour(`is(${LEADS})`)].join(','),
    after: neighbour(`not(${LEADS})`),
    rows: `${around}:not([class*=fs-],button)${leadsTo(['>'], subject)}`,
  };
}
