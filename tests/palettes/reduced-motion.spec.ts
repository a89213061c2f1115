import { expect } from '../harness/test.ts';
import { SAMPLER } from '../support/samples.ts';
import { test } from './settings.ts';

test('under reduced motion nothing moves, whatever --fs-duration says', async ({ under }) => {
  const form = await under({ reducedMotion: 'reduce' });
  await form.open(SAMPLER, { motion: true, after: 'form { --fs-duration: 5s }', width: 1600 });
  await form.get('[role="switch"]').click();
  await form.get('.fs-float input').click();
  await form.get('select').click();
  expect(await form.tab.evaluate('document.getAnimations().length')).toBe(0);
  await form.tab.press('Escape');
  const waiting = await form.get('progress:not([value])').picture();
  expect(waiting.find(await form.token('--fs-accent')).length, 'a bar with no value still shows').toBeGreaterThan(200);
});
