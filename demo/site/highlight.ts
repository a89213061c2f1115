import { createCssVariablesTheme, createHighlighter } from 'shiki';

export type Language = 'html' | 'css';

const theme = createCssVariablesTheme({ name: 'classes', variablePrefix: '--' });
const highlighter = await createHighlighter({ themes: [theme], langs: ['html', 'css'] });

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Source text as a block of highlighted code. Tokens get classes, so that `site.css` colours them for both schemes. */
export function highlight(code: string, lang: Language): string {
  const lines = highlighter.codeToTokensBase(code, { lang, theme }).map((tokens) =>
    tokens.map(({ content, color = '' }) => {
      const kind = /--(token-[a-z-]+)/.exec(color)?.[1];
      return kind ? `<span class="${kind}">${escapeText(content)}</span>` : escapeText(content);
    }),
  );
  return `<pre class="code" data-language="${lang}" tabindex="0"><code>${lines.map((line) => line.join('')).join('\n')}</code></pre>`;
}
