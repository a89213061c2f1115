/** Every pattern that holds a field, after it has been refused. */
import { load } from 'cheerio';
import { PATTERNS } from '../../demo/catalogue.ts';
import { Picture } from '../../tools/driver/picture.ts';
import { SCHEMES } from '../harness/form.ts';
import { expect, hasBaselines, matchBaseline, test } from '../harness/test.ts';
import { pattern } from '../support/samples.ts';

const CONTROL = 'input:not([type="hidden"], [type="submit"], .fs-visually-hidden), select, textarea';

/** The example as a server would send it back, with every control refused and a message in each field. */
function refused(name: string): string {
  const $ = load(pattern(name), null, false);
  $(CONTROL).attr('aria-invalid', 'true');
  $('fieldset:not(:has(.fs-field))').addClass('fs-field');
  $('.fs-field:not(:has(.fs-errors))').append('<div class="fs-errors"></div>');
  $('.fs-errors:not(:has(> :not([data-fs-when])))').append('<p>Check this answer.</p>');
  return $.html();
}

/** A dialog is closed, and has baselines of its own. */
const NAMES = Object.keys(PATTERNS).filter((name) => name !== 'dialog' && load(pattern(name))(CONTROL).length > 0);

test('every pattern shows its errors, and each message has clear space below it', async ({ form }) => {
  // A bar that stuck to the window would lie over other examples.
  await form.open(NAMES.map((name) => `<section title="${name}" style="margin-bottom: 24px">${refused(name)}</section>`).join(''), { width: 540, after: '.fs-sticky { position: static }' });
  const crowded = await form.get('form').run((root) =>
    [...root.querySelectorAll('.fs-errors > :not([data-fs-when])')].filter((message) => {
      const { left, right, top, bottom } = message.getBoundingClientRect();
      return message.checkVisibility() && [...root.querySelectorAll('label, legend, input, select, textarea, button')].some((part) => {
        const box = part.getBoundingClientRect();
        return part.checkVisibility() && box.width > 1 && box.left < right - 1 && box.right > left + 1 && box.bottom > top + 1 && box.top < bottom + 12;
      });
    }).map((message) => message.closest('form > section').title),
  );
  expect([crowded, await form.overflow()]).toEqual([[], 0]);

  for (const scheme of hasBaselines(form) ? SCHEMES : (['light'] as const)) {
    await form.setScheme(scheme);
    const [page, invalid] = [await form.picture(), await form.token('--fs-invalid')];
    const pictures = [];
    for (const section of await form.all('form > section')) pictures.push(await section.cutFrom(page, 12));
    for (const [index, picture] of pictures.entries()) expect(picture.find(invalid, 30).length, NAMES[index]).toBeGreaterThan(60);
    matchBaseline(form, `pattern errors ${scheme}`, Picture.sheet(pictures, 3));
  }
});
