import type { Rule } from 'postcss';
import parser from 'postcss-selector-parser';
import type { Node, Pseudo, Selector } from 'postcss-selector-parser';

export function parseSelectors(text: string): Selector[] {
  return parser().astSync(text, { lossless: false }).nodes;
}

export function isPseudo(node: Node | undefined, ...names: string[]): node is Pseudo {
  return node?.type === 'pseudo' && names.includes(node.value);
}

/** Whether there is a `:has()` anywhere in it. */
export const searches = (node: Node): boolean => String(node).includes(':has(');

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

/** Most elements have a `class`, and many an `id` or a `style`, so these are no keys. */
const isCommonAttribute = (node: Node): boolean => node.type === 'attribute' && ['class', 'id', 'style'].includes(node.attribute);

/** The part of a compound that a browser can file it under. A tag comes first, since it settles most other tests. */
export function ownKey(compound: Node[]): Node | undefined {
  return compound.find((node) => (['tag', 'class', 'id', 'attribute'].includes(node.type) && !isCommonAttribute(node)) || isPseudo(node, ':root', ':host'));
}

/** A name that some ancestor must have, which rules most elements out before the rule is tried. A class is the rarest, and nearly all is in a `div`. */
export function ancestorKey(context: Node[]): Node | undefined {
  const isOnAncestor = (index: number): boolean => /^[ >]$/.test(context.slice(index).find(parser.isCombinator)?.value ?? '');
  const names = context.filter((node, index) => ['tag', 'class', 'attribute'].includes(node.type) && !isCommonAttribute(node) && String(node) !== 'div' && isOnAncestor(index));
  return names.find((node) => node.type === 'class') ?? names.find((node) => node.type === 'attribute') ?? names[0];
}

/** The parameters of the nearest at-rule of that name around a rule. */
export function enclosing(rule: Rule, name: string): string | undefined {
  for (let parent = rule.parent; parent && parent.type !== 'root'; parent = parent.parent as typeof parent) {
    if (parent.type === 'atrule' && parent.name === name) return parent.params;
  }
  return undefined;
}
