import axe from 'axe-core';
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

/** axe is a script, so its page needs scripts on. */
export async function axeFindings(page, runOnly?: string[]): Promise<string[]> {
  if (await page.evaluate('!window.axe')) await page.addScriptTag({ content: axe.source });
  const { violations } = await page.evaluate(`axe.run(${JSON.stringify({ runOnly, resultTypes: ['violations'], preload: false })}).then(({ violations }) => ({ violations }))`);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 150)}`));
}
