import { subtitle } from '../book.ts';
import type { Chapter } from '../book.ts';
import { heading } from '../layout.ts';
import { sizeOf } from '../library.ts';
import type { Library } from '../library.ts';
import { integrityOf } from '../manual/integrity.ts';
import { slug } from '../text.ts';

export const DOWNLOADS_PAGE = 'docs/downloads.html';

/** The one place that says which file suits whom. */
export const CHOOSE_A_FILE = 'docs/installing.html#choose-a-file';

/** Each list's heading, by how its files' paths start. */
const LISTS = { formsheet: 'Builds', 'themes/': 'Themes', 'adapters/': 'Adapters' };

export function downloadsChapter(library: Library): Chapter {
  const lead = `The stylesheets of release ${library.version}, each with its size after Brotli and its integrity hash.`;
  const entry = ([file, css]: [string, string]): string =>
    `<div><dt><a href="/${file}" download>${file}</a></dt><dd>${file.includes('debug') ? 'For development only' : sizeOf(css)} <span class="hash">${integrityOf(library, file)}</span></dd></div>`;
  const lists = Object.entries(LISTS).map(([start, title]) => {
    const entries = [...library.downloads].filter(([file]) => file.startsWith(start)).map(entry);
    return `${subtitle(title, slug(title))}\n<div class="prose"><dl class="entries">${entries.join('\n')}</dl></div>`;
  });
  const guide = `<div class="prose"><p>Link one build, then any theme or adapter. <a href="/${CHOOSE_A_FILE}">Choose a file</a> says which.</p></div>`;
  return { file: DOWNLOADS_PAGE, title: 'Downloads', description: lead, group: 'Reference', body: [heading('Downloads', lead), guide, ...lists].join('\n') };
}
