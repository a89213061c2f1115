import type { Token, Tokens } from 'marked';
import { PATTERN_PROPERTIES } from '../../../src/compiler/outputs/custom-data.ts';
import type { Library } from '../library.ts';
import type { Manual } from './manual.ts';
import { README, rowAnchor } from './read.ts';
import type { Section } from './read.ts';

export const NAMES_PAGE = 'docs/names.html';

/** Each kind of name, and the heading of its list. */
export const KINDS = { Class: 'Classes', Attribute: 'Attributes', Token: 'Tokens', Property: 'Pattern properties', ARIA: 'ARIA' };

export interface Name {
  /** As it is written in CSS or HTML: `.fs-grid`, `data-fs-mark="none"`, `--fs-gap`. */
  name: string;
  kind: keyof typeof KINDS;
  description: string;
  /** The part of the manual that explains it. */
  home?: { title: string; href: string };
}

interface Completion {
  name: string;
  description?: string | { value: string };
  values?: Completion[];
}

/** A token's default follows in a paragraph of its own. */
const describe = ({ description = '' }: Completion): string => (typeof description === 'string' ? description : description.value).split('\n\n')[0] ?? '';

/** From the editors' completions and the stylesheet itself, so that a new name needs no entry here. */
function declaredNames(library: Library): Name[] {
  const attributes: Completion[] = JSON.parse(library.file('html-data.json')).globalAttributes;
  const tokens: Completion[] = JSON.parse(library.file('css-data.json')).properties;
  const named = (kind: Name['kind'], name: string, entry: Completion): Name => ({ kind, name, description: describe(entry) });
  const inHtml = attributes.flatMap((attribute) => {
    const values = attribute.values ?? [];
    if (attribute.name === 'class') return values.map((value) => named('Class', `.${value.name}`, value));
    return [named('Attribute', attribute.name, attribute), ...values.map((value) => named('Attribute', `${attribute.name}="${value.name}"`, value))];
  });
  const isProperty = ({ name }: Completion): boolean => PATTERN_PROPERTIES.some((property) => property.name === name);
  const selectors = library.css.matchAll(/\[(?:(aria-[a-z]+)|role="?([a-z]+))/g);
  const aria = [...new Set(Array.from(selectors, ([, attribute, role]) => attribute ?? `role="${role}"`))].toSorted();
  return [
    ...inHtml,
    ...tokens.map((token) => named(isProperty(token) ? 'Property' : 'Token', token.name, token)),
    ...aria.map((name) => named('ARIA', name, { name, description: 'A standard attribute that the stylesheet reads.' })),
  ];
}

const rawText = (tokens: Token[]): string => tokens.map(({ raw }) => raw).join('\n');

const tablesIn = ({ tokens }: Section): Tokens.Table[] => tokens.filter((token): token is Tokens.Table => token.type === 'table');

const rowAnchorsIn = (section: Section): string[] => tablesIn(section).flatMap((table) => table.rows.flatMap((row) => rowAnchor(row, table) ?? []));

/** How surely a section is the one that explains a name. A value is explained where both it and its attribute are named. */
function claim(manual: Manual, section: Section, name: string): number {
  const [bare = '', value] = name.replace(/^\./, '').split(/="|"/);
  const mention = new RegExp(`(?<![\\w-])${bare}(?![\\w-])`, 'g');
  const count = (isCode: boolean): number => rawText(section.tokens.filter(({ type }) => (type === 'code') === isCode)).match(mention)?.length ?? 0;
  const [inProse, inCode] = [count(false), count(true)];
  if (inProse + inCode === 0) return 0;
  const topics = manual.patterns.filter(({ sections }) => sections.includes(section));
  const signs: [holds: boolean, weight: number][] = [
    [rowAnchorsIn(section).includes(name.slice('--'.length)), 64],
    [Boolean(value) && new RegExp(`["\`]${value}["\`]`).test(rawText(section.tokens)), 32],
    [topics.some((topic) => bare.endsWith(`fs-${topic.name}`)), 16],
    [tablesIn(section).some(({ rows }) => rows.some(([first]) => first?.text === `\`${name}\``)), 8],
    [inProse > 0, 4],
    [topics.length > 0, 3],
    [inCode > 0, 2],
  ];
  return signs.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), Math.min(inProse, 9) / 10);
}

function homeOf(manual: Manual, name: string): Name['home'] {
  const places = manual.docs.filter(({ source }) => source !== README).flatMap((doc) => doc.sections.map((section) => ({ doc, section, score: claim(manual, section, name) })));
  const [best] = places.filter(({ score }) => score > 0).toSorted((first, second) => second.score - first.score);
  if (!best) return undefined;
  const address = manual.addressOf(best.doc, best.section);
  const row = rowAnchorsIn(best.section).find((anchor) => name === `--${anchor}`);
  return { title: best.section.title, href: row ? address.replace(/#.*|$/, `#${row}`) : address };
}

/** Every public name of the build. */
export function publicNames(library: Library, manual: Manual): Name[] {
  return declaredNames(library).map((entry) => Object.assign(entry, { home: homeOf(manual, entry.name) }));
}

/** The names under the heading of each kind that has any. */
export function byKind(names: Name[]): [heading: string, names: Name[]][] {
  return Object.entries(KINDS).flatMap(([kind, heading]) => (names.some((name) => name.kind === kind) ? [[heading, names.filter((name) => name.kind === kind)]] : []));
}
