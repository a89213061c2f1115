import { contrast } from '../../tools/driver/colour.ts';
import { SCHEMES } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';

test('prefers-contrast: more strengthens text, hints, borders, errors, fills and the ring', async ({ emulate }) => {
  const { form, page } = await emulate();
  for (const scheme of SCHEMES) {
    const measured = [];
    for (const preference of ['no-preference', 'more']) {
      await page.emulateMedia({ contrast: preference });
      const input = await form.open('<input><small>Hint</small><input aria-invalid="true" id="bad"><input type="checkbox" checked>', { scheme });
      const colours = [await input.colour(), await input.border(), await form.get('small').colour(), await form.get('#bad').border(), await form.get(':checked').border()];
      const surface = await form.token('--fs-surface');
      await input.tabTo();
      measured.push([...colours.map((colour) => contrast(colour, surface)), Number.parseFloat(await input.style('outline-width'))]);
    }
    measured[1].forEach((value, index) => expect(value, `${scheme}, measure ${index}`).toBeGreaterThan(measured[0][index]));
    expect(Math.min(...measured[1].slice(0, -1))).toBeGreaterThanOrEqual(7);
  }
});
