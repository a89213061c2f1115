/** What the build, which writes the index, and the page, which reads it, must agree on. */
import type { Options } from 'minisearch';

export interface Entry {
  title: string;
  /** What it is or where it lies, such as "Class" or "Theming". */
  place: string;
  /** From the site's root, with no slash before it. */
  href: string;
  text: string;
  code?: string;
  /** What else people call it. */
  everyday?: string[];
  isName?: boolean;
}

/** The global that the index's script sets. A script, because a page opened from disk may not fetch. */
export const INDEX_GLOBAL = 'formsheetSearchIndex';

/** A name with hyphens is one word, so that `aria-invalid` does not find every `invalid`. */
export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+(?:[-_][\p{L}\p{N}]+)*/gu) ?? [];

/** One spelling for the ways that words are written: "date picker", "Datepickers" and "date-picker"; "colour" and "color". */
export const runTogether = (words: string): string => words.toLowerCase().replaceAll('colour', 'color').replaceAll(/[^\p{L}\p{N}]/gu, '').replace(/(?:(?<=x|ch)e)?s$/, '');

/** A topic's own title counts among its everyday names. A class's or a token's is matched by its spelling instead. */
export const namesOf = ({ title, everyday, isName }: Entry): string[] => (everyday ? [...everyday, ...(isName ? [] : [title])].map(runTogether) : []);

/** The section that explains a thing is often long, and must not lose to a short one that mentions it. */
const LENGTH_MATTERS_LITTLE = { k: 1.2, b: 0.2, d: 0.5 };

export const OPTIONS: Options<Entry & { id: number }> = {
  fields: ['title', 'everyday', 'text', 'code'],
  storeFields: ['title', 'place', 'href', 'text', 'isName', 'everyday'],
  // Its parts are indexed too, so that `accent` finds `--fs-accent`.
  tokenize: (text) => wordsOf(text).flatMap((word) => (/[-_]/.test(word) ? [word, ...word.split(/[-_]/)] : word)),
  searchOptions: { tokenize: wordsOf, combineWith: 'AND', prefix: true, boost: { title: 4, everyday: 3, code: 0.3 }, bm25: LENGTH_MATTERS_LITTLE },
};
