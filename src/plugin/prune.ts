/** Removes the rules and selectors that cannot match once some names are known to be on no element. */
import type { Container, Root, Rule } from 'postcss';
import { reduceList } from './reduce.ts';

/** And with it any at-rule that it leaves empty, but for a layer, whose place sets the order of the layers. */
function remove(node: Container): void {
  const { parent } = node;
  node.remove();
  if (parent?.type === 'atrule' && parent.nodes?.length === 0 && !('name' in parent && parent.name === 'layer')) remove(parent as Container);
}

/** The rules inside it take their weight and their meaning from its whole list. No built rule of ours has any. */
const holdsRules = (rule: Rule): boolean => rule.walkRules(() => false) === false;

export function prune(root: Root, absent: Set<string>): void {
  root.walkRules(/fs-/i, (rule) => {
    if (holdsRules(rule)) return;
    const selectors = reduceList(rule.selector, absent);
    if (selectors?.length === 0) remove(rule);
    else if (selectors) rule.selectors = selectors;
  });
}
