/** Rewrites selectors for a page on which some names never occur. What is left matches the same elements, with the same specificity. */
import { compare, selectorSpecificity } from '@csstools/selector-specificity';
import parser from 'postcss-selector-parser';
import type { Node, Pseudo, Selector } from 'postcss-selector-parser';

/** The text of a test that depends on the element, or whether every element passes or none does. */
type Verdict = string | boolean;

interface Context {
  absent: Set<string>;
  /** Inside `:where()`, where nothing adds to the specificity. */
  isWeightless: boolean;
}

const parse = (list: string): Selector[] => parser().astSync(list).nodes;

/** That of a list is its heaviest selector's, whether or not that is the one which matches. */
const weight = (selectors: string[]): ReturnType<typeof selectorSpecificity> => selectorSpecificity(parse(`:is(${selectors.join(',')})`)[0]!);

/** Those that some element may pass. */
const asSelectors = (verdicts: Verdict[]): string[] => verdicts.flatMap((verdict) => (verdict === false ? [] : [verdict === true ? '*' : verdict]));

/** Any one of the selectors. */
function reduceChoices(choices: Selector[], context: Context): Verdict {
  const verdicts = choices.map((choice) => reduceSelector(choice, context));
  if (verdicts.every((verdict) => verdict === false)) return false;
  if (context.isWeightless) return verdicts.includes(true) || [...new Set(verdicts.filter(Boolean))].join(',');

  // A choice that can never match stays if the list has its weight from it.
  const possible = asSelectors(verdicts);
  const [heaviest = ''] = choices.map((choice) => String(choice).trim()).toSorted((a, b) => compare(weight([b]), weight([a])));
  return (compare(weight([heaviest]), weight(possible)) > 0 ? [...possible, heaviest] : possible).join(',');
}

/** `:nth-child(2 of .a)`, which the parser takes for a selector with the tags `2` and `of`. */
function reduceCount(pseudo: Pseudo, context: Context): Verdict {
  const [, count, list] = /^(.*?)\s+of\b\s*(.+)$/is.exec(pseudo.nodes.join(',')) ?? [];
  if (list === undefined) return String(pseudo);
  const counted = reduceChoices(parse(list), context);
  return counted && `${pseudo.value}(${count}${counted === true ? '' : ` of ${counted}`})`;
}

function reducePseudo(pseudo: Pseudo, context: Context): Verdict {
  const name = pseudo.value.toLowerCase();
  if (name === ':nth-child' || name === ':nth-last-child') return reduceCount(pseudo, context);
  if (![':is', ':where', ':not', ':has'].includes(name)) return String(pseudo);

  const inner = reduceChoices(pseudo.nodes, { ...context, isWeightless: context.isWeightless || name === ':where' });
  if (typeof inner === 'string') return `${pseudo.value}(${inner})`;
  if (name === ':has') return inner && `${pseudo.value}(*)`;
  if (name !== ':not') return inner;
  // Outside :where(), a test that every element passes still has its weight.
  return !inner && (context.isWeightless || String(pseudo));
}

function reduceTest(node: Node, context: Context): Verdict {
  if (node.type === 'class' && node.value.startsWith('fs-') && context.absent.has(node.value)) return false;
  if (node.type === 'attribute' && node.attribute.startsWith('data-') && context.absent.has(node.attribute)) return false;
  return node.type === 'pseudo' && String(node).includes('fs-') ? reducePseudo(node, context) : String(node);
}

function reduceSelector({ nodes }: Selector, context: Context): Verdict {
  let text = '';
  // Whether the compound so far is only tests that have dropped out, so that it needs a `*`.
  let isEmptied = false;
  let hasTest = false;
  for (const node of nodes) {
    if (node.type === 'comment') continue;
    if (node.type === 'combinator') {
      text += (isEmptied && !hasTest ? '*' : '') + String(node);
      [isEmptied, hasTest] = [false, false];
      continue;
    }
    const verdict = reduceTest(node, context);
    if (verdict === false) return false;
    if (verdict === true) isEmptied = true;
    else [text, hasTest] = [text + verdict, true];
  }
  const whole = (text + (isEmptied && !hasTest ? '*' : '')).trim();
  return whole === '*' || whole;
}

/** What is left of a rule's selectors, or nothing if none names what is absent, or if they cannot be read. */
export function reduceList(list: string, absent: Set<string>): string[] | undefined {
  if (!list.match(/[\w-]*fs-[\w-]+/g)?.some((name) => absent.has(name))) return undefined;
  let selectors: Selector[];
  try {
    selectors = parse(list);
  } catch {
    return undefined;
  }
  const verdicts = selectors.map((selector) => reduceSelector(selector, { absent, isWeightless: false }));
  return [...new Set(asSelectors(verdicts))];
}
