import { assets } from './assets.ts';
import { loadLanguages } from './highlight.ts';
import { layout } from './layout.ts';
import { describeLibrary } from './library.ts';
import { withRelativeLinks } from './links.ts';
import { llmsFiles } from './manual/llms.ts';
import { Manual } from './manual/manual.ts';
import { languagesOf } from './manual/render.ts';
import { builderPage } from './pages/builder.ts';
import { docPages } from './pages/docs.ts';
import { frontPage } from './pages/front.ts';
import { noticePages } from './pages/notices.ts';
import { recipePages } from './pages/recipes.ts';
import { controlPages, patternPages } from './pages/topics.ts';
import { screenFiles } from './screens.ts';

/** Every file of the site by its path, given the library's files by their paths under `dist/`. */
export async function siteFiles(built: Map<string, string>): Promise<Map<string, string | Buffer>> {
  const library = describeLibrary(built);
  const manual = new Manual();
  await loadLanguages(manual.docs.flatMap(languagesOf));
  const pages = [
    frontPage(library, manual),
    ...docPages(manual),
    ...controlPages(manual, library),
    ...patternPages(manual, library),
    ...recipePages(),
    builderPage(library),
    ...noticePages(),
  ];
  return new Map<string, string | Buffer>([
    ...pages.map((page) => [page.file, withRelativeLinks(layout(page, library.version), page.file)] as const),
    ...screenFiles(library.css),
    ...llmsFiles(manual.docs),
    ...manual.pictures,
    ...(await assets(library)),
  ]);
}
