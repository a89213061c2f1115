import { readdirSync } from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';
import type { Token, Tokens } from 'marked';
import { PROJECT, readProject } from '../files.ts';
import type { Library } from '../library.ts';
import { slug } from '../text.ts';
import { withIntegrity } from './integrity.ts';

/** A heading, and what follows it up to the next. */
export interface Section {
  title: string;
  depth: number;
  anchor: string;
  tokens: Token[];
}

export interface Doc {
  /** From the project's root, such as `docs/theming.md`. */
  source: string;
  markdown: string;
  title: string;
  /** What the README's table says that it covers. */
  summary: string | undefined;
  /** The first is under the title. */
  sections: Section[];
}

export const README = 'README.md';

export function plainText(tokens: Token[]): string {
  return tokens.map((token) => ('tokens' in token && token.tokens ? plainText(token.tokens) : 'text' in token ? token.text : '')).join('');
}

/** The section of the second level that this one is, or lies in. */
export function topSection({ sections }: Doc, section: Section): Section {
  return sections.slice(0, sections.indexOf(section) + 1).findLast(({ depth }) => depth <= 2) ?? section;
}

/** The anchor of a table's row that a token heads, in a table of tokens. */
export function rowAnchor([first]: Tokens.TableCell[], { header }: Tokens.Table): string | undefined {
  return header[0]?.text === 'Token' ? /^`--(fs-[\w-]+)`$/.exec(first?.text ?? '')?.[1] : undefined;
}

function splitAtHeadings(markdown: string, source: string): Section[] {
  const sections: Section[] = [];
  const uses = new Map<string, number>();
  for (const token of marked.lexer(markdown)) {
    if (token.type === 'heading') {
      const title = plainText([token]);
      const earlier = uses.get(slug(title)) ?? 0;
      uses.set(slug(title), earlier + 1);
      sections.push({ title, depth: token.depth, anchor: slug(title) + (earlier ? `-${earlier}` : ''), tokens: [] });
    } else if (token.type !== 'space') {
      const section = sections.at(-1);
      if (!section) throw new Error(`${source} must start with a heading, which is its title on the site.`);
      section.tokens.push(token);
    }
  }
  return sections;
}

/** The rows of the README's table of pages: each page's summary by its path. */
function contents(): Map<string, string> {
  const rows = marked.lexer(readProject(README)).flatMap((token) => (token.type === 'table' ? (token as Tokens.Table).rows : []));
  return new Map(
    rows.flatMap(([page, covers]) => {
      const link = page?.tokens.find((token) => token.type === 'link');
      return link && covers ? [[(link as Tokens.Link).href, plainText(covers.tokens)] as const] : [];
    }),
  );
}

/** The README and every page in `docs/`, in the order of the README's table. Pages that it leaves out come last. */
export function readManual(library: Library): Doc[] {
  const listed = contents();
  const present = readdirSync(path.join(PROJECT, 'docs')).filter((file) => file.endsWith('.md')).map((file) => `docs/${file}`).toSorted();
  const sources = new Set([README, ...[...listed.keys()].filter((source) => present.includes(source)), ...present]);
  return [...sources].map((source) => {
    const markdown = withIntegrity(readProject(source), library);
    const sections = splitAtHeadings(markdown, source);
    return { source, markdown, title: sections[0]?.title ?? source, summary: listed.get(source), sections };
  });
}
