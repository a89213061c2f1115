/** The time that Chromium's own thread takes to style a page, with no layout. */
import type { Browser } from '@playwright/test';
import { playwrightTab } from '../driver/playwright-tab.ts';
import type { Site } from '../driver/site.ts';
import { load } from './first-render.ts';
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
    const session = await tab.page.context().newCDPSession(tab.page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const spent = async (): Promise<number> => 1000 * ((await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'RecalcStyleDuration')?.value ?? Number.NaN);
    pages.push({ tab, spent });
  }
  const samples = await inTurns(pages, SECONDS, async ({ tab, spent }) => {
    const before = await spent();
    await tab.evaluate(RESTYLE);
    return (await spent()) - before;
  });
  await Promise.all(pages.map(({ tab }) => tab.close()));
  return samples;
}
