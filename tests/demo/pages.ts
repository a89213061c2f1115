import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';
import { NOT_FOUND_PAGE } from '../../demo/site/pages/not-found.ts';
import { PROJECT } from '../../tools/driver/site.ts';
import type { Site } from '../../tools/driver/site.ts';
import { read } from '../support/samples.ts';

export const BUILT = path.join(PROJECT, 'demo/dist');

export const FILES = readdirSync(BUILT, { recursive: true }).map((file) => String(file).replaceAll(path.sep, '/'));

/** A download is for the user's site, so its addresses are not ours. `recipes.spec.ts` tests those, and `server.spec.ts` the page for a wrong address. */
export const PAGES = FILES.filter((file) => file.endsWith('.html') && !file.startsWith('downloads/') && file !== NOT_FOUND_PAGE);

export const built = (file: string): string => readFileSync(path.join(BUILT, file), 'utf8');

/** The site is served from a sub-path, where an address from the root would fail. */
export const address = (site: Site, file: string): string => `${site.origin}/demo/dist/${file}`;

/**
 * Loads a page with its styles and script. Within a folder, where addresses mean the same, it is
 * written into the open window. That keeps axe, which takes longer to load than to run.
 */
export async function turnTo(page: Page, site: Site, file: string, html = built(file)): Promise<void> {
  const isSameFolder = path.posix.dirname(page.url()) === path.posix.dirname(address(site, file));
  await (isSameFolder ? page.setContent(html) : page.goto(address(site, file)));
  await page.evaluate('document.body.offsetWidth, document.fonts.ready.then(() => scrollTo(0, 0))');
}

export const DESKTOP = { reducedMotion: 'reduce', viewport: { width: 1280, height: 900 } } as const;

export const WITH_SCRIPT = { ...DESKTOP, javaScriptEnabled: true } as const;

export const WITH_CLIPBOARD = { ...WITH_SCRIPT, permissions: ['clipboard-read', 'clipboard-write'] };

export const PHONE = { reducedMotion: 'reduce', viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true } as const;

/** Presses the copy button of a block of code, and gives what is then on the clipboard. */
export async function copied(page: Page, block: string): Promise<string> {
  await page.click(`${block} .copy`);
  await expect(page.locator(`${block} .copy`)).toHaveText('Copied');
  return page.evaluate('navigator.clipboard.readText()');
}

/** Every class, attribute and token, from the list of the public API, which the site does not read. */
export function publicNames(): string[] {
  const { classes, attributes, tokens } = JSON.parse(read('tests/api.json'));
  const inHtml = attributes.map((name) => (name.startsWith('aria-') ? name.replace(/=.*/, '') : name.replace(/=(.*)/, '="$1"')));
  return [...classes.map((name) => `.${name}`), ...inHtml, ...tokens];
}

/** The frames and pictures that hide a part of what is in them, among those that match. */
export function cutFrames(page: Page, selector = 'iframe, .miniature'): Promise<string[]> {
  return page.locator(selector).evaluateAll((frames) =>
    frames.flatMap((frame) => {
      const { scrollWidth, scrollHeight, clientWidth, clientHeight, textContent } = frame instanceof HTMLIFrameElement ? (frame.contentDocument!.documentElement ?? frame) : frame;
      const name = frame.title || frame.closest('.tile')!.querySelector('.tile-link')!.textContent;
      if (frame.title && !textContent) return [`${name} has not loaded`];
      return scrollWidth > clientWidth || scrollHeight > clientHeight ? [`${name}: ${scrollWidth} by ${scrollHeight} in ${clientWidth} by ${clientHeight}`] : [];
    }),
  );
}

/** A page without the links of its menu and the colours of its code. Those are most of its elements, and the same on its neighbours. */
export function ownPart(file: string): string {
  return built(file)
    .replace(/(?<=<nav class="sidebar"[^>]*>)[^]*?(?=<\/nav>)/, '')
    .replaceAll(/<span class="token-\w+">([^<]*)<\/span>/g, '$1');
}
