import type { Token, Tokens } from 'marked';
import { CONTROLS, PATTERNS } from '../../catalogue.ts';
import type { Control } from '../../catalogue.ts';
import { readDemo } from '../files.ts';
import { topSection } from './read.ts';
import type { Doc, Section } from './read.ts';

export const CONTROLS_DOC = 'docs/controls.md';

export const PATTERNS_DOC = 'docs/patterns.md';

const UNGROUPED = 'More';

/** A control or pattern: a section of the manual that has a page of its own. */
export interface Topic {
  name: string;
  file: string;
  title: string;
  /** The heading above it in its catalogue, or the title of the other page that introduces it. */
  group: string;
  markup: string;
  doc: Doc;
  /** Its own section, then those nested in it. */
  sections: Section[];
}

export interface ControlTopic extends Topic {
  /** The catalogue's entries whose states it shows. */
  controls: Control[];
}

const comment = (token: Token | undefined, pattern: RegExp): string | undefined => (token?.type === 'html' ? pattern.exec(token.raw)?.[1] : undefined);

/** The pattern whose quotation this comment opens. */
export const quotedPattern = (token: Token | undefined): string | undefined => comment(token, /<!-- from: demo\/patterns\/([\w-]+)\.html -->/);

const patternsIn = ({ tokens }: Section): string[] => tokens.flatMap((token) => quotedPattern(token) ?? []);

const controlsIn = ({ tokens }: Section): string[] => tokens.flatMap((token) => comment(token, /<!-- states: (.*) -->/)?.split(', ') ?? []);

function groupOf(doc: Doc, section: Section, following: Section | undefined): string {
  if (doc.source !== PATTERNS_DOC && doc.source !== CONTROLS_DOC) return doc.title;
  const top = topSection(doc, section);
  const standsAlone = top === section && (following?.depth ?? 0) <= section.depth;
  return standsAlone ? UNGROUPED : top.title;
}

function place(doc: Doc, section: Section): Pick<Topic, 'doc' | 'group' | 'sections'> {
  const index = doc.sections.indexOf(section);
  const later = doc.sections.slice(index + 1);
  const end = later.findIndex((other) => other.depth <= section.depth || patternsIn(other).length > 0);
  return { doc, group: groupOf(doc, section, later[end]), sections: [section, ...(end < 0 ? later : later.slice(0, end))] };
}

/** A pattern that the manual does not quote yet, so that it can be looked at while it is written. */
function bareTopic(doc: Doc, name: string): Topic {
  const [title, markup] = [PATTERNS[name] ?? name, readDemo(`patterns/${name}.html`)];
  const section = { title, depth: 2, anchor: name, tokens: [{ type: 'code', raw: markup, text: markup }] };
  return { doc, group: UNGROUPED, sections: [section], name, file: `patterns/${name}.html`, title, markup };
}

/** In the manual's order, with the patterns that other pages introduce at the end, then those in no group. */
export function patternTopics(manual: Doc[]): Topic[] {
  const docs = manual.toSorted((first, second) => Number(second.source === PATTERNS_DOC) - Number(first.source === PATTERNS_DOC));
  const quotes = docs.flatMap((doc) => doc.sections.flatMap((section) => patternsIn(section).map((name) => ({ name, doc, section }))));
  const unquoted = Object.keys(PATTERNS).flatMap((name) => (docs[0] && !quotes.some((quote) => quote.name === name) ? [bareTopic(docs[0], name)] : []));
  return quotes
    .filter(({ name }, index) => quotes.findIndex((quote) => quote.name === name) === index)
    .map(({ name, doc, section }) => {
      const title = patternsIn(section).length > 1 ? (PATTERNS[name] ?? name) : section.title;
      return Object.assign(place(doc, section), { name, file: `patterns/${name}.html`, title, markup: readDemo(`patterns/${name}.html`) });
    })
    .concat(unquoted)
    .toSorted((first, second) => Number(first.group === UNGROUPED) - Number(second.group === UNGROUPED));
}

function catalogued(name: string): Control {
  const control = CONTROLS.find((candidate) => candidate.name === name);
  if (!control) throw new Error(`${CONTROLS_DOC} asks for the states of "${name}", which is not in demo/catalogue.ts.`);
  return control;
}

export function controlTopics(doc: Doc): ControlTopic[] {
  const sections = doc.sections.filter((section) => controlsIn(section).length > 0);
  const missing = CONTROLS.find(({ name }) => !sections.flatMap(controlsIn).includes(name));
  if (missing) throw new Error(`${CONTROLS_DOC} needs a section with <!-- states: ${missing.name} -->, to give that control a page.`);
  return sections.map((section) => {
    const markup = section.tokens.find((token): token is Tokens.Code => token.type === 'code')?.text ?? '';
    return Object.assign(place(doc, section), { name: section.anchor, file: `controls/${section.anchor}.html`, title: section.title, markup, controls: controlsIn(section).map(catalogued) });
  });
}
