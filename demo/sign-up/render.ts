import { load } from 'cheerio';
import { readDemo } from '../site/files.ts';
import { noticeScreen, screenDocument, withLiveLinks } from '../site/screens.ts';
import { TAKEN_ADDRESS } from './check.ts';
import type { Field, Values } from './check.ts';

export const PASSWORD_AGAIN = 'Enter your password again. For safety, it is not sent back.';

interface Refused {
  values: Values;
  errors: Map<Field, string>;
}

/** The recipe, with the user's values and the server's errors if it was refused. They go in through a parser, so they stay text. */
export function signUpPage(refused?: Refused): string {
  const $ = load(withLiveLinks(readDemo('recipes/sign-up.html')), null, false);
  $('h1 + p').text(`This form really posts. Try ${TAKEN_ADDRESS}.`);
  if (!refused) return screenDocument({ title: 'Sign-up', body: $.html() });

  const { values, errors } = refused;
  // Focus moves to the summary on load, so that it is the first thing read out.
  $('form').prepend('<div class="fs-summary" role="alert" tabindex="-1" autofocus><h2>There is a problem</h2><ul></ul></div>');
  for (const field of ['username', 'email', 'age'] as const) $(`#${field}`).attr('value', values[field]);
  if (!errors.has('terms')) $('#terms').attr('checked', '');
  $('#password').attr('aria-describedby', 'password-hint password-again password-errors').after(`<p class="fs-warning" id="password-again">${PASSWORD_AGAIN}</p>`);
  for (const [field, message] of errors) {
    $(`#${field}`).attr('aria-invalid', 'true');
    // The browser's message for the same fault would only repeat the server's.
    $(`#${field}-errors`).empty().append($('<p>').text(message));
    $('.fs-summary ul').append($('<li>').append($('<a>').attr('href', `#${field}`).text(message)));
  }
  return screenDocument({ title: 'Error: Sign-up', body: $.html() });
}

export function welcomePage(): string {
  return screenDocument(noticeScreen({ title: 'Welcome', words: 'The server accepted your sign-up. This demo stores nothing.', kind: 'fs-success' }));
}
