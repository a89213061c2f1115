import { subtitle } from '../book.ts';
import type { Chapter } from '../book.ts';
import { heading } from '../layout.ts';
import { byKind, NAMES_PAGE } from '../manual/names.ts';
import type { Name } from '../manual/names.ts';
import type { Entry } from '../script/search/schema.ts';
import { escapeText, slug } from '../text.ts';

const EVERYDAY = 'Everyday names';

function entry({ name, description, home }: Name): string {
  const link = home ? ` <a href="${home.href}">${escapeText(home.title)}</a>` : '';
  return `<div><dt><code>${escapeText(name)}</code></dt><dd>${escapeText(description)}${link}</dd></div>`;
}

/** From A to Z, as at the back of a book. */
function everydayIndex(entries: Entry[]): string {
  const lines = entries
    .flatMap(({ everyday = [], title, href }) => everyday.map((name) => ({ name, title, href })))
    .toSorted((first, second) => first.name.localeCompare(second.name, 'en'))
    .map(({ name, title, href }) => `<li>${escapeText(name)} <a href="/${href}">${escapeText(title)}</a></li>`);
  return `<ul class="index">${lines.join('\n')}</ul>`;
}

/** One page that the browser's own search can go through. */
export function namesChapter(names: Name[], entries: Entry[]): Chapter {
  const lead = 'Every topic by its everyday names, and every class, attribute and token, each with the part of the manual that explains it.';
  const lists: [title: string, list: string][] = [
    [EVERYDAY, everydayIndex(entries)],
    ...byKind(names).map(([title, ofKind]): [string, string] => [title, `<dl class="entries">${ofKind.map(entry).join('\n')}</dl>`]),
  ];
  const jumps = `<nav class="pills" aria-label="Lists">${lists.map(([title]) => `<a href="#${slug(title)}">${title}</a>`).join('')}</nav>`;
  const sections = lists.map(([title, list]) => `${subtitle(title, slug(title))}\n<div class="prose">${list}</div>`);
  return { file: NAMES_PAGE, title: 'All names', description: lead, group: 'Reference', wide: true, body: [heading('All names', lead), jumps, ...sections].join('\n') };
}
