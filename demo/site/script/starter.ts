import { find } from './find.ts';

/** Only the browser knows where the site is served. With that address in its link, the copied page needs no second file. */
export function linkStarterToSite(starter: Element): void {
  const { href } = find<HTMLAnchorElement>('#starter-sheet');
  const value = [...starter.querySelectorAll('.token-value')].find(({ textContent }) => textContent === '"formsheet.min.css"');
  value?.replaceChildren(`"${href}"`);
}
