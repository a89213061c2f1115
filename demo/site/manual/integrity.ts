import type { Library } from '../library.ts';

const CDN_LINK = /(<link rel="stylesheet" href="https:\/\/[^"]*\/formsheet@)[^/]+\/dist\/([^"]+)"[^>]*>/g;

export function integrityOf(library: Library, file: string): string {
  const hash: string | undefined = JSON.parse(library.file('integrity.json'))[file];
  if (!hash) throw new Error(`The manual links ${file}, which is not in dist/integrity.json.`);
  return hash;
}

/** A hash changes with every edit to the CSS, so the Markdown has none. Each link to a CDN gets this build's, and its version. */
export function withIntegrity(markdown: string, library: Library): string {
  return markdown.replaceAll(CDN_LINK, (_, start: string, file: string) => `${start}${library.version}/dist/${file}"\n      integrity="${integrityOf(library, file)}"\n      crossorigin="anonymous">`);
}
