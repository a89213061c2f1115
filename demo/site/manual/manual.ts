import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../files.ts';
import type { Library } from '../library.ts';
import { README, readManual } from './read.ts';
import type { Doc, Section } from './read.ts';
import { CONTROLS_DOC, controlTopics, PATTERNS_DOC, patternTopics } from './topics.ts';
import type { ControlTopic, Topic } from './topics.ts';

const PLACES: Record<string, string> = {
  [README]: 'docs/index.html',
  [CONTROLS_DOC]: 'controls/index.html',
  [PATTERNS_DOC]: 'patterns/index.html',
  LICENSE: 'licence.txt',
};

/** The manual, and where each part of it lies on the site. */
export class Manual {
  readonly docs: Doc[];
  readonly controls: ControlTopic[];
  readonly patterns: Topic[];
  /** The pictures that have been linked to, by their addresses. */
  readonly pictures = new Map<string, Buffer>();

  constructor(library: Library) {
    this.docs = readManual(library);
    this.controls = controlTopics(this.doc(CONTROLS_DOC));
    this.patterns = patternTopics(this.docs);
  }

  doc(source: string): Doc {
    const doc = this.docs.find((candidate) => candidate.source === source);
    if (!doc) throw new Error(`The site needs ${source}.`);
    return doc;
  }

  fileOf(source: string): string {
    return PLACES[source] ?? source.replace(/\.md$/, '.html');
  }

  /** The topics whose pages a section has moved to. Only the two catalogues give their sections away. */
  topicsOf(doc: Doc, section: Section): Topic[] {
    const topics = doc.source === CONTROLS_DOC ? this.controls : doc.source === PATTERNS_DOC ? this.patterns : [];
    return topics.filter(({ sections }) => sections.includes(section));
  }

  addressOf(doc: Doc, section: Section): string {
    const [topic] = this.topicsOf(doc, section);
    const [file, first] = topic ? [topic.file, topic.sections[0]] : [this.fileOf(doc.source), doc.sections[0]];
    return `/${file}${section === first ? '' : `#${section.anchor}`}`;
  }

  /** Where a link in a page of the manual leads on the site. A link to a file that the site lacks leads nowhere. */
  address(from: Doc, href: string): string | undefined {
    if (/^[a-z]+:/i.test(href)) return href;
    const [target, anchor] = href.split('#');
    const source = target ? path.posix.join(path.posix.dirname(from.source), target) : from.source;
    if (/\.(png|svg|jpg|webp)$/.test(source) && existsSync(path.join(PROJECT, source))) {
      this.pictures.set(source, readFileSync(path.join(PROJECT, source)));
      return `/${source}`;
    }
    const doc = this.docs.find((candidate) => candidate.source === source);
    if (!doc) return PLACES[source] && `/${PLACES[source]}`;
    const section = doc.sections.find((candidate) => candidate.anchor === anchor);
    return section ? this.addressOf(doc, section) : `/${this.fileOf(source)}${anchor ? `#${anchor}` : ''}`;
  }
}
