import type { Page } from '@playwright/test';
import { expect, test as base } from '../harness/test.ts';
import { markupFaults } from '../support/audit.ts';
import { address, built, DESKTOP, ownPart, PAGES, turnTo } from './pages.ts';
import { COLOUR_RULES, wcagFindings } from './wcag.ts';

/** One tab for all the pages, because opening one costs as much as judging a page. */
const test = base.extend<object, { reader: Page }>({
  reader: [
    async ({ launched }, use) => {
      const page = await launched!.newPage(DESKTOP);
      await use(page);
      await page.close();
    },
    { scope: 'worker' },
  ],
});

/** The pages of a folder share these, and the colours of code, so they are judged on each folder's first page and on the one with most kinds of code. */
const SHARED = ['.masthead', '.sidebar', '.footer', '.pills', '.code code'];

// A framed screen is its original with other addresses.
for (const file of PAGES.filter((page) => !page.startsWith('screens/framed/'))) {
  test(`${file} is valid, asks for nothing outside, meets WCAG 2.2 AA in light and dark, and fits 320px`, async ({ reader: page, site }) => {
    const isJudgedWhole = /index\.html$|^docs\/installing/.test(file);
    const html = isJudgedWhole ? built(file) : ownPart(file);
    const faults: string[] = [];
    page.removeAllListeners();
    page.on('request', (request) => void (request.url().startsWith(address(site, '')) || request.url().startsWith('data:') || faults.push(request.url())));
    page.on('response', (response) => void (response.status() < 400 || faults.push(response.url())));
    page.on('pageerror', (error) => faults.push(error.message));
    // Emptied first, so that the last page is not laid out again. A low window has less to paint, and axe looks beyond it.
    await page.evaluate('document.body.replaceChildren()');
    const height = isJudgedWhole ? DESKTOP.viewport.height : 200;
    await Promise.all([page.emulateMedia({ colorScheme: 'light' }), page.setViewportSize({ ...DESKTOP.viewport, height })]);
    const [, invalid] = await Promise.all([turnTo(page, site, file, html), markupFaults(html)]);
    expect.soft(invalid).toEqual([]);
    expect(await page.evaluate('[...document.querySelectorAll("link[rel=stylesheet]")].map((link) => link.sheet.cssRules.length > 0)')).toEqual(Array(file.startsWith('screens/') ? 3 : 2).fill(true));

    const judged = isJudgedWhole ? [] : SHARED;
    expect.soft(await wcagFindings(page, undefined, judged), 'light').toEqual([]);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect.soft(await wcagFindings(page, COLOUR_RULES, judged), 'dark, by the rules that look at colour').toEqual([]);

    await page.setViewportSize({ width: 320, height });
    const overflowing = await page.locator('html, .stage, .state, .showcase, .preview, .toolbar').evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className || box.tagName));
    expect.soft(overflowing, 'at 320px').toEqual([]);
    expect.soft(await wcagFindings(page, ['scrollable-region-focusable'], judged), 'what scrolls at 320px').toEqual([]);
    expect(faults).toEqual([]);
  });
}
