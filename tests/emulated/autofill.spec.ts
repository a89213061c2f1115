import { contrast } from '../../tools/driver/colour.ts';
import { SCHEMES } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';

const CARD = { number: '4444444444444444', name: 'Card Holder', expiryMonth: '01', expiryYear: '2040', cvc: '123' };

const PAYMENT = `<div class="fs-field fs-float"><label for="number">Number</label><input id="number" autocomplete="cc-number" placeholder=" "></div>
  <input id="name" autocomplete="cc-name" aria-invalid="true">
  <select id="month" autocomplete="cc-exp-month"><option value=""></option><option>01</option></select><br>
  <select id="year" autocomplete="cc-exp-year" aria-invalid="true"><option value=""></option><option>2040</option></select>`;

/** Chromium's own autofill, as when the user picks a saved card. */
async function autofill(form, page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const { root } = await session.send('DOM.getDocument');
  const { nodeId } = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector: '#number' });
  const { node } = await session.send('DOM.describeNode', { nodeId });
  await expect(async () => {
    await session.send('Autofill.trigger', { fieldId: node.backendNodeId, card: CARD });
    expect(await form.all(':autofill')).toHaveLength(4);
  }).toPass({ timeout: 15_000 });
}

for (const scheme of SCHEMES) {
  test(`autofilled controls on a ${scheme} page are readable, and keep their arrow, their error cue and a raised label`, async ({ emulate }) => {
    const { form, page } = await emulate();
    await form.open(PAYMENT, { scheme });
    await autofill(form, page);
    const invalid = await form.token('--fs-invalid');
    for (const part of await form.all('input, select')) {
      const picture = await part.picture();
      expect(picture.inset(6).crop({ width: 200 }).ink(4.5).length, 'the value').toBeGreaterThan(25);
      if (await part.matches('select')) expect(picture.inset(6).crop({ x: 325 }).ink(3).length, 'the arrow').toBeGreaterThan(5);
      const thickness = picture.crop({ x: 200, width: 1, height: 10 }).find(invalid).length;
      expect(thickness >= 3, 'a thick border on errors alone').toBe(await part.matches('[aria-invalid]'));
    }
    const [label, number] = [form.get('label'), form.get('#number')];
    expect((await label.words()).bottom).toBeLessThan((await number.box()).top + 26);
    expect(contrast(await label.colour(), (await number.picture()).background())).toBeGreaterThanOrEqual(4.5);
  });
}
