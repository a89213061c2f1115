import { codeBlock } from './code-block.ts';
import { readDemo } from './files.ts';
import { DOWNLOADS_PAGE } from './pages/downloads.ts';
import { embedded } from './screens.ts';

const DOWNLOAD = 'downloads/starter.html';

export const LINK_TAG = '<link rel="stylesheet" href="formsheet.min.css">';

export const starterSource = (): string => readDemo('site/starter.html');

/** The page to start from, where the manual quotes it. */
export function starterBlock(): string {
  return `<div class="starter">
<p class="actions"><a class="action action-primary" href="/${DOWNLOAD}" download>Download the page</a> <a class="action" id="starter-sheet" href="/formsheet.min.css" download>Download formsheet.min.css</a> <a class="action" href="/${DOWNLOADS_PAGE}">Other files</a></p>
<p class="note">The downloaded page has the stylesheet inside it.<span class="with-script"> The one below links this site's copy, so it works as soon as you save it. Link your own copy before you ship.</span></p>
${codeBlock(starterSource(), 'html')}
</div>`;
}

export function starterFile(libraryCss: string): [string, string] {
  return [DOWNLOAD, `${starterSource().replace(/<link rel="stylesheet"[^>]*>/, () => embedded(libraryCss))}\n`];
}
