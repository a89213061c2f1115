import { defineConfig } from '@playwright/test';
import { chosenEngines, chosenOldChromiums, isOldFirefoxChosen } from './tools/driver/browsers.ts';
import { OLD_FIREFOX } from './tools/driver/old-firefox.ts';

const engines = chosenEngines();

const rendering = (...names: string[]): string[] => names.map((name) => `rendering/${name}.spec.ts`);

/** Every control, its states and its messages. The oldest browsers have no relative colours, so the contrast of their fallbacks is measured too. */
const AT_THE_FLOOR = rendering('states', 'controls', 'reports', 'plain-html', 'specifications', 'messages', 'marks', 'reveal', 'themes', 'real-controls', 'warning', 'places', 'real-layouts', 'structure', 'neighbours');

/** A Chromium between the floor and today's differs from both in how it draws controls, and the select above all. */
const IN_BETWEEN = [...rendering('states', 'controls', 'reports', 'specifications'), 'emulated/picker.spec.ts'];

/** What has a fallback for a Safari without switches, field sizing, commands or upright controls. */
const WITHOUT_SAFARI_FEATURES = /switch|textarea grows|growing textarea|upright|dialog:/i;

const inOldChromium = (version: number): string[] => (version >= 135 ? IN_BETWEEN : [...AT_THE_FLOOR, ...rendering('widgets-in-places')]);

export default defineConfig<object, { engine: string; version: number; hasSafariFeatures: boolean }>({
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
  // The longest come first, so that no core is idle while one of them finishes.
  projects: [
    ...engines.map((engine) => ({ name: engine, testDir: 'tests', testMatch: ['rendering/*.spec.ts', 'compatibility/*.spec.ts'], use: { engine } })),
    // These need Chromium's emulation or its developer protocol, or a browser of any kind.
    ...['demo', 'tooling'].map((name) => ({ name, testDir: `tests/${name}` })),
    ...(isOldFirefoxChosen() ? [{ name: `firefox-${OLD_FIREFOX}`, testDir: 'tests', testMatch: AT_THE_FLOOR, use: { engine: 'firefox', version: OLD_FIREFOX } }] : []),
    ...chosenOldChromiums().map((version) => ({ name: `chromium-${version}`, testDir: 'tests', testMatch: inOldChromium(version), use: { version } })),
    ...(engines.includes('webkit') ? [{ name: 'webkit-fallbacks', testDir: 'tests', testMatch: rendering('states', 'plain-html', 'real-controls', 'patterns', 'field-patterns', 'page-patterns'), grep: WITHOUT_SAFARI_FEATURES, use: { engine: 'webkit', hasSafariFeatures: false } }] : []),
    { name: 'emulated', testDir: 'tests/emulated' },
    ...engines.filter((engine) => engine !== 'webkit').map((engine) => ({ name: `${engine}-palettes`, testDir: 'tests/palettes', use: { engine } })),
    // One worker each, side by side, because every further worker would launch its browser again.
  ].map((project) => Object.assign(project, { workers: 1 })),
});
