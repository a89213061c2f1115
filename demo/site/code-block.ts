import { highlight } from './highlight.ts';
import { escapeText } from './text.ts';

/** Highlighted source. Its copy button stays hidden until the site's script can make it work. */
export function codeBlock(code: string, language: string): string {
  return `<div class="code-block">
<pre class="code" data-language="${escapeText(language)}" tabindex="0"><code>${highlight(code, language).replace(/.+/, '<span class="first-line">$&</span>')}</code></pre>
<button class="copy" type="button" aria-live="polite" hidden>Copy</button>
</div>`;
}
