import { load } from 'cheerio';
import { marked } from 'marked';
import type { Token } from 'marked';
import { EVERYDAY_NAMES } from './everyday-names.ts';
import type { Page } from './layout.ts';
import type { Manual } from './manual/manual.ts';
import { NAMES_PAGE } from './manual/names.ts';
import type { Name } from './manual/names.ts';
import type { Doc, Section } from './manual/read.ts';
import type { Entry } from './script/search/schema.ts';

const textOf = (tokens: Token[]): string => load(marked.parser(tokens), null, false).text().replaceAll(/\s+/g, ' ').trim();

/** A section that a pattern's page repeats is found once, there. */
function hrefOf(manual: Manual, doc: Doc, section: Section): string {
  return manual.patterns.find(({ sections }) => sections[0] === section)?.file ?? manual.addressOf(doc, section).slice(1);
}

function sectionEntries(manual: Manual): Entry[] {
  return manual.docs.flatMap((doc) =>
    doc.sections.map((section) => ({
      title: section.title,
      place: section === doc.sections[0] ? 'Manual' : doc.title,
      href: hrefOf(manual, doc, section),
      text: textOf(section.tokens.filter(({ type }) => type !== 'code')),
      code: textOf(section.tokens.filter(({ type }) => type === 'code')),
    })),
  );
}

const nameEntry = ({ name, kind, description, home }: Name): Entry => ({ title: name, place: kind, href: home?.href.slice(1) ?? NAMES_PAGE, text: description, isName: true });

const pageEntry = ({ file, title, description = '' }: Page): Entry => ({ title, place: file.startsWith('recipes/') ? 'Recipes' : 'Page', href: file, text: description });

/** What can be looked up: every name, every section of the manual, and each of the given pages that is not made from one. */
export function entries(manual: Manual, names: Name[], pages: Page[]): Entry[] {
  const sections = sectionEntries(manual);
  const fromTheManual = new Set(sections.map(({ href }) => href));
  const others = pages.filter(({ file, description }) => (description || EVERYDAY_NAMES[file]) && !fromTheManual.has(file));
  return [...names.map(nameEntry), ...sections, ...others.map(pageEntry)].map((entry) => Object.assign(entry, { everyday: EVERYDAY_NAMES[entry.isName ? entry.title : entry.href]?.split(', ') }));
}
