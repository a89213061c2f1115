import MiniSearch from 'minisearch';
import type { SearchResult } from 'minisearch';
import { INDEX_GLOBAL, namesOf, OPTIONS, runTogether, wordsOf } from './schema.ts';
import type { Entry } from './schema.ts';

export type Result = Entry & Pick<SearchResult, 'terms'>;

type Found = Entry & SearchResult;

export type Search = (query: string) => Result[];

/** One spelling for the ways that a name is written: `.fs-grid`, `class="fs-grid"`, `[data-fs-gate]`, `var(--fs-gap)`, and Sass's `$gap`. */
const spelling = (name: string): string => name.trim().toLowerCase().replace(/^\$/, '--fs-').replace(/^(?:var\(|class=)/, '').replaceAll(/[.[\]"');:]/g, '');

/** Results of one rank stay in the order of their scores. */
const RANK = { veryName: 4, everydayName: 3, nameWithoutPrefix: 2, partOfName: 1, none: 0 };

function closeness(name: string, wanted: string): number {
  if (name === wanted) return RANK.veryName;
  if (name.endsWith(`fs-${wanted}`)) return RANK.nameWithoutPrefix;
  return wanted.includes('fs-') && name.includes(wanted) ? RANK.partOfName : RANK.none;
}

/** Every run of neighbouring words, the longest first. */
function phrasesOf(query: string): string[] {
  const words = wordsOf(query);
  const runs = words.flatMap((_, start) => words.slice(start).map((__, more) => runTogether(words.slice(start, start + more + 1).join(''))));
  return runs.toSorted((first, second) => second.length - first.length);
}

function search(index: MiniSearch, topics: Found[], query: string): Result[] {
  const wanted = spelling(query);
  const isName = wanted.includes('fs-');
  const [words, typed] = [isName ? wanted : query, runTogether(query)];
  const having = (holds: (name: string) => boolean): Found[] => (isName || !typed ? [] : topics.filter((topic) => namesOf(topic).some(holds)));
  const called = having((name) => name === typed);
  // Each is tried only where those before it find nothing, so that a near miss never crowds out a match.
  const attempts = [
    () => [...called, ...(index.search(words) as Found[])],
    () => having((name) => name.startsWith(typed)),
    () => index.search(words, { fuzzy: 0.2 }) as Found[],
    () => phrasesOf(query).flatMap((phrase) => having((name) => name === phrase)),
  ];
  const found = attempts.reduce<Found[]>((earlier, attempt) => (earlier.length > 0 ? earlier : attempt()), []);
  const rank = (result: Found): number => Math.max(result.isName ? closeness(spelling(result.title), wanted) : RANK.none, called.some(({ id }) => id === result.id) ? RANK.everydayName : RANK.none);
  // Of two results for one entry the later is kept, which knows the words that matched.
  return [...new Map(found.map((result) => [result.id, result])).values()].toSorted((first, second) => rank(second) - rank(first));
}

export async function loadSearch(address: string): Promise<Search> {
  const script = Object.assign(document.createElement('script'), { src: address });
  await new Promise((resolve, reject) => {
    script.addEventListener('load', resolve);
    script.addEventListener('error', reject);
    document.head.append(script);
  }).finally(() => script.remove());
  const index = MiniSearch.loadJSON(Reflect.get(window, INDEX_GLOBAL), OPTIONS);
  const topics = (index.search(MiniSearch.wildcard) as Found[]).filter(({ everyday }) => everyday);
  return (query) => search(index, topics, query);
}
