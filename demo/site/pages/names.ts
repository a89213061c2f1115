import { subtitle } from '../book.ts';
import type { Chapter } from '../book.ts';
import { heading } from '../layout.ts';
import { byKind, NAMES_PAGE } from '../manual/names.ts';
import type { Name } from '../manual/names.ts';
import { escapeText, slug } from '../text.ts';

function entry({ name, description, home }: Name): string {
  const link = home ? ` <a href="${home.href}">${escapeText(home.title)}</a>` : '';
  return `<div><dt><code>${escapeText(name)}</code></dt><dd>${escapeText(description)}${link}</dd></div>`;
}

/** One page that the browser's own search can go through. */
export function namesChapter(names: Name[]): Chapter {
  const lead = 'Every class, attribute and token, with the part of the manual that explains it.';
  const lists = byKind(names).map(([title, ofKind]) => `${subtitle(title, slug(title))}\n<div class="prose"><dl class="entries">${ofKind.map(entry).join('\n')}</dl></div>`);
  return { file: NAMES_PAGE, title: 'All names', description: lead, group: 'Reference', body: [heading('All names', lead), ...lists].join('\n') };
}
