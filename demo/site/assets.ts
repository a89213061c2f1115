import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { DEMO, readDemo, readProject } from './files.ts';
import type { Library } from './library.ts';
import type { Sheets } from './script/try/sheets.ts';
import { themeNames, trialThemes } from './trials.ts';

const font = (file: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(`@fontsource-variable/inter/${file}`));

/** A classic script, not a module, because a page opened from disk may not load modules. */
async function bundle(entry: string, constants: Record<string, unknown> = {}): Promise<string> {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  const { outputFiles } = await build({ entryPoints: [path.join(DEMO, 'site', entry)], define, bundle: true, minify: true, format: 'iife', external: ['*.woff2'], write: false, logLevel: 'silent' });
  return outputFiles.map(({ text }) => text).join('');
}

/** The frame for a visitor's form may fetch nothing, so its script carries all that it is styled with. */
function sheetsToTry(library: Library, fontCss: string, inter: Buffer): Sheets {
  return {
    font: fontCss.replace('inter.woff2', `data:font/woff2;base64,${inter.toString('base64')}`),
    builds: { paint: library.file('formsheet.controls.min.css'), full: library.css },
    themes: Object.fromEntries(library.themes),
    debug: library.file('formsheet.debug.css'),
  };
}

/** Everything that is not a page. */
export async function assets(library: Library): Promise<[string, string | Buffer][]> {
  const [fontCss, inter] = [readDemo('site/styles/font.css'), font('files/inter-latin-wght-normal.woff2')];
  const appearance = `${readDemo('site/styles/appearance.css')}\n${trialThemes(library)}`;
  return [
    ...library.downloads,
    ['site.css', (await bundle('styles/index.css')) + appearance],
    ['appearance.css', appearance],
    ['site.js', await bundle('script/main.ts')],
    ['appearance.js', await bundle('script/appearance.ts', { THEME_NAMES: themeNames(library) })],
    ['try.js', await bundle('script/try/main.ts', { BUILT_SHEETS: sheetsToTry(library, fontCss, inter) })],
    ['font.css', fontCss],
    ['icon.svg', readDemo('site/icon.svg')],
    ['inter.woff2', inter],
    ['inter-licence.txt', font('LICENSE')],
    ['licence.txt', readProject('LICENSE')],
  ];
}
