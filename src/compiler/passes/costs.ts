import type { Plugin, Rule } from 'postcss';
import parser from 'postcss-selector-parser';
import type { Node, Selector } from 'postcss-selector-parser';
import { ancestorKey, enclosing, isKeyframe, isPseudo, ownKey, parseSelectors, splitSubject } from './selectors.ts';

const FAULTS = {
  'no key': 'This selector has no key, so it would be tried on every element. Name a tag, class or attribute of the element, or of an ancestor.',
  'distant :has()': ':has() must sit on the element that the rule styles, or on one just before it. Hand what it finds down as an inherited property.',
};

type Fault = keyof typeof FAULTS;

/** The names that `@exception` takes, and what each is let off. The rules that use one say why. */
const EXCEPTIONS: Record<string, Fault> = {
  'wrapper-outside-a-form': 'no key',
  'parent-of-a-size': 'no key',
  'submit-in-old-chromium': 'distant :has()',
  'without-style-queries': 'distant :has()',
};

/** A `:where()` of one choice hides no name from a browser. */
const plain = (nodes: Node[]): Node[] => nodes.flatMap((node) => (isPseudo(node, ':where', ':is') && node.length === 1 && !node.first.some(parser.isCombinator) ? plain(node.first.nodes) : [node]));

function hasKey(selector: Selector): boolean {
  const [context, subject] = splitSubject(plain(selector.nodes));
  return Boolean(ownKey(subject) ?? ancestorKey(context));
}

/** A pseudo-element such as `::details-content` is an element of a shadow tree, and so a descendant. */
const leadsAway = (node: Node): boolean => (parser.isCombinator(node) ? node.value !== '+' : parser.isPseudoElement(node) && !isPseudo(node, '::before', '::after'));

/**
 * Chromium keeps one list of what to restyle for every `:has()` on an ancestor or a far sibling. So one such
 * rule, however small its own box, makes a change inside any box that has been searched restyle all on that list.
 */
function hasDistantHas(selector: Selector, isDistant = false): boolean {
  return selector.nodes.some((node, index) => {
    if (node.type !== 'pseudo') return false;
    const isFar = isDistant || selector.nodes.slice(index).some(leadsAway);
    return node.value === ':has' ? isFar : node.nodes.some((inner) => hasDistantHas(inner, isFar));
  });
}

function faultsOf(rule: Rule, selector: Selector): Fault[] {
  // The user's palette must reach every element, and costs nothing until it is on.
  const isKeyed = hasKey(selector) || (String(selector) === ':where(*)' && enclosing(rule, 'media') === '(forced-colors: active)');
  return [...(isKeyed ? [] : (['no key'] as const)), ...(hasDistantHas(selector) ? (['distant :has()'] as const) : [])];
}

/** Refuses a built selector that would make a page pay for more than its forms, unless it is a named exception. */
export function costs(): Plugin {
  return {
    postcssPlugin: 'formsheet-costs',
    OnceExit(root) {
      root.walkAtRules('exception', (block) => {
        if (!Object.hasOwn(EXCEPTIONS, block.params)) throw block.error(`${block.params} is not one of the exceptions: ${Object.keys(EXCEPTIONS).join(', ')}.`);
      });
      root.walkRules((rule) => {
        if (isKeyframe(rule)) return;
        const allowed = EXCEPTIONS[enclosing(rule, 'exception') ?? ''];
        const fault = parseSelectors(rule.selector).flatMap((selector) => faultsOf(rule, selector)).find((each) => each !== allowed);
        if (fault) throw rule.error(FAULTS[fault]);
      });
      root.walkAtRules('exception', (block) => void block.replaceWith(block.nodes ?? []));
    },
  };
}
