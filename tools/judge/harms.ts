/** What a stylesheet must never do to a form, judged by comparing the page with and without it. */
import { across, down, inPairs, level, px, ROOMY } from './geometry.ts';
import type { Item, Measures, Rect } from './measure.ts';
import { areWords, NEIGHBOUR_RULES } from './neighbours.ts';
import type { Ends, Seen } from './neighbours.ts';
import { shareRow, toOwnRows } from './own-rows.ts';

function ends({ rects }: Item): Ends | undefined {
  const [first, last] = [rects[0], rects.at(-1)];
  return first && last && { first, last };
}

function* toOneItem(was: Item, item: Item, width: number): Generator<string> {
  const [showed, shows] = [was.rects.length > 0, item.rects.length > 0];
  if (shows && !showed && item.kind !== 'button') yield `unhidden: ${item.name}`;
  if (showed && !shows && !item.arranged) yield `hidden: ${item.name}`;
  if (shows && item.valueCut && !was.valueCut) yield `value cut: ${item.name}`;
  if (shows && item.wordBroken && !was.wordBroken) yield `word broken: ${item.name}`;
  if (shows && item.wraps && !was.wraps && width >= ROOMY) yield `button wraps: ${item.name}`;
  if (item.markedTwice && !was.markedTwice) yield 'two required marks: the label has its own';
}

function* toNeighbours(seen: Seen[], rows: number[], width: number): Generator<string> {
  for (const [a, b] of inPairs(seen).filter((pair) => !pair.every(({ arranged }) => arranged))) {
    // A control in a row of the page's making is not one of a stack of fields.
    if (shareRow(a, b, rows) && !areWords(a, b)) continue;
    for (const [kind, rule] of Object.entries(NEIGHBOUR_RULES)) {
      const detail = rule(a, b, width);
      if (detail !== false) yield `${kind}: ${a.name} and ${b.name}${detail}`;
    }
  }
}

const between = (seen: Seen[], a: Seen, b: Seen): Seen[] => seen.slice(seen.indexOf(a) + 1, seen.indexOf(b));

/** The parts of a date or a phone number stay in their row, where the page has room. */
function* toRows(seen: Seen[], width: number): Generator<string> {
  if (width < ROOMY) return;
  for (const [a, b] of inPairs(seen.filter(({ kind }) => kind !== 'words'))) {
    const isLabelled = between(seen, a, b).some(({ control }) => control >= 0);
    const fits = a.first.right + (b.first.right - b.first.left) + 40 < width;
    if (a.short && b.short && fits && !isLabelled && level(a.was.first, b.was.first) && !level(a.first, b.first)) yield `row broken: ${a.name} and ${b.name}`;
  }
}

/** A choice stays beside its words, and no other choice is nearer to them. */
function* toPairing(seen: Seen[], choices: Seen[]): Generator<string> {
  for (const choice of choices) {
    const [previous, next] = [seen[seen.indexOf(choice) - 1], seen[seen.indexOf(choice) + 1]];
    const own = seen.filter(({ kind, control }) => kind === 'words' && control === choice.control);
    const bare = next?.kind === 'words' && next.control < 0 && !next.leads ? [next] : [];
    // A label before it and bare words after it: the label heads the group.
    if (bare.length > 0 && own.length > 0 && previous === own.at(-1)) continue;
    const words = own.length > 0 ? own : bare;
    const [start] = words;
    if (start?.cell !== choice.cell || !words.some(({ was }) => level(was.first, choice.was.first) || level(was.last, choice.was.first))) continue;
    const distance = (box: Rect): number => Math.min(...words.flatMap(({ rects }) => rects.filter((rect) => level(rect, box)).map((rect) => across(rect, box))));
    if (distance(choice.first) > 200) yield `parted: ${choice.name} from ${start.name}`;
    else if (own.length > 0 && choices.some((other) => distance(other.first) < distance(choice.first) - 1)) yield `mispaired: ${start.name} is nearer to another choice`;
  }
}

function* toLists(seen: Seen[], choices: Seen[]): Generator<string> {
  for (const [a, b] of inPairs(choices)) {
    const [words, ...more] = between(seen, a, b);
    if (!a.group || a.group !== b.group || a.cell !== b.cell || words?.rects.length !== 1 || more.length > 0 || level(a.first, b.first)) continue;
    // Choices that the markup parts from their words are no list.
    if (![a, b].some(({ was }) => level(was.first, words.was.first))) continue;
    const gap = down(a.first, b.first);
    if (gap < 3 || gap > 22) yield `list spacing: ${a.name} and ${b.name}, ${px(gap)} apart`;
  }
}

/** Each harm as "kind: what". `before` is the page without the stylesheet. */
export function harms(before: Measures, after: Measures): string[] {
  const pairs = after.items.map((item, index) => [before.items[index] ?? item, item] as const);
  const seen = pairs.flatMap(([old, item]): Seen[] => {
    const [was, is] = [ends(old), ends(item)];
    return was && is ? [{ ...item, ...is, was }] : [];
  });
  const choices = seen.filter(({ kind, arranged }) => kind === 'choice' && !arranged);
  const found = [
    ...(after.overflow > before.overflow + 1 ? [`overflow: the page scrolls ${px(after.overflow)} sideways`] : []),
    ...pairs.flatMap((pair) => Array.from(toOneItem(...pair, after.width))),
    ...toNeighbours(seen, before.rows, after.width),
    ...toOwnRows(seen, before.rows, after.width),
    ...toRows(seen, after.width),
    ...toPairing(seen, choices),
    ...toLists(seen, choices),
  ];
  return [...new Set(found)];
}

const unmeasured = (harm: string): string => harm.replace(/, (by \d+px|\d+px apart)$/, '');

/** Only the harms that the page does not do to itself, because its author may have meant those. */
export function addedHarms(before: Measures, after: Measures): string[] {
  const own = harms(before, before).map(unmeasured);
  return harms(before, after).filter((harm) => !own.includes(unmeasured(harm)));
}
