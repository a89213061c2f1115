/**
 * A browser files a selector under the tag, class or attribute of the element that it styles, and skips it at once
 * if a plainly written ancestor is missing. Either is a key. A selector with none is tried on every element.
 */
import parser from 'postcss-selector-parser';
import type { Node, Pseudo, Selector } from 'postcss-selector-parser';
import { assume } from './assume.ts';
import { ancestorKey, isPseudo, ownKey, parseSelectors, splitSubject } from './selectors.ts';
import { simplify } from './simplify.ts';

/** Where an ancestor is a key already, copies longer than this cost more to parse than they save. */
const LONGEST_SPARE_COPY = 200;

const reparse = (text: string): Selector[] => parseSelectors(text).map(simplify);

const lists = (nodes: Node[]): Pseudo[] => nodes.filter((node) => isPseudo(node, ':is'));

const fewest = <Item>(options: (Item[] | undefined)[]): Item[] | undefined => options.filter((option) => option !== undefined).toSorted((a, b) => a.length - b.length)[0];

/** `a b` as `b:is(a *)`, which can stand in any place of a longer selector. */
function subjectFirst(choice: Selector): string {
  const [context, subject] = splitSubject(choice.nodes);
  return subject.join('') + (context.length > 0 ? `:is(${context.join('')}*)` : '');
}

/** The selector with other choices in one of its lists. */
function withChoices(selector: Selector, list: Pseudo, choices: string[]): Selector[] {
  return reparse(selector.nodes.map((node) => (node === list ? `:is(${choices.join(',')})` : String(node))).join(''));
}

/** One copy for each key among a list's choices, with only the choices that have it. */
function splitBySubject(selector: Selector, list: Pseudo): Selector[] | undefined {
  const choices = list.nodes.map(bySubject);
  if (choices.includes(undefined)) return undefined;
  const groups = new Map<string, { key: Node; members: string[] }>();
  for (const choice of choices.flatMap((copies) => copies ?? [])) {
    const key = ownKey(splitSubject(choice.nodes)[1])!;
    groups.set(String(key), { key, members: [...(groups.get(String(key))?.members ?? []), String(choice)] });
  }
  return [...groups.values()].flatMap(({ key, members }) => withChoices(selector, list, members).flatMap((copy) => narrowed(copy, key)));
}

function narrowed(selector: Selector, key: Node): Selector[] {
  const text = assume(selector, key);
  return text === undefined ? [] : reparse(text);
}

/** The fewest copies that each have a key on the styled element. */
function bySubject(selector: Selector): Selector[] | undefined {
  const [, subject] = splitSubject(selector.nodes);
  const key = ownKey(subject);
  return key ? narrowed(selector, key) : fewest(lists(subject).map((list) => splitBySubject(selector, list)));
}

/** One copy for each choice of a list, wherever it stands, so that an ancestor among them can come to the front. */
function byChoice(selector: Selector, list: Pseudo): Selector[] | undefined {
  // Copying for a list that cannot help would only multiply the work on the others.
  if (list.length === 1 || !list.every((choice) => keyed(choice) !== undefined)) return undefined;
  const isFirst = !selector.nodes.slice(0, selector.index(list)).some(parser.isCombinator);
  const copies = list.nodes.flatMap((choice) => withChoices(selector, list, [isFirst ? String(choice) : subjectFirst(choice)])).map(keyed);
  return copies.includes(undefined) ? undefined : copies.flatMap((copy) => copy ?? []);
}

/** Copies of a selector that together match what it does, and that each have a key. None, if there are no such. */
export function keyed(selector: Selector): Selector[] | undefined {
  const [context, subject] = splitSubject(selector.nodes);
  const ancestor = ancestorKey(context);
  if (!ancestor && ownKey(subject)) return bySubject(selector);
  const byAny = (nodes: Node[]): Selector[] | undefined => fewest(lists(nodes).map((list) => byChoice(selector, list)));
  // Of two ways with as many copies, an ancestor's key keeps out more of a page than a `div` does.
  if (!ancestor) return fewest([byAny(context), bySubject(selector)]) ?? byAny(subject);
  const isWorthCopies = ownKey(subject) || (ancestor.type === 'tag' && String(selector).length <= LONGEST_SPARE_COPY);
  return (isWorthCopies ? bySubject(selector) : undefined) ?? [selector];
}
