import type { Page } from '@playwright/test';
import { Picture } from './picture.ts';
import type { Tab } from './tab.ts';

/** The two commonest commands, straight through Chromium's protocol. Playwright's own send several messages for each. */
export async function shortCuts(page: Page): Promise<Pick<Tab, 'evaluate' | 'screenshot'>> {
  const session = await page.context().newCDPSession(page);
  const evaluate: Tab['evaluate'] = async (expression) => {
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', { expression, returnByValue: true, awaitPromise: true });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value;
  };
  return {
    evaluate,
    async screenshot(box) {
      const [left, top, width, height] = await evaluate<[number, number, number, number]>('[scrollX, scrollY, innerWidth, innerHeight]');
      const [x, y] = [Math.max(0, box?.x ?? 0), Math.max(0, box?.y ?? 0)];
      const [right, bottom] = box ? [Math.min(width, box.x + box.width), Math.min(height, box.y + box.height)] : [width, height];
      const clip = { x: left + x, y: top + y, width: right - x, height: bottom - y, scale: 1 };
      return Picture.decode(Buffer.from((await session.send('Page.captureScreenshot', { clip, optimizeForSpeed: true })).data, 'base64'));
    },
  };
}
