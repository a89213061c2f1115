import type { Node, Selector } from 'postcss-selector-parser';
import { isFiltered, isPseudo, parseSelectors, splitSubject } from './selectors.ts';

const searches = (node: Node): boolean => String(node).includes(':has(');

function reorderedTest(node: Node): string {
  return isPseudo(node, ':is', ':not') ? `${node.value}(${node.map((choice) => reordered(choice.nodes, false)).join(',')})` : String(node);
}

function reordered(nodes: Node[], isOutermost: boolean): string {
  const [context, subject] = splitSubject(nodes);
  const tests = subject.map(reorderedTest);
  if (context.length === 0) return tests.join('');

  const before = reordered(context.slice(0, -1), isOutermost) + String(context.at(-1));
  const search = subject.findIndex(searches);
  const isCheapAlready = search < 0 || (isOutermost && context.at(-1)?.value === ' ' && isFiltered(context));
  if (isCheapAlready) return before + tests.join('');
  return tests.toSpliced(search, 0, `:is(${before}*)`).join('');
}

/**
 * `a > b:has(c)` to `b:is(a > *):has(c)`. Browsers try a compound's tests in the order
 * written, and its context last, though that mostly rules an element out for far less.
 */
export function contextFirst(selector: Selector): Selector {
  return parseSelectors(reordered(selector.nodes, true))[0] ?? selector;
}
