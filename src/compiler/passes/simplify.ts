import parser from 'postcss-selector-parser';
import type { Node, Pseudo, Selector } from 'postcss-selector-parser';
import { isPseudo, searches, splitSubject } from './selectors.ts';

const isTypeSelector = (node: Node | undefined): boolean => node?.type === 'tag' || node?.type === 'universal';

const isSiblingCombinator = (node: Node): boolean => parser.isCombinator(node) && /[+~]/.test(node.value);

/** `:not(:is(a, b), c)` to `:not(a, b, c)`. */
function spreadLists(pseudo: Pseudo): void {
  pseudo.each((argument) => {
    const only = argument.first;
    if (argument.nodes.length !== 1 || !isPseudo(only, ':is')) return;
    // In :has(), `a b` would also tie `a` to the inside of the anchor.
    if (pseudo.value === ':has' && only.some((inner) => inner.some(parser.isCombinator))) return;
    argument.replaceWith(...only.nodes);
  });
}

/** `a :is(b.c)` to `a b.c`, and `.c:is(a b)` to `a b.c`, wherever both mean the same. */
function unwrap(pseudo: Pseudo): void {
  const [inner, outer] = [pseudo.first, pseudo.parent];
  if (pseudo.nodes.length !== 1 || !outer) return;
  const [context, earlier] = splitSubject(outer.nodes.slice(0, outer.index(pseudo)));
  const [start = pseudo] = earlier;
  if (!inner.some(parser.isCombinator) && !isTypeSelector(inner.first)) return void pseudo.replaceWith(...inner.nodes);

  // A tag or an ancestor has to come first. In :has(), an ancestor would be tied to the inside of the anchor.
  if (isTypeSelector(start) || (inner.some(parser.isCombinator) && (context.length > 0 || isPseudo(outer.parent as Node, ':has')))) return;
  // A :has() that was written before a test of siblings is there to spare that test.
  if (inner.some(isSiblingCombinator) && earlier.some(searches)) return;
  for (const node of inner.nodes) outer.insertBefore(start, node.clone());
  pseudo.remove();
}

/** Innermost first, and then in the order written, so that the first context of a compound is the one that comes out. */
function pseudosIn(selector: Selector): Pseudo[] {
  return selector.nodes.filter(parser.isPseudo).flatMap((pseudo) => pseudo.nodes.flatMap(pseudosIn).concat(pseudo));
}

/** Removes the `:is()` wrappers that nesting and custom selectors leave. Specificity is not kept. */
export function simplify(selector: Selector): Selector {
  for (const pseudo of pseudosIn(selector)) {
    if (pseudo.value === ':where') pseudo.value = ':is';
    if ([':is', ':not', ':has'].includes(pseudo.value)) spreadLists(pseudo);
    if (pseudo.value === ':is') unwrap(pseudo);
  }
  return selector;
}
