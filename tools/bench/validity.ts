/** What the keystroke that mends an email address costs Chromium in style. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from '@playwright/test';
import { playwrightTab } from '../driver/playwright-tab.ts';
import type { Site } from '../driver/site.ts';
import { load } from './first-render.ts';
import { changeOfValidity } from './interactions.ts';
import type { Library } from './libraries.ts';
import { repeat } from './sampling.ts';
import { passesBetween, trace, TRANSITION } from './trace.ts';
import type { Restyle, TraceEvent } from './trace.ts';

const stamp = (page: Page, message: string): Promise<unknown> => page.evaluate(`document.body.offsetHeight, console.timeStamp('${message}')`);

/** The largest style pass between each pair of those stamps. */
function largestPasses(events: TraceEvent[], message: string): Restyle[] {
  return passesBetween(events, message).map((passes) => passes.toSorted((a, b) => b.elements - a.elements)[0] ?? { elements: 0, milliseconds: 0 });
}

/** For each library, a sample for each round. One trace holds them all, because starting one takes longer than a keystroke. */
export async function changesOfValidity(browser: Browser, site: Site, libraries: Library[], fields: number, seconds: number): Promise<Restyle[][]> {
  const { prepare, act } = changeOfValidity(fields > 90 ? '#f90' : '#f10');
  const pages: Page[] = [];
  for (const { css, markup } of libraries) {
    const tab = await playwrightTab(browser);
    tab.page.setDefaultTimeout(300_000);
    await load(tab, site, css, markup(fields));
    await prepare(tab.page);
    pages.push(tab.page);
  }
  const round = async (): Promise<void> => {
    await sleep(TRANSITION);
    for (const [index, page] of pages.entries()) {
      await stamp(page, `page ${index}`);
      await act(page);
      await stamp(page, `page ${index}`);
    }
    await sleep(TRANSITION);
    for (const page of pages) await page.keyboard.press('Backspace');
  };
  const events = await trace(pages[0]!, () => repeat(seconds, round));
  await Promise.all(pages.map((page) => page.context().close()));
  return pages.map((_, index) => largestPasses(events, `page ${index}`));
}
