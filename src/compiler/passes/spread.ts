import type { Selector } from 'postcss-selector-parser';
import { isFiltered, isPseudo, parseSelectors, splitSubject } from './selectors.ts';
import { simplify } from './simplify.ts';

/** Beyond this many characters, parsing the copies costs more than trying one list on every element. */
const LONGEST_COPY = 160;

/** `a b` as `b:is(a *)`, which can stand in any place of a longer selector. */
function subjectFirst(choice: Selector): string {
  const [context, subject] = splitSubject(choice.nodes);
  return subject.join('') + (context.length > 0 ? `:is(${context.join('')}*)` : '');
}

/**
 * `x :is(a, b):c` to `x a:c` and `x b:c`. Browsers file a rule under the tag, class or
 * attribute of the element that it styles, and try one with a list on every element of the page.
 */
export function spread(selector: Selector): Selector[] {
  const [context, [first, ...rest]] = splitSubject(selector.nodes);
  if (!isPseudo(first, ':is') || isFiltered(context) || [...context, ...rest].join('').length > LONGEST_COPY) return [selector];
  return first.nodes.flatMap((choice) => parseSelectors(context.join('') + subjectFirst(choice) + rest.join(''))).flatMap((one) => spread(simplify(one)));
}
