/** The harms that lie between one item and the next. */
import { across, down, level, middle, px } from './geometry.ts';
import type { Item, Rect } from './measure.ts';

/** The first and last lines of an item. */
export interface Ends {
  first: Rect;
  last: Rect;
}

/** An item that shows both with the stylesheet and, as it `was`, without. */
export interface Seen extends Item, Ends {
  was: Ends;
}

/** Says what went wrong between `a` and the `b` that follows it, on a page so wide. An empty string needs no more detail. */
type Rule = (a: Seen, b: Seen, width: number) => string | false;

export const areWords = (...items: Seen[]): boolean => items.every(({ kind }) => kind === 'words');

/** They shared a line, and no longer do, though there is ample room. */
const areParted = (a: Seen, b: Seen, width: number): boolean =>
  level(a.was.last, b.was.first) && !level(a.last, b.first) && a.cell < 0 && a.last.right + (b.first.right - b.first.left) + 40 < width;

export const NEIGHBOUR_RULES: Record<string, Rule> = {
  'line break lost': (a, b) => b.afterBreak && !level(a.was.last, b.was.first) && level(a.last, b.first) && a.cell === b.cell && a.kind !== 'choice' && '',

  'space lost': (a, b) =>
    areWords(a, b) && level(a.last, b.first) && Math.abs(across(a.last, b.first)) < 1 && (across(a.was.last, b.was.first) > 2 || !level(a.was.last, b.was.first)) && '',

  'sentence broken': (a, b, width) => areWords(a, b) && a.phrase === b.phrase && areParted(a, b, width) && '',

  'unit parted': (a, b, width) => Boolean(a.short) && areWords(b) && a.phrase === b.phrase && areParted(a, b, width) && '',

  overlapping: (a, b) => areWords(a, b) && level(a.last, b.first) && across(a.last, b.first) < -2 && '',

  touching: (a, b) => !areWords(a, b) && Math.max(across(a.last, b.first), down(a.last, b.first)) < 2.5 && '',

  'out of order': (a, b) => {
    // What lies higher but wholly further on is the next column.
    const isAhead = (first: Rect, second: Rect): boolean => (level(first, second) ? second.right <= first.left : second.bottom <= first.top && second.left < first.right);
    // A label around a choice is certain, so the choice may go to its start.
    const mayMove = b.kind === 'choice' && b.wrapped;
    return !mayMove && isAhead(a.last, b.first) && !isAhead(a.was.last, b.was.first) && a.cell === b.cell && '';
  },

  'not level': (a, b) => {
    const [control, words] = areWords(a) ? [b, a] : [a, b];
    const offset = Math.abs(middle(a.last) - middle(b.first));
    const areBeside = across(a.last, b.first) < 24 && down(a.last, b.first) < 0 && a.cell === b.cell;
    return areWords(words) && words.rects.length === 1 && (control.short || ['choice', 'button'].includes(control.kind)) && areBeside && offset > 3 && `, by ${px(offset)}`;
  },

  // The next field, or the buttons, stand well clear of a field.
  cramped: (a, b) => {
    const gap = down(a.last, b.first);
    const startsAnother = b.kind === 'button' || (areWords(b) && b.control >= 0 && b.control !== a.control);
    return a.kind === 'field' && startsAnother && across(a.last, b.first) < 0 && gap >= 2.5 && gap < (b.kind === 'button' ? 8 : 14) && `, ${px(gap)} apart`;
  },
};
