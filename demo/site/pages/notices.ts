import { heading } from '../layout.ts';
import type { Page } from '../layout.ts';
import { NOTICES } from '../screens.ts';

/** Where the forms and links of the examples lead. */
export function noticePages(): Page[] {
  return Object.entries({ sent: NOTICES.sent, elsewhere: NOTICES.elsewhere }).map(([name, { title, words }]) => ({
    file: `${name}.html`,
    title,
    body: `<main class="band spread" id="content">${heading(title, `${words} Go back to carry on.`)}</main>`,
  }));
}
