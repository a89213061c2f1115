import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';

interface SelectorTiming {
  selector: string;
  style_sheet_id: string;
  'elapsed (us)': number;
  match_attempts: number;
  fast_reject_count: number;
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

/** The style passes between each pair of `console.timeStamp(message)`. */
export function passesBetween(events: TraceEvent[], message: string): Restyle[][] {
  const stamps = events.filter(({ name, args }) => name === 'TimeStamp' && args.data?.message === message).toSorted((a, b) => a.ts - b.ts);
  return stamps.flatMap((start, index) => {
    const end = index % 2 === 0 && stamps[index + 1];
    return end ? [passesIn(events.filter(({ pid, ts }) => pid === start.pid && ts >= start.ts && ts <= end.ts))] : [];
  });
}

/** Each style pass that an action causes. */
export async function restyles(page: Page, action: () => Promise<unknown>): Promise<Restyle[]> {
  await sleep(TRANSITION);
  return passesIn(await trace(page, action));
}
