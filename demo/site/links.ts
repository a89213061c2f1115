import path from 'node:path';

/**
 * Pages are written with addresses from the site's root. This respells them from the page's own folder,
 * so that the site works under any sub-path and from disk. Quoted code is safe, as its quotes are escaped.
 */
export function withRelativeLinks(html: string, file: string): string {
  const folder = path.posix.dirname(`/${file}`);
  return html.replaceAll(/(?<=\s(?:href|src|action|formaction|data-index)=")\/(?!\/)[^"#?]*/g, (target) => path.posix.relative(folder, target));
}
