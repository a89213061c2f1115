import { Marked } from 'marked';
import type { Token } from 'marked';
import { subtitle } from '../book.ts';
import { codeBlock } from '../code-block.ts';
import { example } from '../example.ts';
import { starterBlock, starterSource } from '../starter.ts';
import { escapeText } from '../text.ts';
import type { Manual } from './manual.ts';
import type { Doc, Section } from './read.ts';
import { manualTable } from './table.ts';
import { quotedPattern } from './topics.ts';

/** Decides what a block of code becomes, given the pattern that it quotes. With no answer, it is plain code. */
export type ShowCode = (code: string, pattern: string | undefined) => string | undefined;

const examplesLive: ShowCode = (code, pattern) => (code === starterSource() ? starterBlock() : pattern && example(code, `live-${pattern}`));

function markdownFor(manual: Manual, doc: Doc): Marked {
  return new Marked({
    renderer: {
      code: ({ text, lang }) => codeBlock(text, lang ?? ''),
      html: ({ text }) => text.replaceAll(/<!--[^]*?-->/g, ''),
      link({ href, tokens }) {
        const [address, words] = [manual.address(doc, href), this.parser.parseInline(tokens)];
        return address ? `<a href="${escapeText(address)}">${words}</a>` : words;
      },
      image: ({ href, text }) => `<img src="${escapeText(manual.address(doc, href) ?? href)}" alt="${escapeText(text)}">`,
      table(token) {
        return manualTable(token, (tokens) => this.parser.parseInline(tokens));
      },
    },
  });
}

/** Prose is wrapped block by block, so that its styles never reach into an example. */
export function renderTokens(manual: Manual, doc: Doc, tokens: Token[], showCode: ShowCode = examplesLive): string {
  const markdown = markdownFor(manual, doc);
  const blocks = tokens.map((token, index) => {
    if (token.type === 'code') return showCode(token.text, quotedPattern(tokens[index - 1])) ?? markdown.parser([token]);
    const html = markdown.parser([token]).trim();
    return html && `<div class="prose">${html}</div>`;
  });
  return blocks.filter(Boolean).join('\n');
}

export function sectionHeading({ title, anchor, depth }: Section, level = depth): string {
  return subtitle(escapeText(title), anchor, level);
}

export function languagesOf({ sections }: Doc): string[] {
  const languages: string[] = [];
  new Marked().walkTokens(sections.flatMap(({ tokens }) => tokens), (token) => {
    if (token.type === 'code' && token.lang) languages.push(token.lang);
  });
  return languages;
}
