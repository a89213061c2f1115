import { isUtf8 } from 'node:buffer';
import { loadBuffer } from 'cheerio';

/** Someone else's page may run no script and reach no other server. */
export const PAGE_HEADERS = { 'content-security-policy': "default-src 'self' data:; style-src 'self' 'unsafe-inline'; script-src 'none'" };

export interface Page {
  html: string;
  /** It has a `style` element. */
  isStyled: boolean;
}

/** A transition would still be on its way when the page is measured. */
const STILL = 'html { scrollbar-width: none } *, ::before, ::after { transition: none !important }';

const PLAIN_BODY = 'body { box-sizing: border-box; margin: 0; padding: 16px; font-family: sans-serif }';

/** A saved page or fragment, in any encoding, as a document that links the stylesheets before any of its own. */
export function withSheets(saved: Buffer, sheets: string[]): Page {
  const $ = loadBuffer(saved, { encoding: { defaultEncoding: isUtf8(saved) ? 'utf-8' : 'windows-1252' } });
  const isStyled = $('style').length > 0;
  $('base, meta[http-equiv]').remove();
  $('head').prepend(`${sheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('')}<style>${STILL} ${isStyled ? '' : PLAIN_BODY}</style>`);
  return { html: `<!doctype html>${$.html($('html'))}`, isStyled };
}
