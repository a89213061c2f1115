export const SCHEMES = ['light', 'dark'] as const;

export type Scheme = (typeof SCHEMES)[number];

/** A colour that one of the builder's probes is painted with. */
export type Paint = [probe: string, property: 'color' | 'backgroundColor' | 'borderBottomColor'];

export interface Pair {
  name: string;
  /** What WCAG 2.2 asks at level AA. */
  minimum: number;
  front: Paint;
  /** With none, it lies on the page. */
  back?: Paint;
}

const FIELD = '[type="text"]';

export const ACCENT: Paint = ['button', 'backgroundColor'];

export const PAIRS: Pair[] = [
  { name: 'Button text', minimum: 4.5, front: ['button', 'color'], back: ACCENT },
  { name: 'Accent on the page', minimum: 3, front: ACCENT },
  { name: 'Accent on a field', minimum: 3, front: ACCENT, back: [FIELD, 'backgroundColor'] },
  { name: 'Field text', minimum: 4.5, front: [FIELD, 'color'], back: [FIELD, 'backgroundColor'] },
  { name: 'Placeholder', minimum: 4.5, front: ['.fs-hint', 'color'], back: [FIELD, 'backgroundColor'] },
  { name: 'Field edge', minimum: 3, front: [FIELD, 'borderBottomColor'] },
  { name: 'Hint', minimum: 4.5, front: ['.fs-hint', 'color'] },
  { name: 'Error', minimum: 4.5, front: ['.fs-errors p', 'color'] },
];
