/** What the reader may choose for the whole site. The first choice of each is its default. */
export interface Choices {
  scheme: string[];
  theme: string[];
  direction: string[];
}

export type Setting = keyof Choices;

export type Appearance = Record<Setting, string>;

export const choicesWith = (themes: string[]): Choices => ({ scheme: ['auto', 'light', 'dark'], theme: themes, direction: ['ltr', 'rtl'] });

/** Sent to the document after its root's `data-scheme`, `data-theme` or `data-direction` has changed. */
export const APPEARANCE_CHANGED = 'appearancechange';
