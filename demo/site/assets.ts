import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { DEMO, readDemo, readProject } from './files.ts';
import type { Library } from './library.ts';
import { trialThemes } from './trials.ts';

const font = (file: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(`@fontsource-variable/inter/${file}`));

/** A classic script, not a module, because a page opened from disk may not load modules. */
async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({ entryPoints: [path.join(DEMO, 'site', entry)], bundle: true, minify: true, format: 'iife', external: ['*.woff2'], write: false, logLevel: 'silent' });
  return outputFiles.map(({ text }) => text).join('');
}

/** Everything that is not a page. */
export async function assets(library: Library): Promise<[string, string | Buffer][]> {
  return [
    ['formsheet.min.css', library.css],
    ...[...library.themes].map(([name, css]): [string, string] => [`themes/${name}.css`, css]),
    ['site.css', (await bundle('styles/index.css')) + trialThemes(library)],
    ['site.js', await bundle('script/main.ts')],
    ['font.css', readDemo('site/styles/font.css')],
    ['icon.svg', readDemo('site/icon.svg')],
    ['inter.woff2', font('files/inter-latin-wght-normal.woff2')],
    ['inter-licence.txt', font('LICENSE')],
    ['licence.txt', readProject('LICENSE')],
  ];
}
