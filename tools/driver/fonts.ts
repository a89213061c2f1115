import { existsSync } from 'node:fs';
import path from 'node:path';

const FONTS = path.join(import.meta.dirname, '../node_modules/dejavu-fonts-ttf/ttf');

/**
 * An environment that hides the machine's fonts from Chromium on Linux. Whatever a page's own font lacks, and any
 * system or generic family, is then drawn alike on every machine. Firefox's sandbox could not read these fonts.
 */
export function withPinnedFonts(): NodeJS.ProcessEnv {
  if (existsSync(FONTS)) return { ...process.env, FONTCONFIG_FILE: path.join(import.meta.dirname, 'fonts.conf') };
  console.warn('The pinned fonts are missing, so baselines may differ. Run `npm ci` in tools/.');
  return process.env;
}
