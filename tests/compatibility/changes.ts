/** What a reader would call a change of layout. A size may be refined; a relation may not change. */
import { across, down, height, inPairs, level, px, skew } from '../../tools/judge/geometry.ts';
import type { Rect } from '../../tools/judge/measure.ts';
import type { Layout, Piece } from './lay-out.ts';

/** One piece under the released stylesheet and under today's. */
interface Both {
  was: Piece;
  is: Piece;
}

type Pair = [Rect, Rect];

/** Borders that touch or share a pixel. */
const JOINED = 1.5;

/** An offset that the eye takes for none. */
const ALIGNED = 3;

/** A length may change by a third, and a short one by a few pixels. */
const isRefined = (was: number, is: number, slack: number): boolean => Math.abs(is - was) <= Math.max(slack, Math.max(was, is) / 3);

const width = ({ left, right }: Rect): number => right - left;

const shows = ({ rects }: Piece): boolean => rects.length > 0;

function around({ rects }: Piece): Rect {
  const all = (side: keyof Rect): number[] => rects.map((rect) => rect[side]);
  return { left: Math.min(...all('left')), right: Math.max(...all('right')), top: Math.min(...all('top')), bottom: Math.max(...all('bottom')) };
}

/** Where the second lies from the first. */
function placing([a, b]: Pair): string {
  if (!level(a, b)) return b.top > a.top ? 'below' : 'above';
  if (across(a, b) < -ALIGNED) return 'over';
  return b.left > a.left ? 'after' : 'before';
}

function* toOne({ was, is }: Both): Generator<string> {
  if (was.kind !== 'box' && shows(was) !== shows(is)) yield `${was.name} ${shows(was) ? 'showed, and is hidden' : 'was hidden, and shows'}`;
  if (was.kind === 'words' || !shows(was) || !shows(is)) return;
  const [old, now] = [around(was), around(is)];
  const sizes = `(${px(width(old))}, now ${px(width(now))})`;
  if (was.fills !== is.fills && Math.abs(width(old) - width(now)) > 8) yield `${was.name} ${was.fills ? 'was full-width, and is not' : 'had its natural width, and is full-width'} ${sizes}`;
  else if (!isRefined(width(old), width(now), 8)) yield `${was.name} has another width ${sizes}`;
  if (was.kind === 'control' && !isRefined(height(old), height(now), 8)) yield `${was.name} has another height (${px(height(old))}, now ${px(height(now))})`;
}

/** Words that run on from their neighbour's line are placed by the lines that meet, and others as a block. */
function facing(a: Piece, b: Piece): Pair {
  const lines: Pair = [a.rects.at(-1), b.rects[0]];
  return placing(lines) === 'after' ? lines : [around(a), around(b)];
}

function toPair(a: Both, b: Both, mayClose: boolean): string | false {
  const [was, is] = [facing(a.was, b.was), facing(a.is, b.is)];
  const names = `${a.was.name} and ${b.was.name}`;
  const place = placing(was);
  if (place !== placing(is)) return `${b.was.name} was ${place} ${a.was.name}, and is ${placing(is)} it`;
  if (place === 'over') return false;

  const isRow = level(...was);
  const [old, now] = [was, is].map((pair) => (isRow ? across : down)(...pair));
  const haveEdges = a.was.kind !== 'words' && b.was.kind !== 'words';
  if (haveEdges && old <= JOINED && now > JOINED) return `${names} were joined, and are ${px(now)} apart`;
  if (haveEdges && old > JOINED && now <= JOINED) return `${names} were ${px(old)} apart, and are joined`;
  if (!isRefined(old, now, 6) && !(mayClose && now < old && now > 12)) return `${names} were ${px(old)} apart, and are ${px(now)} apart`;
  if (isRow) return skew(...was) <= ALIGNED && skew(...is) > skew(...was) + ALIGNED && `${names} were level, and are ${px(skew(...is))} out`;

  const [indent, newIndent] = [was, is].map(([first, second]) => Math.abs(second.left - first.left));
  return Math.min(indent, newIndent) <= JOINED && Math.abs(indent - newIndent) > 2 * ALIGNED && `${names} started ${px(indent)} apart sideways, and start ${px(newIndent)} apart`;
}

/** In reading order; from control to control, whatever words come between; and among the boxes of one parent. */
function neighbours(seen: Both[]): [Both, Both][] {
  const except = (...kinds: Piece['kind'][]): Both[] => seen.filter(({ was }) => !kinds.includes(was.kind));
  const boxes = except('words');
  const siblings = [...new Set(boxes.map(({ was }) => was.parent))].flatMap((parent) => inPairs(boxes.filter(({ was }) => was.parent === parent)));
  // Far apart, two controls only sum up the changes between them.
  const inOneRow = ([a, b]: [Both, Both]): boolean => level(around(a.was), around(b.was)) || level(around(a.is), around(b.is));
  const areAdjacent = ([a, b]: [Both, Both]): boolean => down(around(a.was), around(b.was)) < 16;
  return [...inPairs(except('box')), ...inPairs(except('box', 'words')).filter(inOneRow), ...siblings.filter((pair) => inOneRow(pair) || areAdjacent(pair))].filter(([a, b]) => a.was.raised === b.was.raised);
}

/** The release gave its example too little room in a place that shrinks to fit. That was a fault, and more room is its cure. */
const isRelieved = ({ fit: was }: Layout, { fit: is }: Layout): boolean => was !== undefined && (was.hasContainer || was.overflow > ALIGNED) && is.width > was.width + 1;

function toPlace({ fit: was }: Layout, { fit: is }: Layout): string[] {
  return was && was.overflow <= ALIGNED && is.overflow > was.overflow + ALIGNED ? [`it fitted, and sticks out by ${px(is.overflow)}`] : [];
}

/** Each change as "example and place: what". `reservedRoom` allows for a release in which a waiting message kept its room. */
export function changes(released: Layout[], today: Layout[], { reservedRoom = false } = {}): string[] {
  return released.flatMap((layout, example) => {
    if (isRelieved(layout, today[example])) return [];
    const { name, pieces } = layout;
    const all = pieces.map((was, index) => ({ was, is: today[example].pieces[index] }));
    const mayClose = (a: Both, b: Both): boolean => reservedRoom && all.slice(all.indexOf(a), all.indexOf(b)).some(({ was }) => was.waits);
    const found = [
      ...toPlace(layout, today[example]),
      ...all.flatMap((both) => Array.from(toOne(both))),
      ...neighbours(all.filter(({ was, is }) => shows(was) && shows(is))).flatMap(([a, b]) => toPair(a, b, mayClose(a, b)) || []),
    ];
    return [...new Set(found)].map((change) => `${name}: ${change}`);
  });
}
