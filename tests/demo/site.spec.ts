import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { load } from 'cheerio';
import { RECIPE_NAMES } from '../../demo/site/recipes.ts';
import { expect, test } from '../harness/test.ts';
import { axeFindings, markupFaults } from '../support/audit.ts';
import { read } from '../support/samples.ts';
import { address, BUILT, PAGES } from './pages.ts';

for (const file of PAGES) {
  test(`${file} is valid, has no script or broken link, has no axe finding in light or dark, and fits 320px`, async ({ emulate }) => {
    const html = readFileSync(path.join(BUILT, file), 'utf8');
    expect(await markupFaults(html)).toEqual([]);
    const $ = load(html);
    expect($('script')).toHaveLength(0);
    const targets = $('[href], [src], [action]').toArray().map(({ attribs }) => attribs.href ?? attribs.src ?? attribs.action);
    expect(targets.filter((target) => (target.startsWith('#') ? $(target).length === 0 : target.startsWith('/') || !existsSync(path.join(BUILT, target))))).toEqual([]);
    expect($('form:not([method="get"])'), 'a static host takes no POST').toHaveLength(0);

    const { page } = await emulate({ javaScriptEnabled: true, reducedMotion: 'reduce', viewport: { width: 1280, height: 900 } });
    await page.goto(address(file));
    expect(await axeFindings(page), 'light').toEqual([]);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await axeFindings(page, ['color-contrast', 'link-in-text-block']), 'dark, by the rules that look at colour').toEqual([]);
    await page.setViewportSize({ width: 320, height: 600 });
    expect(await page.evaluate('document.documentElement.scrollWidth - document.documentElement.clientWidth')).toBe(0);
    expect(await page.locator('.stage').evaluateAll((stages) => stages.filter((stage) => stage.scrollWidth > stage.clientWidth).length)).toBe(0);
  });
}

test('one click selects a recipe\'s markup, which is its file to the letter', async ({ emulate }) => {
  const { page } = await emulate();
  for (const name of RECIPE_NAMES) {
    await page.goto(address(`${name}.html`));
    await page.click('[data-language="html"]', { position: { x: 60, y: 30 } });
    expect((await page.evaluate<string>('String(getSelection())')).trimEnd()).toBe(read(`demo/recipes/${name}.html`).trimEnd());
  }
});

test('scheme, accent, size and direction can be tried without script', async ({ emulate }) => {
  const { form, page } = await emulate({ reducedMotion: 'reduce' });
  await form.visit(address('contact.html'));
  const button = form.get('.stage button');
  const seen = async () => ({ scheme: await form.get('html').colour(), accent: await button.border(), size: (await button.box()).height, direction: (await button.box()).left > 300 });
  for (const [choice, aspect] of [['Dark', 'scheme'], ['Green', 'accent'], ['Large', 'size'], ['RTL', 'direction']]) {
    const before = await seen();
    await page.getByText(choice, { exact: true }).click();
    expect((await seen())[aspect], choice).not.toEqual(before[aspect]);
  }
});

test('the static sign-up leads to a page that says so, with no password in its address', async ({ emulate }) => {
  const { page } = await emulate();
  await page.goto(address('sign-up.html'));
  for (const [id, value] of Object.entries({ username: 'abc', email: 'a@example.com', password: 'secret-secret', age: '30' })) await page.fill(`#${id}`, value);
  await page.check('#terms');
  await page.click('.stage button');
  await expect(page.locator('h1')).toHaveText('Sent');
  expect(page.url()).not.toContain('secret');
});
