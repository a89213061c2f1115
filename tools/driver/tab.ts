import { Picture } from './picture.ts';
import type { Box } from './picture.ts';

/** What is needed from an engine. Input is real: it goes through the browser, not through DOM events. */
export interface Tab {
  goto(url: string): Promise<void>;
  /** Runs an expression from outside the page, which works with the page's scripts off. */
  evaluate<Result>(expression: string): Promise<Result>;
  /** Makes the window so wide. */
  resize(width: number): Promise<void>;
  move(x: number, y: number): Promise<void>;
  down(): Promise<void>;
  up(): Promise<void>;
  press(key: string): Promise<void>;
  type(text: string): Promise<void>;
  upload(selector: string, file: string): Promise<void>;
  screenshot(clip?: Box): Promise<Picture>;
  /** A part of the page that may lie beyond the window, where the engine can take one. */
  fullPage?(clip: Box): Promise<Picture>;
  close(): Promise<void>;
}

export const VIEWPORT = { width: 640, height: 600 };

/** The body's own size suits a body with no margin. The root's also takes in whatever a page places around it. */
const EXTENTS = {
  body: '(({ width, height }) => [width, Math.max(1, Math.floor(height))])(document.body.getBoundingClientRect())',
  html: '[document.documentElement.offsetWidth, document.documentElement.scrollHeight]',
};

/** A picture of the whole page, however tall. */
export async function wholePage(tab: Tab, extent: keyof typeof EXTENTS = 'body'): Promise<Picture> {
  const [width, height] = await tab.evaluate<[number, number]>(EXTENTS[extent]);
  if (tab.fullPage && height > VIEWPORT.height) return tab.fullPage({ x: 0, y: 0, width, height });
  const slices: Picture[] = [];
  for (let top = 0; top < height; top += VIEWPORT.height) {
    const scrolled = await tab.evaluate<number>(`(scrollTo(0, ${top}), scrollY)`);
    slices.push(await tab.screenshot({ x: 0, y: top - scrolled, width, height: Math.min(VIEWPORT.height, height - top) }));
  }
  return Picture.sheet(slices, 1).crop({ height });
}
