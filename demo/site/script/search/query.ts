import MiniSearch from 'minisearch';
import type { SearchResult } from 'minisearch';
import { INDEX_GLOBAL, OPTIONS } from './schema.ts';
import type { Entry } from './schema.ts';

export type Result = Entry & Pick<SearchResult, 'terms'>;

export type Search = (query: string) => Result[];

/** One spelling for the ways that a name is written: `.fs-grid`, `class="fs-grid"`, `[data-fs-gate]`, `var(--fs-gap)`, and Sass's `$gap`. */
const spelling = (name: string): string => name.trim().toLowerCase().replace(/^\$/, '--fs-').replace(/^(?:var\(|class=)/, '').replaceAll(/[.[\]"');:]/g, '');

/** The very name, then the name without its prefix, then a name that holds what was typed. */
function closeness(name: string, wanted: string): number {
  if (name === wanted) return 3;
  if (name.endsWith(`fs-${wanted}`)) return 2;
  return Number(wanted.includes('fs-') && name.includes(wanted));
}

function search(index: MiniSearch, query: string): Result[] {
  const wanted = spelling(query);
  const words = wanted.includes('fs-') ? wanted : query;
  const asTyped = index.search(words);
  // A near miss is offered only where nothing matches, so that it never crowds out a match.
  const results = (asTyped.length > 0 ? asTyped : index.search(words, { fuzzy: 0.2 })) as (SearchResult & Entry)[];
  const rank = ({ isName, title }: Entry): number => (isName ? closeness(spelling(title), wanted) : 0);
  return results.toSorted((first, second) => rank(second) - rank(first));
}

export async function loadSearch(address: string): Promise<Search> {
  const script = Object.assign(document.createElement('script'), { src: address });
  await new Promise((resolve, reject) => {
    script.addEventListener('load', resolve);
    script.addEventListener('error', reject);
    document.head.append(script);
  }).finally(() => script.remove());
  const index = MiniSearch.loadJSON(Reflect.get(window, INDEX_GLOBAL), OPTIONS);
  return (query) => search(index, query);
}
