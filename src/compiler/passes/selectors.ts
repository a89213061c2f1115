import type { Rule } from 'postcss';
import parser from 'postcss-selector-parser';
import type { Node, Pseudo, Selector } from 'postcss-selector-parser';

export function parseSelectors(text: string): Selector[] {
  return parser().astSync(text, { lossless: false }).nodes;
}

export function isPseudo(node: Node | undefined, ...names: string[]): node is Pseudo {
  return node?.type === 'pseudo' && names.includes(node.value);
}

/** Splits `a:hover::before` into the element, `a:hover`, and the rest. */
export function splitPseudoElement(selector: Selector): [element: Node[], pseudoElement: string] {
  const index = selector.nodes.findIndex((node) => parser.isPseudoElement(node));
  return index < 0 ? [selector.nodes, ''] : [selector.nodes.slice(0, index), selector.nodes.slice(index).join('')];
}

/** Splits `a > b.c` into the context, `a >`, and the compound that the rule styles. */
export function splitSubject(nodes: Node[]): [context: Node[], subject: Node[]] {
  const start = nodes.findLastIndex(parser.isCombinator) + 1;
  return [nodes.slice(0, start), nodes.slice(start)];
}

export function isKeyframe(rule: Rule): boolean {
  return rule.parent?.type === 'atrule' && rule.parent.name === 'keyframes';
}

/** Custom properties under a selector that is one `:where()` or `:host()` are inherited settings, and paint nothing. */
export function isSetting(rule: Rule, selector: Selector): boolean {
  return selector.nodes.length === 1 && isPseudo(selector.first, ':where', ':host') && rule.every((node) => node.type !== 'decl' || node.variable);
}

/** A class on an ancestor rules most elements out before the rule is tried. */
export const isFiltered = (context: Node[]): boolean =>
  context.some((node, index) => node.type === 'class' && /^[ >]$/.test(context.slice(index).find(parser.isCombinator)?.value ?? ''));
