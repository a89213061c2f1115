import type { Node, Selector } from 'postcss-selector-parser';
import { ancestorKey, isPseudo, parseSelectors, searches, splitSubject } from './selectors.ts';

function reorderedTest(node: Node): string {
  return isPseudo(node, ':is', ':not') ? `${node.value}(${node.map((choice) => reordered(choice.nodes, false)).join(',')})` : String(node);
}

function reordered(nodes: Node[], isOutermost: boolean): string {
  const [context, subject] = splitSubject(nodes);
  const tests = subject.map(reorderedTest);
  if (context.length === 0) return tests.join('');

  const before = reordered(context.slice(0, -1), isOutermost) + String(context.at(-1));
  const search = subject.findIndex(searches);
  const key = isOutermost ? ancestorKey(context) : undefined;
  const isCheapAlready = search < 0 || (key && context.at(-1)?.value === ' ');
  if (isCheapAlready) return before + tests.join('');
  // Inside :is() an ancestor is no key, so it stands in front as well.
  return (key ? `${key} ` : '') + tests.toSpliced(search, 0, `:is(${before}*)`).join('');
}

/**
 * `a > b:has(c)` to `a b:is(a > *):has(c)`. Browsers try a compound's tests in the order
 * written, and its context last, though that mostly rules an element out for far less.
 */
export function contextFirst(selector: Selector): Selector {
  return parseSelectors(reordered(selector.nodes, true))[0] ?? selector;
}
