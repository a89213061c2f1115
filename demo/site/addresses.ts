/** The file that a server gives for a path. */
export const fileAt = (pathname: string): string => pathname.replace(/\/$/, '/index.html').slice(1);

/** Where a path that lacks only its last slash or its `.html` was meant to lead. A page's links are relative, so it cannot be served in place. */
export function intendedPath(pathname: string, files: ReadonlyMap<string, unknown>): string | undefined {
  const stem = pathname.replace(/(?:\.html?)?\/*$/, '');
  return [`${stem}/`, `${stem}.html`].find((candidate) => files.has(fileAt(candidate)));
}
