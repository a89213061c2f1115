import { book, subtitle } from '../book.ts';
import type { Chapter } from '../book.ts';
import { example, live } from '../example.ts';
import { heading } from '../layout.ts';
import type { Page } from '../layout.ts';
import type { Library } from '../library.ts';
import type { Manual } from '../manual/manual.ts';
import { plainText, topSection } from '../manual/read.ts';
import type { Doc, Section } from '../manual/read.ts';
import { renderTokens, sectionHeading } from '../manual/render.ts';
import type { ShowCode } from '../manual/render.ts';
import { CONTROLS_DOC, PATTERNS_DOC } from '../manual/topics.ts';
import type { Topic } from '../manual/topics.ts';
import { escapeText, slug } from '../text.ts';
import { trials } from '../trials.ts';
import { controlStates, patternStates } from './states.ts';

function tiles(topics: Topic[]): string {
  const items = topics.map(
    ({ name, file, title, markup }) =>
      `<li class="tile"><div class="tile-picture" inert><div class="miniature" data-fs-flow="on">${live(markup, `live-${name}`)}</div></div><a class="tile-link" href="/${file}">${escapeText(title)}</a></li>`,
  );
  return `<ul class="tiles">${items.join('\n')}</ul>`;
}

/** A catalogue's own page: a tile for each topic, group by group, and then its general sections. */
function overview(manual: Manual, doc: Doc, topics: Topic[]): Chapter {
  const [opening, ...kept] = doc.sections.filter((section) => manual.topicsOf(doc, section).length === 0);
  const groups = [...new Set(topics.map(({ group }) => group))];
  const prose = (section: Section): string => `${sectionHeading(section)}\n${renderTokens(manual, doc, section.tokens)}`;
  const blocks = groups.map((group) => {
    const own = kept.filter((section) => topSection(doc, section).title === group);
    const title = own[0]?.title === group ? '' : subtitle(escapeText(group), slug(group));
    return [title, ...own.map(prose), tiles(topics.filter((topic) => topic.group === group))].join('\n');
  });
  const general = kept.filter((section) => !groups.includes(topSection(doc, section).title)).map(prose);
  const body = [heading(escapeText(doc.title)), renderTokens(manual, doc, opening?.tokens ?? []), ...blocks, ...general].join('\n');
  return { file: manual.fileOf(doc.source), title: doc.title, label: 'Overview', wide: true, description: doc.summary, group: doc.title, body };
}

function topicChapter(manual: Manual, library: Library, topic: Topic, states: string): Chapter {
  // Another pattern that shares the section has a page of its own.
  const showCode: ShowCode = (code, pattern) => (code === topic.markup || pattern === topic.name ? example(topic.markup, 'live', trials(library)) : pattern && '');
  const [own] = topic.sections;
  const sections = topic.sections.map((section) => {
    const title = section === own ? heading(escapeText(topic.title)) : sectionHeading(section, section.depth - (own?.depth ?? 1) + 1);
    return `${title}\n${renderTokens(manual, topic.doc, section.tokens, showCode)}`;
  });
  const description = plainText(own?.tokens.filter(({ type }) => type === 'paragraph').slice(0, 1) ?? []).replaceAll('\n', ' ');
  return { file: topic.file, title: topic.title, description, group: topic.group, body: [...sections, subtitle('States', 'its-states'), states].join('\n') };
}

export function controlPages(manual: Manual, library: Library): Page[] {
  const chapters = manual.controls.map((topic) => topicChapter(manual, library, topic, controlStates(topic)));
  return book('Controls', [overview(manual, manual.doc(CONTROLS_DOC), manual.controls), ...chapters]);
}

export function patternPages(manual: Manual, library: Library): Page[] {
  const chapters = manual.patterns.map((topic) => topicChapter(manual, library, topic, patternStates(topic)));
  return book('Patterns', [overview(manual, manual.doc(PATTERNS_DOC), manual.patterns), ...chapters]);
}
