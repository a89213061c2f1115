import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { brotliSize } from '../../src/compiler/sizes.ts';
import { readDemo } from './files.ts';
import { frontPage } from './front-page.ts';
import { galleryPage } from './gallery-page.ts';
import { layout } from './layout.ts';
import { noticePage, recipeIndex, recipePage } from './recipe-pages.ts';
import { RECIPE_NAMES } from './recipes.ts';

const font = (file: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(`@fontsource-variable/inter/${file}`));

/** Every file of the demo site by its name, given the minified library. */
export function siteFiles(library: string): Map<string, string | Buffer> {
  const pages = [
    frontPage(brotliSize(library)),
    galleryPage(),
    recipeIndex(),
    ...RECIPE_NAMES.map((name) => recipePage(name)),
    noticePage('sent.html', 'Sent', 'The browser found nothing wrong. This demo stores nothing.'),
  ];
  return new Map<string, string | Buffer>([
    ...pages.map((page) => [page.file, layout(page)] as const),
    ...pages.flatMap(({ stylesheet }) => (stylesheet ? [[stylesheet, readDemo(`recipes/${stylesheet}`)] as const] : [])),
    ['formsheet.min.css', library.replace(/\n\/\*# sourceMappingURL.*/, '')],
    ['site.css', readDemo('site/site.css')],
    ['icon.svg', readDemo('site/icon.svg')],
    ['inter.woff2', font('files/inter-latin-wght-normal.woff2')],
    ['inter-licence.txt', font('LICENSE')],
  ]);
}
