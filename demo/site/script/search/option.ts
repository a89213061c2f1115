import { element } from '../element.ts';
import type { Result } from './query.ts';

const LEAD_IN = 32;

const EXCERPT_LENGTH = 240;

/** The text from just before its first match, with the matches marked. A term holds only letters, digits, hyphens and underscores. */
function excerpt({ text, terms, isName }: Result): (Node | string)[] {
  if (terms.length === 0) return [text.slice(0, EXCERPT_LENGTH)];
  const match = new RegExp(`\\b(${terms.toSorted((first, second) => second.length - first.length).join('|')})`, 'i');
  const at = isName ? 0 : text.search(match);
  const start = at > LEAD_IN ? text.lastIndexOf(' ', at - LEAD_IN) + 1 : 0;
  const parts = text.slice(start, start + EXCERPT_LENGTH).split(match);
  return [start > 0 ? '\u2026 ' : '', ...parts.map((part, index) => (index % 2 ? element('mark', '', part) : part))];
}

/** A real link, so that it can be opened in a new tab. The arrow keys reach it, not Tab. */
export function option(result: Result, index: number, siteRoot: URL): HTMLAnchorElement {
  const title = element(result.isName ? 'code' : 'span', 'result-title', result.title);
  const link = element('a', 'result', title, ' ', element('span', 'result-place', result.place), ' ', element('span', 'result-text', ...excerpt(result)));
  return Object.assign(link, { id: `search-result-${index}`, href: new URL(result.href, siteRoot).href, role: 'option', tabIndex: -1 });
}
