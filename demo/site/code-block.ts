import { highlight } from './highlight.ts';
import { escapeText } from './text.ts';

const SHORT_LINES = 4;

/** A few lines, or a list of links, commands or imports, is copied first and read whole. Other code scrolls. */
const shouldWrap = (code: string): boolean => code.split('\n').length <= SHORT_LINES || /^\s*(?:<link |npm |npx |@?import |@use )/m.test(code);

/** Each line knows its indent, so that what wraps hangs further in. It may break before an end tag. */
function inLines(highlighted: string, code: string): string {
  const indents = code.split('\n').map((line) => line.length - line.trimStart().length);
  return highlighted.replaceAll(/(?<! )&lt;\//g, '<wbr>$&').split('\n').map((line, index) => line && `<span class="line"${indents[index] ? ` style="--indent: ${indents[index]}ch"` : ''}>${line}</span>`).join('\n');
}

/** Highlighted source. Its copy button stays hidden until the site's script can make it work. */
export function codeBlock(code: string, language: string, wraps = shouldWrap(code)): string {
  const highlighted = highlight(code, language);
  const lines = wraps ? inLines(highlighted, code) : highlighted.replace(/.+/, '<span class="first-line">$&</span>');
  return `<div class="code-block${wraps ? ' code-wraps' : ''}">
<pre class="code" data-language="${escapeText(language)}" tabindex="0"><code>${lines}</code></pre>
<button class="copy" type="button" aria-live="polite" hidden>Copy</button>
</div>`;
}
