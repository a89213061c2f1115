import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { load } from 'cheerio';
import { EVERYDAY_NAMES } from '../../demo/site/everyday-names.ts';
import { expect, test } from '../harness/test.ts';
import { address, BUILT, built, DESKTOP, PHONE, publicNames, WITH_SCRIPT } from './pages.ts';
import { wcagFindings } from './wcag.ts';

/** The first result of each query. In the page, because a round trip for each would take seconds. */
async function firstResults(page: Page, queries: string[]): Promise<{ title?: string; href?: string }[]> {
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('status')).toContainText('Search the manual');
  return page.getByRole('combobox').evaluate(async (field: HTMLInputElement, all) => {
    const firsts = [];
    for (const query of all) {
      field.select();
      document.execCommand('insertText', false, query);
      await new Promise((resolve) => setTimeout(resolve));
      const first = document.querySelector<HTMLAnchorElement>('[aria-selected="true"]');
      firsts.push({ title: first?.querySelector('.result-title')!.textContent, href: first?.href.split('/demo/dist/')[1] });
    }
    return firsts;
  }, queries);
}

/** Each line of the index: an everyday name, and its address from the site's root. */
function indexLines(): [string, string][] {
  const $ = load(built('docs/names.html'));
  return $('.index li').toArray().map((line) => [$(line).contents().first().text().trim(), new URL($(line).find('a').attr('href')!, 'file:///docs/').href.slice('file:///'.length)]);
}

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
  const spelt = { 'fs-grid': '.fs-grid', 'class="fs-link"': '.fs-link', 'var(--fs-border)': '--fs-border', $accent: '--fs-accent', '[data-fs-mark=none]': 'data-fs-mark="none"', ' FS-Small ': '.fs-small' };
  const wanted = { ...Object.fromEntries(publicNames().map((name) => [name, name])), ...spelt };
  const found = await firstResults(page, Object.keys(wanted));
  expect(found.map(({ title }) => title)).toEqual(Object.values(wanted));
});

test('a thing comes first for its everyday name, however that is spelt and with other words around it', async ({ emulate, site }) => {
  const { page } = await emulate({ ...WITH_SCRIPT, viewport: { width: 320, height: 240 } });
  await page.goto(address(site, 'sent.html'));
  const wanted = Object.entries({
    'controls/file.html': ['file upload', 'File uploads', 'how do I style a file upload'],
    'controls/switch.html': ['toggle', 'togg', 'switches'],
    'controls/date.html': ['datepicker', 'date picker', 'date-picker', 'datepi'],
    'controls/radio.html': ['radio button', 'radio buttons'],
    'controls/checkbox.html': ['checkboxes', 'check box'],
    'controls/select.html': ['dropdown', 'drop down', 'dropdwn'],
    'controls/range.html': ['slider'],
    'controls/colour.html': ['color picker'],
    'docs/installing.html': ['get started'],
    'docs/theming.html#light-and-dark': ['dark mode'],
    'docs/accessibility.html#right-to-left': ['rtl', 'right-to-left'],
    'patterns/dialog.html': ['modal'],
  }).flatMap(([href, queries]) => queries.map((query) => [query, href]));
  const all = [...wanted, ...indexLines()];
  const found = await firstResults(page, all.map(([query]) => query));
  expect(all.map(([query], index) => [query, found[index].href])).toEqual(all);
});

test('the index has every everyday name once, and every control and pattern has one', () => {
  const lines = indexLines();
  expect(lines.map(([name]) => name).toSorted()).toEqual([...new Set(Object.values(EVERYDAY_NAMES).flatMap((names) => names.split(', ')))].toSorted());
  const manual = ['controls', 'patterns'].flatMap((part) => load(built(`${part}/index.html`))('.tile-link').toArray().map(({ attribs }) => `${part}/${attribs.href}`));
  expect(manual.filter((file) => !lines.some(([, href]) => href === file))).toEqual([]);
});

test('a token\'s result lands on its own row, in view and marked', async ({ emulate, site }) => {
  for (const settings of [DESKTOP, PHONE]) {
    const { page } = await emulate({ ...settings, javaScriptEnabled: true });
    await page.goto(address(site, 'sent.html'));
    await page.keyboard.press('Control+k');
    await page.keyboard.insertText('--fs-ring-width');
    await page.keyboard.press('Enter');
    const row = page.getByRole('row', { name: '--fs-ring-width' });
    await expect(row).toBeInViewport({ ratio: 1 });
    expect((await row.boundingBox())!.y).toBeLessThan(200);
    await expect(row).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  }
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
  await page.goBack();
  await page.locator('.index li', { hasText: 'file upload' }).getByRole('link').press('Enter');
  await expect(page.locator('h1')).toHaveText('File');
});
