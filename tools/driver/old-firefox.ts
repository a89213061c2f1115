import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { locate } from './browsers.ts';
import { FIREFOX_POINTER } from './playwright-tab.ts';
import type { Tab } from './tab.ts';
import { webDriverTab } from './webdriver-tab.ts';

/** The Baseline floor. It is conda-forge's build, and too old for Playwright, so geckodriver drives it. */
export const OLD_FIREFOX = 127;

const folder = path.resolve(import.meta.dirname, `../node_modules/.cache/firefox-${OLD_FIREFOX}`);
const browser = path.join(folder, 'bin/FirefoxApp/firefox');
const geckodriver = path.join(folder, 'bin/geckodriver');

export function installOldFirefox(): void {
  if (existsSync(browser) && existsSync(geckodriver)) return;
  const args = ['create', '--quiet', '--yes', '--prefix', folder, '--override-channels', '--channel', 'conda-forge', `firefox=${OLD_FIREFOX}`, 'geckodriver=0.35'];
  if (spawnSync(locate.micromamba()!, args, { stdio: 'inherit' }).status !== 0) throw new Error(`micromamba could not install Firefox ${OLD_FIREFOX}.`);
}

export async function oldFirefoxTab(): Promise<Tab> {
  const tab = await webDriverTab({
    name: 'geckodriver',
    start: async (port) => [spawn(geckodriver, [`--port=${port}`], { stdio: 'ignore' })],
    capabilities: { 'moz:firefoxOptions': { binary: browser, args: ['-headless'], prefs: FIREFOX_POINTER } },
  });
  // In this browser a message comes a frame after its cause, which a test would outrun and a user cannot.
  const settle = async (): Promise<void> => {
    while (await tab.evaluate('document.getAnimations().some(({ effect }) => effect.getComputedTiming().endTime < 16)')) await sleep(4);
  };
  return { ...tab, up: () => tab.up().then(settle), press: (key) => tab.press(key).then(settle), type: (text) => tab.type(text).then(settle) };
}
