/** Prints Formsheet's bytes and style cost beside its peers', as Markdown. Arguments name the reports to run. */
import { cpus } from 'node:os';
import type { Browser } from '@playwright/test';
import { launchChromium } from '../driver/playwright-tab.ts';
import { Site } from '../driver/site.ts';
import { bytes, comparison, quick } from './comparison.ts';
import { phases, selectors } from './profile.ts';

const REPORTS: Record<string, (browser: Browser, site: Site) => Promise<string>> = { table: comparison, quick, bytes, phases, selectors };

const names = process.argv.length > 2 ? process.argv.slice(2) : ['table'];
const unknown = names.find((name) => !Object.hasOwn(REPORTS, name));
if (unknown) {
  console.error(`There is no report called "${unknown}". The reports are ${Object.keys(REPORTS).join(', ')}.`);
  process.exit(2);
}

const site = await new Site().start();
const browser = await launchChromium();
try {
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Chromium ${browser.version()}, Node.js ${process.version}`);
  for (const name of names) console.log(`\n${await REPORTS[name]?.(browser, site)}`);
} finally {
  await browser.close();
  site.stop();
}
