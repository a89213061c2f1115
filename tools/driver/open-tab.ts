import type { Engine } from './browsers.ts';
import { launchChromium, launchFirefox, playwrightTab } from './playwright-tab.ts';
import type { Tab } from './tab.ts';
import { webkitTab } from './webkit-tab.ts';

/** A tab in a browser of its own, which closes with it. */
export async function openTab(engine: Engine): Promise<Tab> {
  if (engine === 'webkit') return webkitTab();
  const browser = await (engine === 'firefox' ? launchFirefox() : launchChromium());
  return { ...(await playwrightTab(browser)), close: () => browser.close() };
}
