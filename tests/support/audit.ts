import { HtmlValidate } from 'html-validate';
import { read } from './samples.ts';

/**
 * The recommended rules, with three changes: `optgroup` may hold a `legend`, as the HTML standard now says;
 * the site shows both spellings of a button; and the server's serializer writes `required=""`.
 */
const validator = new HtmlValidate(JSON.parse(read('.htmlvalidate.json')));

export async function markupFaults(html: string): Promise<string[]> {
  const { results } = await validator.validateString(html);
  return results.flatMap(({ messages }) => messages.map(({ ruleId, message, selector }) => `${ruleId}: ${message} (${selector})`));
}
