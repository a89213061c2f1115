/** The page around the markup under test. A navigation costs ten times as much as changing the open page, so that is done where it can be. */

export interface Shell {
  doctype: string;
  dir: string;
  /** The page's own CSS, around the linked sheets. */
  before: string;
  sheets: string[];
  after: string;
  head: string;
}

const link = (href: string, mark = ''): string => `<link rel="stylesheet" href="${href}" ${mark}>`;

/** `publish` serves the page's own CSS as files, for a page whose headers may forbid `style` elements. */
export function shellMarkup({ doctype, dir, before, sheets, after, head }: Shell, publish?: (css: string) => string): string {
  const own = (place: string, css: string): string => (publish ? link(publish(css)) : `<style data-own="${place}">${css}</style>`);
  const styles = own('before', before) + link('/tests/harness/page.css') + sheets.map((href) => link(href, 'data-sheet')).join('') + own('after', after);
  return `${doctype}<html lang="en" dir="${dir}"><title>Test</title><link rel="icon" href="/favicon.ico">${styles}${head}<body>`;
}

/** Turns the open page into an empty one of another shell, unless a test has meddled with its head. It is sent to the page as text. */
export function refit(root: any, { dir, before, sheets, after }: Shell): boolean {
  if (root.knownHead !== document.head.innerHTML) return false;
  document.body.replaceChildren();
  const [first, last] = document.querySelectorAll('style[data-own]');
  if (first.textContent !== before) first.textContent = before;
  if (last.textContent !== after) last.textContent = after;
  const links = [...document.querySelectorAll('link[data-sheet]')];
  const kept = [...links, undefined].findIndex((old, index) => !old || old.getAttribute('href') !== sheets[index]);
  for (const old of links.slice(kept)) old.remove();
  for (const href of sheets.slice(kept)) last.insertAdjacentHTML('beforebegin', `<link rel="stylesheet" href="${href}" data-sheet>`);
  root.dir = dir;
  root.knownHead = document.head.innerHTML;
  return true;
}
