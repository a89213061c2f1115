import { expect, test } from '../harness/test.ts';
import { pattern, read } from '../support/samples.ts';
import { address, WITH_CLIPBOARD, WITH_SCRIPT } from './pages.ts';

test('a copy button puts its own code on the clipboard, to the letter, and says so', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_CLIPBOARD);
  const cases = [
    ['index.html', 0, '<link rel="stylesheet" href="formsheet.min.css">'],
    ['patterns/group.html', 0, pattern('group')],
    ['recipes/checkout-payment.html', 0, read('demo/recipes/checkout-payment.html')],
    ['recipes/postcard.html', 1, `${read('demo/recipes/screen.css')}\n${read('demo/recipes/postcard.css')}`],
  ] as const;
  for (const [file, index, source] of cases) {
    await page.goto(address(site, file));
    const button = page.locator('.copy').nth(index);
    await (index === 0 ? button.click() : button.press('Enter'));
    await expect(button).toHaveText('Copied');
    expect(await page.evaluate('navigator.clipboard.readText()'), file).toBe(source.trimEnd());
  }
  await expect(page.locator('.copy').nth(1)).toHaveText('Copy');
});

test('where there is no clipboard, the button selects the code and does not claim to have copied it', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_SCRIPT);
  await page.addInitScript('delete Navigator.prototype.clipboard');
  await page.goto(address(site, 'patterns/cards.html'));
  await page.click('.copy');
  await expect(page.locator('.copy')).toHaveText('Selected');
  expect(await page.evaluate('String(getSelection())')).toBe(pattern('cards').trimEnd());
});
