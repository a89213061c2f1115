import { bundledLanguages, createHighlighter } from 'shiki';
import type { BundledLanguage } from 'shiki';
import { escapeText } from './text.ts';

/** The grammars' scopes for each kind of token. */
const KINDS = {
  tag: ['entity.name.tag', 'keyword.control', 'storage', 'support.type.property-name', 'variable.css'],
  name: ['entity.other.attribute-name', 'entity.name.function', 'entity.name.command', 'support.function'],
  value: ['string', 'constant', 'keyword.other.unit', 'support.constant'],
  comment: ['comment'],
};

const theme = { name: 'classes', settings: Object.entries(KINDS).map(([kind, scope]) => ({ scope, settings: { foreground: `var(--token-${kind})` } })) };
const highlighter = await createHighlighter({ themes: [theme], langs: ['html', 'css'] });

const isKnown = (language: string): language is BundledLanguage => Object.hasOwn(bundledLanguages, language);

/** Grammars are large, so only those that the manual uses are loaded. */
export async function loadLanguages(languages: string[]): Promise<void> {
  await highlighter.loadLanguage(...new Set(languages.filter(isKnown)));
}

/** Tokens get classes, so that `styles/code.css` colours them for both schemes. */
export function highlight(code: string, language: string): string {
  if (!isKnown(language)) return escapeText(code);
  const lines = highlighter.codeToTokensBase(code, { lang: language, theme }).map((tokens) =>
    tokens.map(({ content, color = '' }) => {
      const kind = /--(token-[a-z]+)/.exec(color)?.[1];
      return kind ? `<span class="${kind}">${escapeText(content)}</span>` : escapeText(content);
    }),
  );
  return lines.map((line) => line.join('')).join('\n');
}
