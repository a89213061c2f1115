import { assets } from './assets.ts';
import { entries } from './entries.ts';
import { framedFiles } from './framed.ts';
import { loadLanguages } from './highlight.ts';
import { layout } from './layout.ts';
import { describeLibrary } from './library.ts';
import { withRelativeLinks } from './links.ts';
import { llmsFiles } from './manual/llms.ts';
import { Manual } from './manual/manual.ts';
import { publicNames } from './manual/names.ts';
import { languagesOf } from './manual/render.ts';
import { builderPage } from './pages/builder.ts';
import { docPages } from './pages/docs.ts';
import { downloadsChapter } from './pages/downloads.ts';
import { frontPage } from './pages/front.ts';
import { namesChapter } from './pages/names.ts';
import { NOT_FOUND_PAGE, notFoundPage } from './pages/not-found.ts';
import { noticePages } from './pages/notices.ts';
import { recipePages } from './pages/recipes.ts';
import { controlPages, patternPages } from './pages/topics.ts';
import { tryPage } from './pages/try.ts';
import { screenFiles } from './screens.ts';
import { searchIndex } from './search-index.ts';
import { starterFile } from './starter.ts';
import { sizerSheet } from './viewer.ts';

/** Every file of the site by its path, given the library's files by their paths under `dist/`. */
export async function siteFiles(built: Map<string, string>): Promise<Map<string, string | Buffer>> {
  const library = describeLibrary(built);
  const manual = new Manual(library);
  const names = publicNames(library, manual);
  await loadLanguages(manual.docs.flatMap(languagesOf));
  const downloads = downloadsChapter(library);
  const outsideTheDocs = [
    frontPage(library, manual),
    ...controlPages(manual, library),
    ...patternPages(manual, library),
    ...recipePages(library),
    builderPage(library),
    tryPage(),
    ...noticePages(),
  ];
  const lookedUp = entries(manual, names, [...outsideTheDocs, downloads]);
  const pages = [...outsideTheDocs, ...docPages(manual, [namesChapter(names, lookedUp), downloads])];
  return new Map<string, string | Buffer>([
    ...pages.map((page) => [page.file, withRelativeLinks(layout(page, library), page.file)] as const),
    // It is served at any depth, so its addresses stay those from the root.
    [NOT_FOUND_PAGE, layout(notFoundPage(), library)],
    ...screenFiles(library.css),
    ...framedFiles(),
    sizerSheet(library.css),
    starterFile(library.css),
    searchIndex(lookedUp),
    ...llmsFiles(manual.docs, names, library),
    ...manual.pictures,
    ...(await assets(library)),
  ]);
}
