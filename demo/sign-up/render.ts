import { load } from 'cheerio';
import { readDemo } from '../site/files.ts';
import { layout } from '../site/layout.ts';
import { recipePage } from '../site/recipe-pages.ts';
import { TAKEN_ADDRESS } from './check.ts';
import type { Field, Values } from './check.ts';

/** The recipe with the user's values and the server's errors. They go in through a parser, so they stay text. */
function refusedForm(values: Values, errors: Map<Field, string>): string {
  const $ = load(readDemo('recipes/sign-up.html'), null, false);
  // Focus moves to the summary on load, so that it is the first thing read out.
  $('form').prepend('<div class="fs-summary" role="alert" tabindex="-1" autofocus><h2>There is a problem</h2><ul></ul></div>');
  for (const field of ['username', 'email', 'age'] as const) $(`#${field}`).attr('value', values[field]);
  if (values.terms) $('#terms').attr('checked', '');
  for (const [field, message] of errors) {
    $(`#${field}`).attr('aria-invalid', 'true');
    // The browser's message for the same fault would only repeat the server's.
    $(`#${field}-errors`).empty().append($('<p>').text(message));
    $('.fs-summary ul').append($('<li>').append($('<a>').attr('href', `#${field}`).text(message)));
  }
  return $.html();
}

export function signUpPage(refusal?: { values: Values; errors: Map<Field, string> }): string {
  const form = refusal ? refusedForm(refusal.values, refusal.errors) : readDemo('recipes/sign-up.html');
  const page = recipePage('sign-up', { form, note: `This one really posts: try ${TAKEN_ADDRESS}.` });
  return layout({ ...page, title: refusal ? `Error: ${page.title}` : page.title });
}
