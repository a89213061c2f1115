import type { Plugin, Rule } from 'postcss';
import type { Node, Selector } from 'postcss-selector-parser';
import { expandHas } from './expand-has.ts';
import { isKeyframe, isPseudo, isSetting, parseSelectors, splitPseudoElement } from './selectors.ts';
import { simplify } from './simplify.ts';

/** Elements that no rule reaches. Leaving `[hidden]` unstyled keeps the browser's `display: none`. */
const EXEMPT = ':where([hidden], .fs-off, .fs-off *)';

/** A comment that starts so gives the next rule the weight of a class, to tie with a reset's attribute selector. */
const CLASS_WEIGHT = 'class-weight:';

/** Classes that the element or its context must have. Those in `:where()`, `:not()` and `:has()` do not count. */
function countClasses(nodes: Node[]): number {
  return nodes.reduce((count, node) => {
    if (isPseudo(node, ':is')) return count + Math.max(...node.map((inner) => countClasses(inner.nodes)));
    return count + Number(node.type === 'class');
  }, 0);
}

/** `:where()` forgives what it cannot parse, so this mistake would silently match nothing. */
function rejectNestedHas(rule: Rule, selector: Selector): void {
  selector.walkPseudos((outer) => {
    if (outer.value !== ':has') return;
    outer.walkPseudos((inner) => {
      if (inner.value === ':has') throw rule.error(':has() cannot be used inside :has()');
    });
  });
}

/** One `:where()` for each compound. Around the whole selector it would hide the ancestors from the browser's quick filter. */
function weightless(nodes: Node[]): string {
  const end = nodes.findIndex((node) => node.type === 'combinator');
  if (end >= 0) return `${weightless(nodes.slice(0, end))}${String(nodes[end]).replace(/\S/, ' $& ')}${weightless(nodes.slice(end + 1))}`;
  const [first] = nodes;
  if (nodes.length === 1 && isPseudo(first, ':is')) return `:where(${first.nodes.join(',')})`;
  return nodes.every((node) => node.type === 'universal') ? '*' : `:where(${nodes.join('')})`;
}

function flattenSelector(rule: Rule, selector: Selector): string {
  if (isSetting(rule, selector)) return String(selector);
  rejectNestedHas(rule, selector);
  const comment = rule.prev();
  if (comment?.type === 'comment' && comment.text.startsWith(CLASS_WEIGHT)) {
    const [element, pseudoElement] = splitPseudoElement(selector);
    return `${element.join('')}:not(${EXEMPT})${pseudoElement}`;
  }

  // `head` never matches a control. It is there for its weight.
  const weight = Array.from({ length: 1 + countClasses(selector.nodes) }, () => 'head').join(' ');
  simplify(selector);
  expandHas(selector);
  const [element, pseudoElement] = splitPseudoElement(selector);
  return `${weightless(element)}:not(${weight}, ${EXEMPT})${pseudoElement}`;
}

/**
 * Gives every selector the specificity of one element, plus one element for each
 * class that it names. That is enough to beat a reset loaded earlier, and too
 * little to beat one class of the user's.
 */
export function flatten(): Plugin {
  return {
    postcssPlugin: 'formsheet-flatten',
    OnceExit(root) {
      root.walkRules((rule) => {
        if (isKeyframe(rule)) return;
        rule.selectors = parseSelectors(rule.selector).map((selector) => flattenSelector(rule, selector));
      });
    },
  };
}
