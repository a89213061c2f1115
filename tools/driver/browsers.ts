import { accessSync, constants } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { hasOldChromiums, OLD_CHROMIUMS } from './old-chromium.ts';

export type Engine = 'chromium' | 'firefox' | 'webkit';

export const ENGINES: Engine[] = ['chromium', 'firefox', 'webkit'];

/** The Debian packages that provide each engine, and the PDF renderer. */
export const PACKAGES = {
  chromium: ['chromium'],
  firefox: ['firefox-esr'],
  webkit: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  pdftoppm: ['poppler-utils'],
};

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The setting if there is one, else the first candidate that is a path or is on PATH. */
function find(setting: string, ...candidates: string[]): string | undefined {
  const chosen = process.env[setting];
  if (chosen && !isExecutable(chosen)) throw new Error(`${setting} is set to ${chosen}, which is not an executable file.`);
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const files = candidates.flatMap((name) => (path.isAbsolute(name) ? [name] : folders.map((folder) => path.join(folder, name))));
  return chosen || files.find(isExecutable);
}

const miniBrowsers = ['/usr/lib/x86_64-linux-gnu', '/usr/lib/aarch64-linux-gnu', '/usr/libexec', '/usr/lib'].map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`);

/** Each looks afresh, because the set-up asks again after it has installed something. */
export const locate = {
  chromium: () => find('FORMSHEET_CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome', chromium.executablePath()),
  firefox: () => find('FORMSHEET_FIREFOX', 'firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'),
  webkit: () => find('FORMSHEET_XVFB', 'Xvfb') && locate.miniBrowser() && find('FORMSHEET_WEBKIT_DRIVER', 'WebKitWebDriver'),
  miniBrowser: (): string | undefined => find('FORMSHEET_MINIBROWSER', ...miniBrowsers),
  xvfb: () => find('FORMSHEET_XVFB', 'Xvfb'),
  micromamba: () => find('FORMSHEET_MICROMAMBA', 'micromamba'),
  pdftoppm: () => find('FORMSHEET_PDFTOPPM', 'pdftoppm'),
};

/** All three, unless a contributor names fewer in FORMSHEET_ENGINES. CI always has all three. */
export function chosenEngines(): Engine[] {
  const chosen = process.env.FORMSHEET_ENGINES?.toLowerCase().split(/[\s,]+/).filter(Boolean);
  if (!chosen?.length || process.env.CI) return ENGINES;
  const unknown = chosen.find((name) => !ENGINES.includes(name as Engine));
  if (unknown) throw new Error(`FORMSHEET_ENGINES names "${unknown}". The engines are ${ENGINES.join(', ')}.`);
  return ENGINES.filter((engine) => chosen.includes(engine));
}

/** The older Chromiums belong to a full run, on a machine that they are built for. */
export function chosenOldChromiums(): number[] {
  return hasOldChromiums && chosenEngines().length === ENGINES.length ? OLD_CHROMIUMS : [];
}

/** So does the older Firefox, where there is a micromamba to install it. */
export function isOldFirefoxChosen(): boolean {
  return chosenOldChromiums().length > 0 && Boolean(locate.micromamba());
}
