/** What Chromium's style engine does, in figures that the machine's load does not move. */
import type { Page } from '@playwright/test';
import { passesBetween, trace } from './trace.ts';

const stamped = (script: string, name: string): string =>
  `document.body.offsetHeight; console.timeStamp(${JSON.stringify(name)}); { ${script}; } document.body.offsetHeight; console.timeStamp(${JSON.stringify(name)});`;

/** The elements that each script makes Chromium restyle. One trace holds them all, because starting one is slow. */
export async function restyledBy(page: Page, scripts: Record<string, string>): Promise<Record<string, number>> {
  const events = await trace(page, () => page.evaluate(Object.entries(scripts).map(([name, script]) => stamped(script, name)).join('\n')));
  return Object.fromEntries(
    Object.keys(scripts).map((name) => {
      const [passes] = passesBetween(events, name);
      if (!passes) throw new Error(`The trace has no record of "${name}".`);
      return [name, passes.reduce((sum, { elements }) => sum + elements, 0)];
    }),
  );
}

/** How often each selector is tried on an element of the markup, once the quick filter of ancestors has done its part. */
export async function triesPerElement(page: Page, html: string): Promise<Map<string, number>> {
  const elements: number = await page.evaluate(`(window.markup = document.createRange().createContextualFragment(${JSON.stringify(html)})).querySelectorAll('*').length`);
  const events = await trace(page, () => page.evaluate('document.body.replaceChildren(markup)'), 'disabled-by-default-blink.debug');
  const tries = new Map<string, number>();
  for (const timing of events.flatMap(({ args }) => args.selector_stats?.selector_timings ?? [])) {
    if (timing.style_sheet_id === 'ua-style-sheet') continue;
    tries.set(timing.selector, (tries.get(timing.selector) ?? 0) + (timing.match_attempts - timing.fast_reject_count) / elements);
  }
  return tries;
}
