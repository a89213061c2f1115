import { book } from '../book.ts';
import type { Chapter } from '../book.ts';
import { heading } from '../layout.ts';
import type { Page } from '../layout.ts';
import type { Manual } from '../manual/manual.ts';
import { README } from '../manual/read.ts';
import type { Doc } from '../manual/read.ts';
import { renderTokens, sectionHeading } from '../manual/render.ts';
import { escapeText } from '../text.ts';

function chapter(manual: Manual, doc: Doc): Chapter {
  const title = doc.source === README ? 'Overview' : doc.title;
  const sections = doc.sections.map((section, index) => `${index === 0 ? heading(escapeText(title)) : sectionHeading(section)}\n${renderTokens(manual, doc, section.tokens)}`);
  return { file: manual.fileOf(doc.source), title, description: doc.summary, group: 'Manual', body: sections.join('\n') };
}

/** The manual's pages, and then those made from the build. Its two catalogues are in the menu, but are books of their own. */
export function docPages(manual: Manual, reference: Chapter[]): Page[] {
  const chapters = manual.docs.map((doc) => chapter(manual, doc));
  return book('Docs', [...chapters, ...reference]).filter(({ file }) => file.startsWith('docs/'));
}
