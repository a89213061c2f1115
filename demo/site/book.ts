import type { Page } from './layout.ts';
import { escapeText } from './text.ts';

export interface Chapter extends Page {
  /** Its words in the menu, where they are not its title. */
  label?: string;
  /** The heading that it stands under in the menu. */
  group: string;
  /** It takes the room of the outline too. */
  wide?: true;
}

const labelOf = ({ label, title }: Chapter): string => escapeText(label ?? title);

const groupsOf = (chapters: Chapter[]): string[] => [...new Set(chapters.map(({ group }) => group))];

function menu(chapters: Chapter[], current: Chapter): string {
  const groups = groupsOf(chapters).map((group) => {
    const items = chapters
      .filter((chapter) => chapter.group === group)
      .map((chapter) => `<li><a href="/${chapter.file}"${chapter === current ? ' aria-current="page"' : ''}>${labelOf(chapter)}</a></li>`);
    return `<p class="menu-heading">${escapeText(group)}</p><ul class="menu">${items.join('')}</ul>`;
  });
  return groups.join('\n');
}

function outline(body: string): string {
  const links = [...body.matchAll(/<h2 class="subtitle" id="([^"]+)"><a [^>]*>(.*?)<\/a>/g)].map(([, id, words]) => `<li><a href="#${id}">${words}</a></li>`);
  return links.length > 1 ? `<nav class="outline" aria-label="On this page"><p class="menu-heading">On this page</p><ul class="menu">${links.join('')}</ul></nav>` : '';
}

function turn(chapter: Chapter | undefined, rel: 'prev' | 'next'): string {
  return chapter ? `<a rel="${rel}" href="/${chapter.file}"><small>${rel === 'prev' ? 'Previous' : 'Next'}</small> ${labelOf(chapter)}</a>` : '';
}

/** Binds chapters into pages that share a menu. A phone gets a copy of the menu that folds away. */
export function book(name: string, unsorted: Chapter[]): Page[] {
  const chapters = groupsOf(unsorted).flatMap((group) => unsorted.filter((chapter) => chapter.group === group));
  return chapters.map((chapter, index) => ({
    ...chapter,
    body: `<div class="book band">
<nav class="sidebar" aria-label="${name}">
<div class="sidebar-open">${menu(chapters, chapter)}</div>
<details class="sidebar-folded"><summary>${name} <span>${labelOf(chapter)}</span></summary>${menu(chapters, chapter)}</details>
</nav>
<main class="chapter" id="content">
${chapter.body}
<nav class="turns" aria-label="Previous and next">${turn(chapters[index - 1], 'prev')}${turn(chapters[index + 1], 'next')}</nav>
</main>
${chapter.wide ? '' : outline(chapter.body)}
</div>`,
  }));
}

/** A heading that links to itself. The outline lists those of the second level. */
export function subtitle(words: string, id: string, level = 2): string {
  return `<h${level} class="subtitle" id="${id}"><a href="#${id}">${words}</a></h${level}>`;
}
