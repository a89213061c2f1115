import { defineConfig } from '@playwright/test';
import { chosenEngines, chosenOldChromiums, isOldFirefoxChosen } from './tools/driver/browsers.ts';
import { OLD_FIREFOX } from './tools/driver/old-firefox.ts';

const engines = chosenEngines();

/** Every control, its states and its messages, and the select closed and open. */
const IN_OLD_BROWSERS = ['states', 'controls', 'reports', 'plain-html', 'specifications', 'messages', 'marks', 'reveal'].map((name) => `rendering/${name}.spec.ts`);

/** The oldest have no relative colours, so the contrast of their fallbacks is measured too. */
const AT_THE_FLOOR = [...IN_OLD_BROWSERS, 'rendering/themes.spec.ts'];

const inOldChromium = (version: number): string[] => (version >= 135 ? [...IN_OLD_BROWSERS, 'emulated/picker.spec.ts'] : AT_THE_FLOOR);

export default defineConfig<object, { engine: string; version: number }>({
  fullyParallel: true,
  // More than the cores, because a test spends much of its time waiting for a frame.
  workers: 3,
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is still reported, as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 120_000,
  reporter: 'dot',
  snapshotPathTemplate: 'tests/baselines/{arg}{ext}',
  updateSnapshots: 'none',
  projects: [
    ...engines.map((engine) => ({ name: engine, testDir: 'tests', testMatch: ['rendering/*.spec.ts', 'compatibility/*.spec.ts'], use: { engine } })),
    ...engines.filter((engine) => engine !== 'webkit').map((engine) => ({ name: `${engine}-palettes`, testDir: 'tests/palettes', use: { engine } })),
    ...chosenOldChromiums().map((version) => ({ name: `chromium-${version}`, testDir: 'tests', testMatch: inOldChromium(version), use: { version } })),
    ...(isOldFirefoxChosen() ? [{ name: `firefox-${OLD_FIREFOX}`, testDir: 'tests', testMatch: AT_THE_FLOOR, use: { engine: 'firefox', version: OLD_FIREFOX } }] : []),
    // These need Chromium's emulation or its developer protocol, or a browser of any kind.
    ...['demo', 'tooling', 'emulated'].map((name) => ({ name, testDir: `tests/${name}` })),
    // One worker each, side by side, because every further worker would launch its browser again.
  ].map((project) => Object.assign(project, { workers: 1 })),
});
