import { readDemo } from '../files.ts';
import { heading } from '../layout.ts';
import type { Page } from '../layout.ts';
import { inFigures, MOST_CHARACTERS } from '../script/try/limit.ts';
import { switcher } from '../switcher.ts';
import { escapeText } from '../text.ts';

/** Should a way to navigate ever slip through, the frame still has nowhere that it may go. */
const HEAD = `<meta http-equiv="Content-Security-Policy" content="frame-src 'none'">
<script src="/try.js" defer></script>`;

const toggle = (id: string, words: string): string => `<label><input type="checkbox" role="switch" id="${id}"> ${words}</label>`;

function editor(): string {
  return `<div class="fs-field trying-editor">
<label for="source">Your HTML</label>
<p class="fs-hint" id="source-hint">A form or a whole page, up to ${inFigures(MOST_CHARACTERS)} characters. It stays in this tab.</p>
<div class="fs-errors" id="source-errors" aria-live="polite"></div>
<textarea class="trying-source" id="source" rows="24" spellcheck="false" autocapitalize="none" aria-describedby="source-hint source-errors">${escapeText(readDemo('site/markup/try-sample.html'))}</textarea>
</div>`;
}

/** The frame shares the page's origin so that it can be styled and measured. With no `allow-scripts`, nothing in it can use that. */
function preview(): string {
  const builds = switcher('Stylesheet', ['full', 'paint', 'bare'], { words: { paint: 'Paint alone' } });
  return `<section aria-label="Preview">
<div class="example">
<div class="toolbar" id="looks">${builds}<div class="toggles fs-small" data-fs-flow="on">${toggle('errors', 'Errors')}${toggle('debug', 'Debug sheet')}</div></div>
<div class="viewer-window"><iframe class="viewer-frame" id="stage" title="Your form" sandbox="allow-same-origin"></iframe><p class="trying-notice" id="stage-notice"></p></div>
</div>
<p class="note" id="formless" hidden>These fields are in no <code>form</code>, so a browser would not check or send them. Here a submit button or Enter shows their errors all the same.</p>
<p class="note">The preview runs no script, sends no form, follows no link and loads nothing from elsewhere. To see it with your own CSS, paste that in a <code>style</code> element.</p>
</section>`;
}

export function tryPage(): Page {
  const lead = 'Paste your HTML, and see it with the full sheet, with paint alone and bare.';
  const body = `<main class="band spread" id="content">${heading('Try your own form', lead)}
<div class="trying with-script">${editor()}\n${preview()}</div>
<div class="prose without-script"><p>This page needs JavaScript to show what you paste. Without it, put your form into the <a href="/docs/installing.html">starter page</a> and open that.</p></div>
</main>`;
  return { file: 'try/index.html', title: 'Try your own form', description: lead, body, head: HEAD };
}
