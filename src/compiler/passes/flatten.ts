import type { Plugin, Rule } from 'postcss';
import parser from 'postcss-selector-parser';
import type { Node, Selector } from 'postcss-selector-parser';
import { contextFirst } from './context-first.ts';
import { expandHas } from './expand-has.ts';
import { keyed } from './keys.ts';
import { enclosing, isKeyframe, isPseudo, isSetting, parseSelectors, splitPseudoElement, splitSubject } from './selectors.ts';
import { simplify } from './simplify.ts';

const OPTED_OUT = '.fs-off, .fs-off *';

/** Elements that no rule reaches, unless it is about `hidden`. Leaving `[hidden]` unstyled keeps the browser's `display: none`. */
const EXEMPT = `[hidden], ${OPTED_OUT}`;

/**
 * What `@weight` can give the rules inside it: that of a class, to tie with a reset's attribute selector;
 * one more element, to beat a reset of elements that loads later; that of an id, to beat a widget's own classes.
 */
const WEIGHTS = ['class', 'extra', 'id'];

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
function weightless(context: Node[]): string {
  const end = context.findIndex(parser.isCombinator);
  if (end < 0) return '';
  const compound = context.slice(0, end);
  const [first] = compound;
  const inner = compound.length === 1 && isPseudo(first, ':is') ? first.nodes.join(',') : compound.join('');
  return `${inner === '*' ? inner : `:where(${inner})`}${String(context[end]).replace(/\S/, ' $& ')}${weightless(context.slice(end + 1))}`;
}

/** The selector with the specificity of so many elements, or of one id. */
function weighted(selector: Selector, weight: number | 'id', exempt: string): string {
  const [element, pseudoElement] = splitPseudoElement(selector);
  const [context, subject] = splitSubject(element);
  // WebKit files a rule under its tag only if the tag stands outside :where().
  const tag = subject.find((node) => node.type === 'tag')?.value ?? '';
  // A class or an attribute is quick to test, and rules most elements out.
  const names = subject.filter((node) => node.type === 'class' || node.type === 'attribute').join('');
  const tests = subject.filter((node) => node.type === 'pseudo' || node.type === 'id').join('');
  // `head` never matches a control. It is there for its weight.
  const heads = weight === 'id' ? `${tag ? '' : 'head'}#_` : Array.from({ length: tag ? weight - 1 : weight }, () => 'head').join(' ');
  const conditions = names + tests + exempt;
  return `${weightless(context)}${tag}${conditions && `:where(${conditions})`}${heads && `:not(${heads})`}${pseudoElement}`;
}

function flattenSelector(rule: Rule, selector: Selector): string[] {
  // A setting keeps its weight, so its list is split inside :where().
  if (isSetting(rule, selector)) return isPseudo(selector.first, ':where') ? selector.first.map((choice) => `:where(${choice})`) : [String(selector)];
  rejectNestedHas(rule, selector);
  const asked = enclosing(rule, 'weight');
  if (asked === 'class') {
    const [element, pseudoElement] = splitPseudoElement(selector);
    const exempt = String(selector).startsWith('[hidden') ? OPTED_OUT : EXEMPT;
    return [`${element.join('')}:where(:not(${exempt}))${pseudoElement}`];
  }

  const weight = asked === 'id' ? 'id' : 1 + Number(asked === 'extra') + countClasses(selector.nodes);
  // Private properties do nothing until a rule paints with them, and that rule is exempt.
  const exempt = rule.every((node) => node.type !== 'decl' || node.prop.startsWith('--_fs-')) ? '' : `:not(${EXEMPT})`;
  expandHas(simplify(selector));
  return (keyed(selector) ?? [selector]).map((one) => weighted(contextFirst(one), weight, exempt));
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
        if (!isKeyframe(rule)) rule.selectors = parseSelectors(rule.selector).flatMap((selector) => flattenSelector(rule, selector));
      });
      root.walkAtRules('weight', (block) => {
        if (!WEIGHTS.includes(block.params)) throw block.error(`@weight must be one of ${WEIGHTS.join(', ')}.`);
        block.replaceWith(block.nodes ?? []);
      });
    },
  };
}
