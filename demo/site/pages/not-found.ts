import { heading } from '../layout.ts';
import type { Page } from '../layout.ts';
import { NAMES_PAGE } from '../manual/names.ts';

/** The name under which static hosts look for it. */
export const NOT_FOUND_PAGE = '404.html';

export function notFoundPage(): Page {
  const body = `<main class="band spread" id="content">${heading('No such page', 'Nothing is at this address. It may be misspelt, or the page may have moved.')}
<p class="actions"><a class="action action-primary" href="/${NAMES_PAGE}">Look it up by name</a> <a class="action" href="/docs/index.html">Read the manual</a> <a class="action" href="/index.html">Front page</a></p>
</main>`;
  return { file: NOT_FOUND_PAGE, title: 'No such page', body };
}
