import type { Node, Pseudo, Selector } from 'postcss-selector-parser';
import { isPseudo } from './selectors.ts';

const isCombinator = (node: Node | undefined): boolean => node?.type === 'combinator';
const isTypeSelector = (node: Node | undefined): boolean => node?.type === 'tag' || node?.type === 'universal';

/** `:not(:is(a, b), c)` to `:not(a, b, c)`. */
function spreadLists(pseudo: Pseudo): void {
  pseudo.each((argument) => {
    const only = argument.first;
    if (argument.nodes.length !== 1 || !isPseudo(only, ':is')) return;
    // In :has(), `a b` would also tie `a` to the inside of the anchor.
    if (pseudo.value === ':has' && only.some((inner) => inner.some(isCombinator))) return;
    argument.replaceWith(...only.nodes);
  });
}

/** `a :is(b.c)` to `a b.c`, wherever both mean the same. */
function unwrap(pseudo: Pseudo): void {
  const inner = pseudo.first;
  const before = pseudo.prev();
  if (pseudo.nodes.length !== 1) return;
  if (inner.some(isCombinator) && (before || isPseudo(pseudo.parent?.parent as Node, ':has'))) return;
  if (before && !isCombinator(before) && isTypeSelector(inner.first)) return;
  pseudo.replaceWith(...inner.nodes);
}

/** Removes the `:is()` wrappers that nesting and custom selectors leave. Specificity is not kept. */
export function simplify(selector: Selector): void {
  const pseudos: Pseudo[] = [];
  selector.walkPseudos((pseudo) => void pseudos.push(pseudo));
  for (const pseudo of pseudos.toReversed()) {
    if (pseudo.value === ':where') pseudo.value = ':is';
    if ([':is', ':not', ':has'].includes(pseudo.value)) spreadLists(pseudo);
    if (pseudo.value === ':is') unwrap(pseudo);
  }
}
