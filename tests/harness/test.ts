import { writeFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import type { Browser, BrowserContextOptions, Page } from '@playwright/test';
import type { Engine } from '../../tools/driver/browsers.ts';
import { withPinnedFonts } from '../../tools/driver/fonts.ts';
import { Form } from './form.ts';
import type { Picture } from '../../tools/driver/picture.ts';
import { launchChromium, launchFirefox, playwrightTab } from '../../tools/driver/playwright-tab.ts';
import { oldChromium } from '../../tools/driver/old-chromium.ts';
import { oldFirefoxTab } from '../../tools/driver/old-firefox.ts';
import { Site } from '../../tools/driver/site.ts';
import { webkitTab } from '../../tools/driver/webkit-tab.ts';

export { expect };

interface Worker {
  engine: Engine;
  /** An older browser's, or 0 for the machine's own browser. */
  version: number;
  /** False for a WebKit without the features that Safari has gained. */
  hasSafariFeatures: boolean;
  site: Site;
  launched: Browser | undefined;
  form: Form;
}

interface Emulation {
  /** A form in a Chromium page of its own, under the given user settings. */
  emulate: (options?: BrowserContextOptions) => Promise<{ form: Form; page: Page }>;
}

export const test = base.extend<Emulation, Worker>({
  engine: ['chromium', { option: true, scope: 'worker' }],
  version: [0, { option: true, scope: 'worker' }],
  hasSafariFeatures: [true, { option: true, scope: 'worker' }],
  site: [
    async ({ engine }, use) => {
      const site = await new Site(engine === 'firefox' ? { 'content-security-policy': "script-src 'none'" } : {}).start();
      await use(site);
      site.stop();
    },
    { scope: 'worker' },
  ],
  launched: [
    async ({ engine, version }, use) => {
      const browser = await { chromium: () => launchChromium(version ? oldChromium(version) : undefined, withPinnedFonts()), firefox: () => (version ? undefined : launchFirefox()), webkit: () => undefined }[engine]();
      await use(browser);
      await browser?.close();
    },
    { scope: 'worker' },
  ],
  form: [
    async ({ engine, site, launched, hasSafariFeatures }, use) => {
      const tab = await (launched ? playwrightTab(launched) : engine === 'webkit' ? webkitTab({ hasSafariFeatures }) : oldFirefoxTab());
      await use(new Form(engine, tab, site));
      await tab.close();
    },
    { scope: 'worker' },
  ],
  emulate: async ({ engine, site, launched }, use) => {
    const opened: Form[] = [];
    await use(async (options) => {
      const tab = await playwrightTab(launched!, options);
      opened.push(new Form(engine, tab, site));
      return { form: opened.at(-1)!, page: tab.page };
    });
    await Promise.all(opened.map((form) => form.tab.close()));
  },
});

/** Only today's Chromium has. */
export const hasBaselines = (form: Form): boolean => form.engine === 'chromium' && !test.info().project.use.version;

/** Compares with the committed picture, if the browser has one. The others are judged by the assertions around this. */
export function matchBaseline(form: Form, name: string, picture: Picture): void {
  if (!hasBaselines(form)) return;
  expect.soft(picture.encode()).toMatchSnapshot(`${name.toLowerCase().replaceAll(' ', '-')}.png`, { threshold: 0.05, maxDiffPixels: 12 });
}

/** Fails with both pictures saved in `test-results/`, so that the difference can be seen. */
export async function expectSame(actual: Picture, expected: Picture, message?: string, { slack = 0, tolerance = 3 } = {}): Promise<void> {
  const different = actual.difference(expected, tolerance);
  if (different > slack) {
    await writeFile(test.info().outputPath('actual.png'), actual.encode());
    await writeFile(test.info().outputPath('expected.png'), expected.encode());
  }
  expect(different, message ?? 'pixels that differ').toBeLessThanOrEqual(slack);
}
