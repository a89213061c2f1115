import { pathToFileURL } from 'node:url';
import { expect, test } from '../harness/test.ts';
import { address, BUILT, DESKTOP, FILES, PHONE } from './pages.ts';

const THEMES = FILES.flatMap((file) => /^themes\/(\w+)\.css$/.exec(file)?.[1] ?? []);

test('the front page switches one classless form between the library\'s look and the browser\'s own', async ({ emulate, site }) => {
  const [{ page }, bare] = [await emulate(DESKTOP), await emulate(DESKTOP)];
  await page.goto(address(site, 'index.html'));
  const form = page.locator('.comparison form:visible');
  const look = (tab) => tab.locator('form:visible [name="email"]').first().evaluate((input) => `${input.offsetHeight} ${getComputedStyle(input).borderRadius} ${getComputedStyle(input).borderTopStyle}`);
  const [styled, markup] = [await look(page), await form.innerHTML()];
  expect(markup).not.toContain('class=');

  await page.getByRole('switch', { name: 'Link formsheet.min.css' }).click();
  await bare.page.setContent(`<form>${markup}</form>`);
  expect(await form.innerHTML()).toBe(markup);
  expect(await look(page)).toBe(await look(bare.page));
  expect(await look(page)).not.toBe(styled);

  await page.keyboard.press('Space');
  expect(await look(page)).toBe(styled);
});

test('an example can be tried in each theme and in dark, and the site around it stays as it was', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  await page.goto(address(site, 'controls/button.html'));
  const picture = async (selector: string) => (await page.locator(selector).screenshot()).toString('base64');
  const [pictures, around] = [new Set([await picture('.stage')]), await picture('.masthead')];
  expect(THEMES).toEqual(expect.arrayContaining(['filled', 'mono', 'sturdy']));
  for (const choice of [...THEMES, 'dark']) {
    await page.getByRole('radio', { name: choice }).check();
    pictures.add(await picture('.stage'));
  }
  expect(pictures.size).toBe(THEMES.length + 2);
  expect(await picture('.masthead')).toBe(around);
});

test('a recipe can be tried in dark and at a phone\'s width', async ({ emulate, site }) => {
  // An emulated scheme would be forced on the frame too.
  const { page } = await emulate({ ...DESKTOP, colorScheme: null });
  await page.goto(address(site, 'recipes/survey.html'));
  const screen = page.frameLocator('.viewer-frame');
  for (const [scheme, text] of [['Light', 'rgb(0, 0, 0)'], ['Dark', 'rgb(255, 255, 255)']]) {
    await page.getByRole('radio', { name: scheme }).check();
    await expect(screen.locator('h1')).toHaveCSS('color', text);
  }
  const isList = async () => new Set(await screen.locator('[name="hours"]').evaluateAll((radios) => radios.map((radio) => radio.getBoundingClientRect().top))).size > 1;
  expect(await isList()).toBe(false);
  await page.getByRole('radio', { name: 'Phone' }).check();
  await expect.poll(isList).toBe(true);
});

test('on a phone, opened from disk, the menu leads from the front page to a control and a pattern', async ({ emulate }) => {
  const { page } = await emulate(PHONE);
  await page.goto(pathToFileURL(`${BUILT}/index.html`).href);
  for (const [part, title] of [['Controls', 'Switch'], ['Patterns', 'Grid'], ['Docs', 'Theming']]) {
    await page.getByRole('navigation', { name: 'Site' }).getByText(part).tap();
    const link = page.getByRole('navigation', { name: part }).getByRole('link', { name: title, exact: true });
    await expect(link).toBeHidden();
    await page.locator('.sidebar summary').tap();
    await link.tap();
    await expect(page.locator('h1')).toHaveText(title);
    await expect(page.locator('h1')).toBeInViewport();
  }
});

test('with no script there is no copy button, and one click selects the code', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  await page.goto(address(site, 'index.html'));
  await expect(page.getByRole('button', { name: 'Copy' })).toHaveCount(0);
  await page.click('.hero .code');
  expect((await page.evaluate<string>('String(getSelection())')).trim()).toBe('<link rel="stylesheet" href="formsheet.min.css">');
});

test('with no script the builder shows only the themes, and they work', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  await page.goto(address(site, 'themes/index.html'));
  expect(await page.locator('#settings input:visible').evaluateAll((inputs) => inputs.map(({ value }) => value))).toEqual(['default', ...THEMES.toSorted()]);
  await expect(page.locator('#ratios')).toBeHidden();
  const before = await page.locator('.previews').screenshot();
  await page.locator('#settings').getByText('Sturdy').click();
  expect((await page.locator('.previews').screenshot()).equals(before)).toBe(false);
});
