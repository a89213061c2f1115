/** Makes the README's picture: one classless form, in light and in dark. */
import { readFile } from 'node:fs/promises';
import { launchChromium } from '../driver/playwright-tab.ts';

const font = await readFile('demo/node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2', 'base64');
const form = await readFile('demo/site/booking.html', 'utf8');

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 880, height: 600 }, deviceScaleFactor: 2, reducedMotion: 'reduce' });
await page.setContent(`<!doctype html>
<style>
  ${await readFile('dist/formsheet.min.css', 'utf8')}
  @font-face { font-family: Inter; font-weight: 100 900; src: url(data:font/woff2;base64,${font}) }
  body { display: flex; margin: 0; font-family: Inter }
  form { flex: 1; padding: 32px 40px; background: Canvas; color: CanvasText }
  form + form { color-scheme: dark }
</style>${form}${form}`);
for (const [index, address] of ['you@example.com', 'you@'].entries()) await page.locator('[type="email"]').nth(index).pressSequentially(address);
await page.mouse.click(1, 1);
await page.locator('body').screenshot({ path: 'docs/picture.png' });
await browser.close();
