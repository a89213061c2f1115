import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';

interface SelectorTiming {
  selector: string;
  'elapsed (us)': number;
  match_attempts: number;
  match_count: number;
}

export interface TraceEvent {
  name: string;
  pid: number;
  /** Its start, its length by the clock and the thread's own time, in microseconds. */
  ts: number;
  dur?: number;
  tdur?: number;
  args: { elementCount?: number; data?: { message?: string }; selector_stats?: { selector_timings: SelectorTiming[] } };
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

/** Milliseconds in which any transition ends. Each of its frames is a style pass too. */
export const TRANSITION = 250;

export function passesIn(events: TraceEvent[]): Restyle[] {
  return events.flatMap(({ name, args, tdur, dur }) => (name === 'UpdateLayoutTree' && args.elementCount ? [{ elements: args.elementCount, milliseconds: (tdur ?? dur ?? 0) / 1000 }] : []));
}

/** Each style pass that an action causes. */
export async function restyles(page: Page, action: () => Promise<unknown>): Promise<Restyle[]> {
  await sleep(TRANSITION);
  return passesIn(await trace(page, action));
}
