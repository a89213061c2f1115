/** The adapters for libraries that validate in the browser, with those libraries running. */
import { Picture } from '../../tools/driver/picture.ts';
import { expect, matchBaseline } from '../harness/test.ts';
import { complaints, start, test } from '../support/apps.ts';
import { expectFailed, expectFresh, harms, ourLook, styles, withAdapter } from '../support/frameworks.ts';
import { expectAbove, expectBeside } from '../support/geometry.ts';
import { fixture, read } from '../support/samples.ts';

test('Angular: a control is in error once it is touched, and its group is not', async ({ live }) => {
  const parts = { failed: '#email, #street, #country, #bio, [type="radio"], [type="checkbox"]', messages: '.fs-errors p' };
  const ours = await ourLook(live, withAdapter('angular'));
  await live.open('<main></main>', withAdapter('angular'));
  await start(live, 'angular.js');
  await expect.poll(() => live.showing('button')).toEqual(['Save']);
  await expectFresh(live, ours, parts);
  const fresh = await live.picture();

  await live.get('#street').click();
  expect(await styles(live, '#street', 'borderTopColor')).not.toEqual(ours.failed);
  await live.leave();
  await expect.poll(() => styles(live, '#street', 'borderTopColor')).toEqual(ours.failed);
  expect(await styles(live, '#town, #bio', 'borderTopColor')).not.toContain(ours.failed[0]);

  // The browser finds this valid, and Angular does not.
  await live.get('#email').type('ada@other.org');
  await live.leave();
  await expect.poll(() => live.showing(parts.messages)).toEqual(['Enter your work email.']);
  await live.submit();
  await expect.poll(() => styles(live, '#bio', 'borderTopColor')).toEqual(ours.failed);
  await expectFailed(live, ours, parts);
  matchBaseline(live, 'adapter angular', Picture.sheet([fresh, await live.picture()], 2));

  await live.get('#street').type('1 High Street');
  await expect.poll(() => styles(live, '#street', 'borderTopColor')).not.toEqual(ours.failed);
  expect(await complaints(live)).toEqual([]);
});

test('jQuery Validation: its messages part no choice from its words, while they show or after', async ({ live }) => {
  const parts = { failed: '.error, [type="radio"]', messages: 'label.error', help: 'small', moved: ':is([type="radio"], [type="checkbox"]) + .error' };
  const ours = await ourLook(live, withAdapter('jquery-validation'));
  await live.open(read('tests/fixtures/apps/jquery-validation.html'), withAdapter('jquery-validation'));
  await start(live, 'jquery-validation.js');
  await expectFresh(live, ours, parts);
  const fresh = await live.picture();
  const expectPaired = async (): Promise<void> => {
    for (const [choice, label] of [['#terms', '[for="terms"]:not(.error)'], ['#news', '[for="news"]'], ['[value="free"]', 'label:has([value="free"])']]) {
      const firstLine = await live.get(label).run((element) => {
        const range = new Range();
        range.selectNode(element.lastChild);
        return range.getClientRects()[0].toJSON();
      });
      expectBeside(await live.get(choice).box(), firstLine, choice);
    }
  };

  await live.submit();
  await live.get('[name="age"]').type('7');
  await live.leave();
  const failed = await live.picture();
  await expectFailed(live, ours, parts);
  await expectPaired();
  expect(await live.get('label:has(> [name="age"])').mark(), 'a label that holds its message').toBe('*');
  expectAbove(await live.get('[for="terms"]:not(.error)').words(), await live.get('#terms-error').box(), 'the message');

  for (const choice of ['#terms', '#news', '[value="pro"]']) await live.get(choice).click();
  await live.leave();
  expect(await live.showing(parts.moved)).toEqual([]);
  await expectPaired();
  expect(await harms(live, parts)).toEqual([]);
  matchBaseline(live, 'adapter jquery validation', Picture.sheet([fresh, failed, await live.picture()], 3));
});

test('ASP.NET: its own script shows and clears a message that was written in advance', async ({ live }) => {
  await live.open(fixture('aspnet/identity.fresh'), withAdapter('aspnet'));
  await start(live, 'unobtrusive.js');
  await expect.poll(() => live.get('form').matches('[novalidate]')).toBe(true);
  const [password, message] = [live.get('#Input_Password'), '[data-valmsg-for="Input.Password"]'];
  expect(await live.showing(message)).toEqual([]);
  await live.submit();
  expect([await live.showing(message), await password.border()]).toEqual([['The Password field is required.'], await live.token('--fs-invalid')]);
  await password.type('correct horse');
  await live.leave();
  expect(await live.showing(message)).toEqual([]);
});
