import { Form } from '../harness/form.ts';
import { launchFirefox, playwrightTab } from '../../tools/driver/playwright-tab.ts';
import { test as base } from '../harness/test.ts';
import { WALL } from '../support/wall.ts';

interface Settings {
  forcedColors?: 'active';
  colorScheme?: 'light' | 'dark';
  reducedMotion?: 'reduce';
}

function preferences({ forcedColors, colorScheme, reducedMotion }: Settings): Record<string, number | string> {
  return {
    'browser.display.document_color_use': forcedColors ? 2 : 1,
    'browser.display.background_color': colorScheme === 'dark' ? '#000000' : '#ffffff',
    'browser.display.foreground_color': colorScheme === 'dark' ? '#ffffff' : '#000000',
    'ui.prefersReducedMotion': Number(Boolean(reducedMotion)),
  };
}

/** `under()` gives a form under the user's settings: emulated in Chromium, and real preferences in Firefox. WebKitGTK offers neither. */
export const test = base.extend<{ under: (settings: Settings) => Promise<Form> }>({
  under: async ({ engine, site, emulate }, use) => {
    const browsers = [];
    await use(async (settings) => {
      if (engine === 'chromium') return (await emulate({ ...settings, viewport: WALL })).form;
      browsers.push(await launchFirefox(preferences(settings)));
      return new Form(engine, await playwrightTab(browsers.at(-1), { viewport: WALL, colorScheme: null }), site);
    });
    await Promise.all(browsers.map((browser) => browser.close()));
  },
});
