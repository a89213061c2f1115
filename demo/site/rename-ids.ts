const REFERENCES = /(?<=\s)(id|for|form|list|headers|commandfor|popovertarget|aria-(?:labelledby|describedby|controls|errormessage))="([^"]*)"/g;

/** Prefixes every id and every reference to one, so that the same markup can be on a page twice. */
export function renameIds(html: string, prefix: string): string {
  return html
    .replaceAll(REFERENCES, (_, attribute: string, ids: string) => `${attribute}="${ids.replaceAll(/\S+/g, `${prefix}-$&`)}"`)
    .replaceAll(/href="#(?=[^"])/g, `$&${prefix}-`);
}
