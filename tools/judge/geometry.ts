import type { Rect } from './measure.ts';

/** The space between two boxes, side to side. Negative where they overlap. */
export const across = (a: Rect, b: Rect): number => Math.max(a.left - b.right, b.left - a.right);

/** The same, from top to bottom. */
export const down = (a: Rect, b: Rect): number => Math.max(a.top - b.bottom, b.top - a.bottom);

export const middle = ({ top, bottom }: Rect): number => (top + bottom) / 2;

export const height = ({ top, bottom }: Rect): number => bottom - top;

/** Whether two boxes share a line. */
export const level = (a: Rect, b: Rect): boolean => down(a, b) < -Math.min(height(a), height(b)) / 2;

/** By how much two boxes miss being aligned, at the top, the middle or the bottom. */
export const skew = (a: Rect, b: Rect): number => Math.min(...[a.top - b.top, middle(a) - middle(b), a.bottom - b.bottom].map(Math.abs));

/** From this width a page has room for its rows, and for a button's words. */
export const ROOMY = 600;

export const px = (length: number): string => `${Math.round(length)}px`;

export function inPairs<Member>(members: Member[]): [Member, Member][] {
  return members.slice(1).map((second, index) => [members[index] as Member, second]);
}
