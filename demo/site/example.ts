import { highlight } from './highlight.ts';

/**
 * A static host takes no POST, so a form goes by GET to a page that says so.
 * A password loses its name, which keeps it out of that page's address.
 */
export function withoutServer(html: string): string {
  return html
    .replaceAll(/action="[^"]*" method="\w+"(?: enctype="[^"]*")?/g, 'action="sent.html" method="get"')
    .replaceAll(/ name="[^"]*"(?= type="password")/g, '');
}

/** Markup with no form of its own gets one, and a way to send it with Enter. */
export function inForm(html: string): string {
  const submit = html.includes('type="submit"') ? '' : '<button type="submit" hidden>Send</button>';
  return `<form action="sent.html" method="get">${submit}${html}</form>`;
}

/** Markup rendered, with its source beside it. */
export function example(rendered: string, html: string, css?: string): string {
  return `<div class="example">
<div class="stage">${rendered}</div>
<div class="source">${css ? highlight(css, 'css') : ''}${highlight(html, 'html')}</div>
</div>`;
}
