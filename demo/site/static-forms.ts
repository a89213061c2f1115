const SECRET = /type="password"|autocomplete="(?:cc-|one-time-code)/;

/**
 * A static host takes no POST, so a form goes by GET to the given page, and a button with a `formaction` to the other.
 * A password, code or card loses its name, which keeps it out of that page's address.
 */
export function withoutServer(html: string, destination = '/sent.html', buttonsDestination = destination): string {
  return html
    .replaceAll(/(?<=\saction=")[^"]*/g, destination)
    .replaceAll(/(?<=\sformaction=")[^"]*/g, buttonsDestination)
    .replaceAll(/(?<=\s)((?:form)?method)="post"(?:\s+enctype="[^"]*")?/g, '$1="get"')
    .replaceAll(/<input\s[^>]*>/g, (input) => (SECRET.test(input) ? input.replace(/\sname="[^"]*"/, '') : input));
}

/** Markup with no form of its own gets one, and a way to send it with Enter. */
export function inForm(html: string): string {
  if (html.includes('<form')) return withoutServer(html);
  const submit = html.includes('type="submit"') ? '' : '<button type="submit" hidden>Send</button>';
  return withoutServer(`<form action="" method="get">${submit}${html}</form>`);
}
