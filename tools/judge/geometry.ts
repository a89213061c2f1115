import type { Rect } from './measure.ts';

/** The space between two boxes, side to side. Negative where they overlap. */
export const across = (a: Rect, b: Rect): number => Math.max(a.left - b.right, b.left - a.right);

/** The same, from top to bottom. */
export const down = (a: Rect, b: Rect): number => Math.max(a.top - b.bottom, b.top - a.bottom);

export const middle = ({ top, bottom }: Rect): number => (top + bottom) / 2;

/** Whether two boxes share a line. */
export const level = (a: Rect, b: Rect): boolean => down(a, b) < -Math.min(a.bottom - a.top, b.bottom - b.top) / 2;

export const px = (length: number): string => `${Math.round(length)}px`;

export function inPairs<Member>(members: Member[]): [Member, Member][] {
  return members.slice(1).map((second, index) => [members[index] as Member, second]);
}
