import type { Node, Pseudo, Selector } from 'postcss-selector-parser';
import { isPseudo, splitSubject } from './selectors.ts';

/** A `type` attribute means nothing on these. */
const UNTYPED = new Set(['select', 'textarea', 'progress', 'meter', 'output', 'label']);

/** A test that is settled, or what is left of it to try. */
type Outcome = boolean | string;

function ofList(list: Pseudo, known: Node): Outcome {
  const choices = list.nodes.map((choice) => ofSelector(choice, known));
  const open = [...new Set(choices.filter((choice) => typeof choice === 'string'))];
  const isNegated = list.value === ':not';
  if (choices.includes(true)) return !isNegated;
  return open.length === 0 ? isNegated : `${list.value}(${open.join(',')})`;
}

function ofTest(test: Node, known: Node): Outcome {
  if (String(test) === String(known) || test.type === 'universal') return true;
  if (isPseudo(test, ':is', ':not')) return ofList(test, known);
  if (known.type !== 'tag') return String(test);
  return test.type === 'tag' || (test.type === 'attribute' && test.attribute === 'type' && UNTYPED.has(known.value)) ? false : String(test);
}

/** The tests of a compound that are left to try. None, if one is sure to fail. */
function openTests(compound: Node[], known: Node): string[] | undefined {
  const tests = compound.map((test) => ofTest(test, known));
  return tests.includes(false) ? undefined : tests.filter((test) => typeof test === 'string');
}

function ofSelector(selector: Selector, known: Node): Outcome {
  const [context, subject] = splitSubject(selector.nodes);
  const open = openTests(subject, known)?.join('');
  if (open === undefined) return false;
  return context.length === 0 ? open || true : context.join('') + (open || '*');
}

/** The selector for those elements that have a tag, class or attribute, without the tests that this settles. None, if it can match no such element. */
export function assume(selector: Selector, known: Node): string | undefined {
  const [context, subject] = splitSubject(selector.nodes);
  const open = openTests(subject, known);
  if (!open) return undefined;
  const place = known.type !== 'tag' && subject[0]?.type === 'tag' ? 1 : 0;
  return context.join('') + open.toSpliced(place, 0, String(known)).join('');
}
