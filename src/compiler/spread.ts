import parser from 'postcss-selector-parser';
import type { Selector } from 'postcss-selector-parser';
import { isPseudo, parseSelectors } from './selectors.ts';
import { simplify } from './simplify.ts';

const hasCombinator = (selector: Selector): boolean => selector.some(parser.isCombinator);

/**
 * `:is(a, b):c` to `a:c` and `b:c`. Browsers file a rule under its tag, class or
 * attribute, and try one with a list on every element of the page. A selector
 * with an ancestor is left alone, since the ancestor already rules it out.
 */
export function spread(selector: Selector): Selector[] {
  const [first, ...rest] = selector.nodes;
  if (hasCombinator(selector) || !isPseudo(first, ':is') || first.some(hasCombinator)) return [selector];
  return first.nodes.flatMap((choice) => parseSelectors(String(choice) + rest.join(''))).flatMap((one) => spread(simplify(one)));
}
