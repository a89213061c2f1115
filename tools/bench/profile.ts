/** Where Chromium spends the first render of 1,000 fields. */
import type { Browser } from '@playwright/test';
import { playwrightTab } from '../driver/playwright-tab.ts';
import type { Site } from '../driver/site.ts';
import { table } from '../scripts/table.ts';
import { load, threadTime } from './first-render.ts';
import { FULL, PAINT, UNSTYLED } from './libraries.ts';
import type { Library } from './libraries.ts';
import { SHAPES } from './markup.ts';
import { inTurns, typical } from './sampling.ts';
import { trace } from './trace.ts';

const FIELDS = 1000;

export async function phases(browser: Browser, site: Site): Promise<string> {
  const libraries = [UNSTYLED, PAINT, FULL];
  const samples = await inTurns(libraries, 12, ({ css, markup }) => threadTime(browser, site, css, markup(FIELDS)));
  const rows = (['style', 'layout'] as const).map((phase) => {
    const times = samples.map((rounds) => typical(rounds.map((round) => round[phase])));
    return [String(phase)].concat(times.map((time) => `${time.toFixed(0)} (${(time / (times[0] ?? 1)).toFixed(2)})`));
  });
  return table(['1,000 fields, ms (ratio)', ...libraries.map(({ name }) => name)], rows);
}

type Costs = Map<string, { time: number; tries: number; matches: number }>;

async function profile(browser: Browser, site: Site, { css, markup }: Library): Promise<Costs> {
  const tab = await playwrightTab(browser);
  await load(tab, site, css, `<template>${markup(FIELDS)}</template>`);
  const insert = (): Promise<unknown> => tab.evaluate('document.body.append(document.querySelector("template").content), document.body.offsetHeight, document.body.replaceChildren()');
  const events = await trace(tab.page, insert, 'disabled-by-default-blink.debug').finally(() => tab.close());
  const costs: Costs = new Map();
  for (const timing of events.flatMap(({ args }) => args.selector_stats?.selector_timings ?? [])) {
    const { time = 0, tries = 0, matches = 0 } = costs.get(timing.selector) ?? {};
    costs.set(timing.selector, { time: time + timing['elapsed (us)'] / 1000, tries: tries + timing.match_attempts, matches: matches + timing.match_count });
  }
  return costs;
}

async function costliest(browser: Browser, site: Site, library: Library): Promise<string> {
  const costs = await profile(browser, site, library);
  // Selectors are timed by the clock, so a stall lands on one of them. It seldom lands on the same one three times.
  for (const again of [await profile(browser, site, library), await profile(browser, site, library)]) {
    for (const [selector, cost] of costs) cost.time = Math.min(cost.time, again.get(selector)?.time ?? Infinity);
  }
  const total = [...costs.values()].reduce((sum, { time }) => sum + time, 0);
  const rows = [...costs].toSorted((a, b) => b[1].time - a[1].time).slice(0, 12).map(([selector, { time, tries, matches }]) => [time.toFixed(1), tries, matches, `\`${selector.slice(0, 200)}\``]);
  return table(['ms', 'Tries', 'Matches', `${library.name}: ${costs.size} selectors, ${total.toFixed(0)} ms while profiled`], rows);
}

export async function selectors(browser: Browser, site: Site): Promise<string> {
  const tables: string[] = [];
  for (const library of [PAINT, FULL, { ...FULL, name: 'Full, with no classes', markup: SHAPES['bare siblings'] }]) tables.push(await costliest(browser, site, library));
  return tables.join('\n\n');
}
