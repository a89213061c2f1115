import { load } from 'cheerio';
import type { CheerioAPI } from 'cheerio';

/** Changes a page or a piece of one through a parser. That parser would drop the button and icons of a rich select, so it never sees inside a select. */
export function editHtml(html: string, edit: ($: CheerioAPI) => void): string {
  const insides: string[] = [];
  const plain = html.replaceAll(/(<select\b[^>]*>)([^]*?)(?=<\/select>)/g, (_, start: string, inside: string) => `${start}<!--inside ${insides.push(inside) - 1}-->`);
  const $ = load(plain, null, /^<!doctype/i.test(html));
  edit($);
  return $.html().replaceAll(' popover=""', ' popover').replaceAll(/<!--inside (\d+)-->/g, (_, index: string) => insides[Number(index)] ?? '');
}
