import { isUtf8 } from 'node:buffer';
import { loadBuffer } from 'cheerio';

/** Someone else's page may run no script and reach no other server. */
export const PAGE_HEADERS = { 'content-security-policy': "default-src 'self' data:; style-src 'self' 'unsafe-inline'; script-src 'none'" };

/** A saved page or fragment, in any encoding, as a document that links the stylesheets before any of its own. */
export function withSheets(saved: Buffer, sheets: string[]): string {
  const $ = loadBuffer(saved, { encoding: { defaultEncoding: isUtf8(saved) ? 'utf-8' : 'windows-1252' } });
  $('base, meta[http-equiv]').remove();
  $('head').prepend(`${sheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('')}
    <style>html { scrollbar-width: none; --fs-duration: 0s } body { box-sizing: border-box; margin: 0; padding: 16px; font-family: sans-serif }</style>`);
  return `<!doctype html>${$.html($('html'))}`;
}
