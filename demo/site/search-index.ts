import MiniSearch from 'minisearch';
import { INDEX_GLOBAL, OPTIONS } from './script/search/schema.ts';
import type { Entry } from './script/search/schema.ts';

export function searchIndex(entries: Entry[]): [string, string] {
  const index = new MiniSearch(OPTIONS);
  index.addAll(entries.map((entry, id) => Object.assign({ id }, entry)));
  return ['search-index.js', `window.${INDEX_GLOBAL} = ${JSON.stringify(JSON.stringify(index))};\n`];
}
