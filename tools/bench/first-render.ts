/** The time of one forced style and layout, for markup that is already parsed. */
import type { Browser, Page } from '@playwright/test';
import { playwrightTab } from '../driver/playwright-tab.ts';
import type { Site } from '../driver/site.ts';
import type { Tab } from '../driver/tab.ts';

/** In milliseconds. */
export interface Phases {
  style: number;
  layout: number;
}

export async function load(tab: Tab, site: Site, css: string, body: string): Promise<void> {
  await tab.goto(site.origin + site.publish('.html', `<!doctype html><link rel="stylesheet" href="${site.publish('.css', css)}"><body>${body}`));
}

/** Puts the markup in the page, inside an element that is not displayed. A few words and controls come first, to load the fonts. */
async function loadUnrendered(tab: Tab, site: Site, css: string, html: string): Promise<void> {
  await load(tab, site, css, `<p>Words, <small>small</small> <input> <select></select> <textarea></textarea></p><template>${html}</template><main style="display: none"></main>`);
  // Under a sheet with :has(), WebKit's time to insert a form grows with the square of its fields.
  await tab.evaluate(`(([sheet]) => {
    sheet.disabled = true;
    document.body.offsetHeight;
    document.querySelector('main').append(document.querySelector('template').content);
    sheet.disabled = false;
    document.body.offsetHeight;
  })(document.styleSheets)`);
}

/** `putAway` keeps the markup from being painted. */
function render(tab: Tab, putAway: string): Promise<number> {
  return tab.evaluate(`((main) => {
    main.style.display = '';
    const start = performance.now();
    document.body.offsetHeight;
    const time = performance.now() - start;
    ${putAway};
    return time;
  })(document.querySelector('main'))`);
}

/** Milliseconds by the clock, which is all that Firefox and WebKit give. */
export async function clockTime(tab: Tab, site: Site, css: string, html: string): Promise<number> {
  await loadUnrendered(tab, site, css, html);
  // To remove a large form takes these two longer than to render it.
  return render(tab, `main.style.display = 'none'`);
}

/** Starts to count the time of a page's own thread in Chromium, and gives the way to read it. */
export async function threadClock(page: Page): Promise<() => Promise<Phases>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    const spent = (metric: string): number => 1000 * (metrics.find(({ name }) => name === metric)?.value ?? Number.NaN);
    return { style: spent('RecalcStyleDuration'), layout: spent('LayoutDuration') };
  };
}

/** The time of Chromium's own thread, which other work on the machine hardly moves. Each page has a process of its own, so none pays for collecting the one before. */
export async function threadTime(browser: Browser, site: Site, css: string, html: string): Promise<Phases> {
  const tab = await playwrightTab(browser);
  try {
    await loadUnrendered(tab, site, css, html);
    const spent = await threadClock(tab.page);
    await render(tab, 'main.remove()');
    return await spent();
  } finally {
    await tab.close();
  }
}
