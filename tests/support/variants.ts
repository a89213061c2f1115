/** Other output of the same frameworks, derived from the fixtures by following each framework's templates. */

/** Django's `as_ul` or `as_table`, from its `as_p`. */
export function djangoAs(layout: 'ul' | 'table', html: string): string {
  const row = {
    ul: (errors: string, label: string, rest: string) => `<li>${errors}${label}${rest}</li>`,
    table: (errors: string, label: string, rest: string) => `<tr><th>${label}</th><td>${errors}${rest.replace('<span class="helptext"', '<br>$&')}</td></tr>`,
  }[layout];
  const top = /<ul class="errorlist nonfield">.*?<\/ul>/.exec(html)?.[0];
  const fields = [...html.matchAll(/(<ul class="errorlist" [^>]*>(?:<li>[^<]*<\/li>)*<\/ul>)?\s*<p>\s*(<label.*?<\/label>)(.*?)<\/p>/gs)];
  const rows = fields.map(([, errors = '', label, rest]) => row(errors, label, rest));
  if (top) rows.unshift(layout === 'ul' ? `<li>${top}</li>` : `<tr><td colspan="2">${top}</td></tr>`);
  return `<form method="post"><${layout}>${rows.join('\n')}</${layout}><button type="submit">Sign up</button></form>`;
}

/** Before 7.4, Symfony sets no `aria-invalid` and no ids on errors. */
export function olderSymfony(html: string): string {
  return html.replaceAll(' aria-invalid="true"', '').replaceAll(/<li id="[^"]*">/g, '<li>');
}
