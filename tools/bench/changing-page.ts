/** What it costs when a script changes an application's page. */
import type { Browser } from '@playwright/test';
import { playwrightTab } from '../driver/playwright-tab.ts';
import type { Site } from '../driver/site.ts';
import type { Tab } from '../driver/tab.ts';
import { checkboxes, dashboard, editableTable, list } from './application.ts';
import { edits, restylings, rows, ticks } from './changes.ts';
import { restyledBy, triesPerElement } from './counts.ts';
import { load } from './first-render.ts';
import type { Library } from './libraries.ts';
import { SHAPES } from './markup.ts';

const CHANGES: Record<string, string | undefined> = {
  'a hint changes, among 300 fields': edits('#f90 ~ small')['text replaced'],
  'an element of a page that is all one form gains a span': edits('#about50')['span added'],
  'that page changes a class': restylings('#main')['class added'],
  'a row is added to a table of 200 rows of controls': rows('#lines')['child added at the middle'],
  'one of 500 checkboxes is ticked': ticks('#c250').ticked,
  'a row is put at the top of a list of 500 in no form': rows('#list')['child added at the start'],
  'a field is put among 300': rows('form')['child added at the middle'],
};

/** Chromium's counts, by the name of their row. */
export async function changingPage(browser: Browser, site: Site, { css, markup }: Library): Promise<Record<string, number>> {
  const tab = await playwrightTab(browser);
  try {
    await load(tab, site, css, `${markup(300)}<form>${dashboard(3000)}</form><form>${editableTable(200)}</form><form>${checkboxes(500)}</form>${list(500)}`);
    const restyled = await restyledBy(tab.page, Object.fromEntries(Object.entries(CHANGES).map(([name, script = '']) => [`Elements restyled when ${name}`, script])));
    const tries = [...(await triesPerElement(tab.page, dashboard(1500))).values()].reduce((sum, each) => sum + each, 0);
    return { ...restyled, 'Selectors tried on each element of a page with no form': Number(tries.toFixed(1)) };
  } finally {
    await tab.close();
  }
}

/** Milliseconds of style when a value comes or goes, in a form whose labels and controls are all siblings. The best of six. */
export async function editInFlatForm(tab: Tab, site: Site, css: string, fields: number): Promise<number> {
  await load(tab, site, css, SHAPES['bare siblings'](fields));
  return tab.evaluate(`Math.min(...Array.from({ length: 6 }, (_, round) => {
    const control = document.querySelector('#f90');
    document.body.offsetHeight;
    const start = performance.now();
    control.value = round % 2 ? '' : 'sam@example.com';
    getComputedStyle(control).color;
    return performance.now() - start;
  }))`);
}
