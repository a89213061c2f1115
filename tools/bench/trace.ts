import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';

export interface TraceEvent {
  name: string;
  /** Wall time and the thread's own time, in microseconds. */
  dur?: number;
  tdur?: number;
  args: { elementCount?: number; selector_stats?: { selector_timings: Record<string, number | string>[] } };
}

export interface Restyle {
  elements: number;
  milliseconds: number;
}

/** Chromium's trace of an action, and of the style and layout that follow it. */
export async function trace(page: Page, action: () => Promise<unknown>, ...categories: string[]): Promise<TraceEvent[]> {
  const browser = page.context().browser();
  if (!browser) throw new Error('The page has no browser to trace.');
  await browser.startTracing(page, { categories: ['devtools.timeline', ...categories] });
  await action();
  await page.evaluate('document.body.offsetHeight');
  return JSON.parse(String(await browser.stopTracing())).traceEvents;
}

const threadTime = ({ tdur, dur }: TraceEvent): number => (tdur ?? dur ?? 0) / 1000;

/** Milliseconds that an action spends in each of the two phases. */
export async function styleAndLayout(page: Page, action: () => Promise<unknown>): Promise<{ style: number; layout: number }> {
  const events = await trace(page, action);
  const total = (phase: string): number => events.reduce((sum, event) => sum + (event.name === phase ? threadTime(event) : 0), 0);
  return { style: total('UpdateLayoutTree'), layout: total('Layout') };
}

/** Each style pass that an action causes. */
export async function restyles(page: Page, action: () => Promise<unknown>): Promise<Restyle[]> {
  // Lets the transitions of the step before end, because each of their frames is a style pass too.
  await sleep(250);
  const passes = (await trace(page, action)).filter(({ name, args }) => name === 'UpdateLayoutTree' && args.elementCount);
  return passes.map((pass) => ({ elements: pass.args.elementCount ?? 0, milliseconds: threadTime(pass) }));
}
