/** The time that Chromium's own thread takes to style a page, with no layout. */
import type { Browser } from '@playwright/test';
import { playwrightTab } from '../driver/playwright-tab.ts';
import type { Site } from '../driver/site.ts';
import { load, threadClock } from './first-render.ts';
import type { Library } from './libraries.ts';
import { inTurns } from './sampling.ts';

const SECONDS = 12;

const RESTYLE = `((main) => {
  main.style.display = '';
  getComputedStyle(main.lastElementChild).color;
  main.style.display = 'none';
  document.body.offsetHeight;
})(document.querySelector('#page'))`;

/** For each library, the milliseconds of each round. The pages stay open and take turns. */
export async function styleTimes(browser: Browser, site: Site, libraries: Library[], markup: (library: Library) => string): Promise<number[][]> {
  const pages = [];
  for (const library of libraries) {
    const tab = await playwrightTab(browser);
    await load(tab, site, library.css, `<main id="page" style="display: none">${markup(library)}</main>`);
    pages.push({ tab, spent: await threadClock(tab.page) });
  }
  const samples = await inTurns(pages, SECONDS, async ({ tab, spent }) => {
    const before = await spent();
    await tab.evaluate(RESTYLE);
    return (await spent()).style - before.style;
  });
  await Promise.all(pages.map(({ tab }) => tab.close()));
  return samples;
}
