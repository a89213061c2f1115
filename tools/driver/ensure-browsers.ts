import { spawnSync } from 'node:child_process';
import { chosenEngines, chosenOldChromiums, ENGINES, isOldFirefoxChosen, locate, PACKAGES } from './browsers.ts';
import { OLD_CHROMIUMS, unpackOldChromium } from './old-chromium.ts';
import { installOldFirefox, OLD_FIREFOX } from './old-firefox.ts';

const engines = chosenEngines();
const needed = [...new Set(['chromium', ...engines, 'pdftoppm'] as const)];
const missing = (): typeof needed => needed.filter((name) => !locate[name]());
const packages = (): string[] => missing().flatMap((name) => PACKAGES[name]);

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: 'inherit' }).status === 0;
}

if (missing().length > 0 && spawnSync('apt-get', ['--version']).status === 0) {
  console.log(`Installing ${packages().join(', ')}`);
  // -n, so that sudo fails rather than waits for a password.
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n', 'env'];
  const apt = (...args: string[]): boolean => succeeds('env', ...asRoot, 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args);
  if (apt('update')) apt('install', '-y', '--no-install-recommends', ...packages());
}
if (missing().includes('chromium')) succeeds('npx', 'playwright', 'install', 'chromium');

if (missing().length > 0) {
  console.error(`Not found, and could not be installed: ${missing().join(', ')}.`);
  console.error(`On Debian: sudo apt-get install ${packages().join(' ')}`);
  console.error('docs/contributing.md says how to point at a browser elsewhere, or to run fewer engines.');
  process.exit(1);
}
for (const engine of ENGINES.filter((name) => !engines.includes(name))) console.warn(`NOT TESTED: ${engine}, which FORMSHEET_ENGINES leaves out.`);

await Promise.all(chosenOldChromiums().map(unpackOldChromium));
if (chosenOldChromiums().length === 0) console.warn(`NOT TESTED: Chromium ${OLD_CHROMIUMS.join(' and ')}, which run with all three engines on Linux x64.`);

if (isOldFirefoxChosen()) installOldFirefox();
else console.warn(`NOT TESTED: Firefox ${OLD_FIREFOX}, which runs with all three engines on Linux x64, and needs micromamba.`);
