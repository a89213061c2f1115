import { assets } from './assets.ts';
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
import { noticePages } from './pages/notices.ts';
import { recipePages } from './pages/recipes.ts';
import { controlPages, patternPages } from './pages/topics.ts';
import { tryPage } from './pages/try.ts';
import { screenFiles } from './screens.ts';
import { searchIndex } from './search-index.ts';
import { starterFile } from './starter.ts';

/** Every file of the site by its path, given the library's files by their paths under `dist/`. */
export async function siteFiles(built: Map<string, string>): Promise<Map<string, string | Buffer>> {
  const library = describeLibrary(built);
  const manual = new Manual(library);
  const names = publicNames(library, manual);
  await loadLanguages(manual.docs.flatMap(languagesOf));
  const pages = [
    frontPage(library, manual),
    ...docPages(manual, [namesChapter(names), downloadsChapter(library)]),
    ...controlPages(manual, library),
    ...patternPages(manual, library),
    ...recipePages(library),
    builderPage(library),
    tryPage(),
    ...noticePages(),
  ];
  return new Map<string, string | Buffer>([
    ...pages.map((page) => [page.file, withRelativeLinks(layout(page, library), page.file)] as const),
    ...screenFiles(library.css),
    starterFile(library.css),
    searchIndex(manual, names, pages),
    ...llmsFiles(manual.docs, names, library),
    ...manual.pictures,
    ...(await assets(library)),
  ]);
}
