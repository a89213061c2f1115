import { codeBlock } from './code-block.ts';
import { renameIds } from './rename-ids.ts';
import { inForm } from './static-forms.ts';

/** Markup that is live on the page. A link out of it would lead to the user's own site, so it leads to a notice. */
export function live(html: string, idPrefix: string): string {
  const linked = html.replaceAll(/(?<=<a\s(?:[^>]*\s)?href=")[^"]*/g, (href) => (html.includes(` id="${href.slice(1)}"`) ? href : '/elsewhere.html'));
  return inForm(renameIds(linked, idPrefix));
}

/** Markup rendered, with its source below it. */
export function example(html: string, idPrefix: string, toolbar = ''): string {
  return `<div class="example">${toolbar}
<div class="stage trial"><div class="exhibit" data-fs-flow="on">${live(html, idPrefix)}</div></div>
${codeBlock(html, 'html')}
</div>`;
}
