import type { Page } from '@playwright/test';
import axe from 'axe-core';

/** Named, because axe leaves WCAG 2.2's rules out by default. */
const LEVEL_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

export const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** axe is a script, so its page needs scripts on. A framed page is judged on its own. */
export async function wcagFindings(page: Page, runOnly = LEVEL_AA, exclude: string[] = []): Promise<string[]> {
  if (await page.evaluate('!window.axe')) await page.evaluate(`${axe.source}; undefined`);
  const options = { runOnly, resultTypes: ['violations'], preload: false, iframes: false, selectors: false };
  const violations: axe.Result[] = await page.evaluate(`axe.run(${JSON.stringify({ exclude })}, ${JSON.stringify(options)}).then(({ violations }) => violations)`);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 150)}`));
}
