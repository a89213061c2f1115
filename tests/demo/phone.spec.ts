import { load } from 'cheerio';
import { expect, test } from '../harness/test.ts';
import { address, built, PAGES, PHONE } from './pages.ts';

test('at 360px no table of the manual hides a cell, and each cell after a row\'s first shows its column\'s name', async ({ emulate, site }) => {
  const { page } = await emulate(PHONE);
  const tables = PAGES.filter((file) => /^(docs|controls|patterns)\//.test(file) && built(file).includes('<table')).flatMap((file) => {
    const $ = load(built(file));
    return $('.prose:has(table)').toArray().map((block) => $(block).attr('title', file).prop('outerHTML'));
  });
  expect(tables.length).toBeGreaterThan(25);
  await page.goto(address(site, 'docs/theming.html'));
  const faults = await page.locator('main').evaluate((main, html) => {
    main.innerHTML = html;
    return [...main.querySelectorAll<HTMLTableCellElement>('tbody td:not(:empty)')].flatMap((cell) => {
      const words = document.createRange();
      words.selectNodeContents(cell);
      const column = cell.closest('table')!.rows[0].cells[cell.cellIndex].textContent;
      const isCut = words.getBoundingClientRect().right > main.getBoundingClientRect().right;
      const isNamed = cell.cellIndex === 0 || !column || getComputedStyle(cell, '::before').content.startsWith(JSON.stringify(column));
      return isCut || !isNamed ? [`${cell.closest<HTMLElement>('.prose')!.title}: ${cell.textContent} is ${isCut ? 'cut' : 'not named'}`] : [];
    });
  }, tables.join(''));
  expect(faults).toEqual([]);
});

test('at 360px the links, commands and imports that people copy first show whole', async ({ emulate, site }) => {
  const { page } = await emulate({ ...PHONE, javaScriptEnabled: true });
  for (const file of ['index.html', 'docs/index.html', 'docs/installing.html']) {
    await page.goto(address(site, file));
    const blocks = page.locator('.code', { hasText: /<link rel=|npm (ci|install)|@(import|use) "/ });
    expect(await blocks.count(), file).toBeGreaterThan(0);
    expect(await blocks.evaluateAll((all) => all.filter((code) => code.scrollWidth > code.clientWidth).map((code) => code.textContent)), file).toEqual([]);
  }
});
