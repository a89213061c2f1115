/** Contact Form 7's options, and the newest output of Simple Form. Their common forms are in adapters.spec.ts. */
import { expect, expectSame, test } from '../harness/test.ts';
import { withAdapter } from '../support/frameworks.ts';
import { expectAbove, expectBeside } from '../support/geometry.ts';
import { fixture } from '../support/samples.ts';

const CONTACT = withAdapter('contact-form-7');
const OPTIONS = fixture('contact-form-7/options.errors');

test('Contact Form 7: marks, tips and text boxes are by their fields, and a first label stays first', async ({ form }) => {
  await form.open(OPTIONS, { ...CONTACT, width: 320 });
  const box = (selector: string) => form.get(selector).box();
  expect([await form.get('[for="email"]').mark(), await form.get('[for="site"]').mark(), await form.overflow()]).toEqual(['*', '', 0]);
  expect(await form.get('.wpcf7-quiz-label').mark()).toBe('*');
  expectAbove(await box('[for="email"]'), await box('#email'), 'a label before a break');
  expectAbove(await box('#quiz'), await box('[data-name="quiz"] .wpcf7-not-valid-tip'), 'the quiz');
  for (const name of ['source', 'diet']) expectBeside(await box(`#${name} .last .wpcf7-list-item-label`), await box(`#${name} .wpcf7-free-text`), `the text box of ${name}`);
  for (const name of ['days', 'time']) expectBeside(await box(`#${name} .wpcf7-list-item-label`), await box(`#${name} input`), `the first label of ${name}`);
});

test('Contact Form 7: while it sends, its spinner shows and its inert parts are dimmed', async ({ form }) => {
  await form.open(OPTIONS, CONTACT);
  const [spinner, part] = [form.get('.wpcf7-spinner'), form.get('p')];
  const [place, ink] = [await spinner.box(), (await part.picture()).ink(4.5).length];
  expect((await spinner.picture()).ink()).toEqual([]);

  await form.get('form').run((element) => {
    element.classList.replace('invalid', 'submitting');
    element.querySelector('p').inert = true;
  });
  expect((await spinner.picture()).ink(3).length).toBeGreaterThan(20);
  expect((await spinner.box()).left).toBe(place.left);
  expectBeside(await form.get('.wpcf7-submit').box(), await spinner.box(), 'the spinner');
  expect((await part.picture()).ink(4.5).length).toBeLessThan(ink / 4);
});

test('Contact Form 7: an email address, a URL and a phone number run left to right on any page', async ({ form }) => {
  const pictures = async (dir: 'ltr' | 'rtl') => {
    await form.open(OPTIONS, { ...CONTACT, dir });
    return [await form.get('#email').picture(), await form.get('#site').picture(), await form.get('#phone').picture()];
  };
  const expected = await pictures('ltr');
  for (const [index, picture] of (await pictures('rtl')).entries()) await expectSame(picture, expected[index]);
});

test('Simple Form 5.4, with no aria-required and a div for its notification, looks as the older output does', async ({ form }) => {
  const [page, older] = [withAdapter('simple-form'), fixture('simple-form/widgets.errors')];
  const expected = await form.render(older, page);
  const newer = older.replace(/<p (class="error_notification">.*)<\/p>/, '<div $1</div>');
  expect(newer).toContain('<div class="error_notification">');
  // It writes `required` only where browser_validations is on.
  for (const attribute of ['', ' required="required"']) await expectSame(await form.render(newer.replaceAll(' aria-required="true"', attribute), page), expected, attribute);
});
