import { load } from 'cheerio';
import { marked } from 'marked';
import type { Token } from 'marked';
import MiniSearch from 'minisearch';
import type { Page } from './layout.ts';
import type { Manual } from './manual/manual.ts';
import { NAMES_PAGE } from './manual/names.ts';
import type { Name } from './manual/names.ts';
import { INDEX_GLOBAL, OPTIONS } from './script/search/schema.ts';
import type { Entry } from './script/search/schema.ts';

const textOf = (tokens: Token[]): string => load(marked.parser(tokens), null, false).text().replaceAll(/\s+/g, ' ').trim();

function sectionEntries(manual: Manual): Entry[] {
  return manual.docs.flatMap((doc) =>
    doc.sections.map((section) => ({
      title: section.title,
      place: section === doc.sections[0] ? 'Manual' : doc.title,
      href: manual.addressOf(doc, section).slice(1),
      text: textOf(section.tokens.filter(({ type }) => type !== 'code')),
      code: textOf(section.tokens.filter(({ type }) => type === 'code')),
    })),
  );
}

const nameEntry = ({ name, kind, description, home }: Name): Entry => ({ title: name, place: kind, href: home?.href.slice(1) ?? NAMES_PAGE, text: description, isName: true });

const pageEntry = ({ file, title, description = '' }: Page): Entry => ({ title, place: file.startsWith('recipes/') ? 'Recipes' : 'Page', href: file, text: description });

/** Every name, every section of the manual, and each page that is not made from one. */
export function searchIndex(manual: Manual, names: Name[], pages: Page[]): [string, string] {
  const sections = sectionEntries(manual);
  const fromTheManual = new Set([...sections.map(({ href }) => href), ...manual.patterns.map(({ file }) => file)]);
  const others = pages.filter(({ file, description }) => description && !fromTheManual.has(file));
  const index = new MiniSearch(OPTIONS);
  index.addAll([...names.map(nameEntry), ...sections, ...others.map(pageEntry)].map((entry, id) => Object.assign(entry, { id })));
  return ['search-index.js', `window.${INDEX_GLOBAL} = ${JSON.stringify(JSON.stringify(index))};\n`];
}
