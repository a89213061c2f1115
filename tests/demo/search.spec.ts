import { pathToFileURL } from 'node:url';
import { expect, test } from '../harness/test.ts';
import { address, BUILT, DESKTOP, publicNames, WITH_SCRIPT } from './pages.ts';
import { wcagFindings } from './wcag.ts';

test('the keyboard alone opens the search, moves through its results, follows one, and gets back out', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_SCRIPT);
  const [opener, selected] = [page.getByRole('button', { name: 'Search' }), page.getByRole('option', { selected: true })];
  await page.goto(address(site, 'sent.html'));
  await opener.press('Enter');
  await page.keyboard.insertText('aria-invalid');
  await expect(page.locator('.result', { hasText: 'The server\'s errors' })).toContainText('aria-invalid');
  expect(await wcagFindings(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(opener).toBeFocused();

  await page.keyboard.press('Control+k');
  await page.keyboard.insertText('flaoting label');
  await expect(page.getByRole('status')).toHaveText(/\d results/);
  await page.keyboard.press('ArrowUp');
  await expect(page.getByRole('option').last()).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('combobox')).toHaveAttribute('aria-activedescendant', (await selected.getAttribute('id'))!);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(address(site, 'patterns/float.html'));
});

test('every class, attribute and token comes first for its exact name, however that is spelt, also from disk', async ({ emulate }) => {
  const { page } = await emulate({ ...WITH_SCRIPT, viewport: { width: 320, height: 240 } });
  await page.goto(pathToFileURL(`${BUILT}/sent.html`).href);
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('status')).toContainText('Search the manual');
  const spelt = { 'fs-grid': '.fs-grid', 'class="fs-link"': '.fs-link', 'var(--fs-border)': '--fs-border', $accent: '--fs-accent', '[data-fs-mark=none]': 'data-fs-mark="none"', ' FS-Small ': '.fs-small' };
  const wanted = { ...Object.fromEntries(publicNames().map((name) => [name, name])), ...spelt };
  // In the page, because a round trip for each of these would take seconds.
  const found = await page.getByRole('combobox').evaluate(async (field: HTMLInputElement, queries) => {
    const firsts = {};
    for (const query of queries) {
      field.select();
      document.execCommand('insertText', false, query);
      await new Promise((resolve) => setTimeout(resolve));
      firsts[query] = document.querySelector('[aria-selected="true"] .result-title')?.textContent;
    }
    return firsts;
  }, Object.keys(wanted));
  expect(found).toEqual(wanted);
});

test('a query stays text, and an index that fails to load is reported and tried again', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_SCRIPT);
  await page.route('**/search-index.js', (route) => route.abort(), { times: 1 });
  await page.goto(address(site, 'sent.html'));
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('status')).toContainText('did not load');
  await page.keyboard.insertText('<b id="made">zzqqzz (*');
  await expect(page.getByRole('status')).toHaveText('Nothing matches "<b id="made">zzqqzz (*".');
  await page.getByRole('combobox').fill('fieldset');
  await expect(page.getByRole('option').first()).toBeVisible();
  await expect(page.locator('#made, #search-results :not(a, span, code, mark)')).toHaveCount(0);
});

test('with no script, the search\'s place leads to all the names, and nothing that needs a script is offered', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  await page.goto(address(site, 'try/index.html'));
  await expect(page.locator('main')).toContainText('needs JavaScript', { useInnerText: true });
  await expect(page.locator('button:visible, textarea:visible')).toHaveCount(0);
  await page.getByRole('link', { name: 'Find a name' }).press('Enter');
  await page.locator('.entries > div', { hasText: '.fs-chips' }).getByRole('link').press('Enter');
  await expect(page.locator('h1')).toHaveText('Chips');
});
