/** The harms to a row that the page's own CSS made. It is judged against itself, as it was without the stylesheet. */
import { across, down, height, inPairs, level, px, ROOMY, skew } from './geometry.ts';
import type { Rect } from './measure.ts';
import { areWords } from './neighbours.ts';
import type { Seen } from './neighbours.ts';

/** Whether the nearest element around both is one of the rows. */
export const shareRow = (a: Seen, b: Seen, rows: number[]): boolean => rows.includes(a.ancestors.find((number) => b.ancestors.includes(number)) ?? -1);

const step = (a: Rect, b: Rect): number => Math.abs(height(a) - height(b));

function toPair(a: Seen, b: Seen, width: number): string | false {
  const [was, is] = [[a.was.last, b.was.first], [a.last, b.first]] as const;
  const names = `${a.name} and ${b.name}`;
  // What lay on top of its neighbour was never beside it.
  if (down(...is) >= 0) return width >= ROOMY && across(...was) >= -1 && `row broken: ${names}`;
  if (skew(...is) - skew(...was) > 3) return `row askew: ${names}, by ${px(skew(...is))}`;
  return Boolean(a.oneLine && b.oneLine) && step(...is) - step(...was) > 4 && `row uneven: ${names}, by ${px(step(...is))}`;
}

export function toOwnRows(seen: Seen[], rows: number[], width: number): string[] {
  // A control is compared with the next control too, whatever words come between.
  const pairs = [...inPairs(seen), ...inPairs(seen.filter((item) => !areWords(item)))];
  return pairs
    .filter(([a, b]) => !areWords(a, b) && a.rects.length === 1 && b.rects.length === 1 && shareRow(a, b, rows) && level(a.was.last, b.was.first))
    .flatMap(([a, b]) => toPair(a, b, width) || []);
}
