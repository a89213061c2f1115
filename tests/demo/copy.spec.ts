import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../harness/test.ts';
import { pattern, read } from '../support/samples.ts';
import { address, copied, WITH_CLIPBOARD, WITH_SCRIPT } from './pages.ts';

test('a copy button puts its own code on the clipboard, to the letter, and says so', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_CLIPBOARD);
  const cases = [
    ['index.html', 0, '<link rel="stylesheet" href="formsheet.min.css">'],
    ['patterns/group.html', 0, pattern('group')],
    ['docs/theming.html', 1, [...read('docs/theming.md').matchAll(/^```\w+\n([^]*?)^```/gm)][1][1]],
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

test('a recipe is one page to copy, which saved as it is looks as its download does', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_CLIPBOARD);
  for (const name of ['checkout-payment', 'postcard']) {
    await page.goto(address(site, `recipes/${name}.html`));
    await expect(page.locator('.code-block')).toHaveCount(1);
    const [text, saved] = [await copied(page, '.code-block'), test.info().outputPath(`${name}.html`)];
    expect(text).toContain(read(`demo/recipes/${name}.html`).trimEnd());
    await writeFile(saved, text);
    await page.goto(pathToFileURL(saved).href);
    const pasted = await page.screenshot();
    await page.goto(address(site, `downloads/${name}.html`));
    expect((await page.screenshot()).equals(pasted), name).toBe(true);
  }
});

test('where there is no clipboard, the button selects the code and does not claim to have copied it', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_SCRIPT);
  await page.addInitScript('delete Navigator.prototype.clipboard');
  await page.goto(address(site, 'patterns/cards.html'));
  await page.click('.copy');
  await expect(page.locator('.copy')).toHaveText('Selected');
  expect(await page.evaluate('String(getSelection())')).toBe(pattern('cards').trimEnd());
});
