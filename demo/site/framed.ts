import type { CheerioAPI } from 'cheerio';
import { editHtml } from './edit-html.ts';
import { withRelativeLinks } from './links.ts';
import { STEPS } from './recipes.ts';
import type { Step } from './recipes.ts';
import { liveScreen, screenDocument } from './screens.ts';

export const framedFile = (name: string): string => `screens/framed/${name}.html`;

/** Each attribute that holds an address, and the one that says in which window it opens. */
const TARGETS = { href: 'target', action: 'target', formaction: 'formtarget' };

function aimAtPages($: CheerioAPI, name: string): void {
  $('html').addClass('framed');
  for (const [attribute, target] of Object.entries(TARGETS)) {
    for (const { attribs } of $(`body [${attribute}^="/"]`)) {
      const step = STEPS.find((candidate) => attribs[attribute]?.split(/[?#]/)[0] === `/screens/${candidate.name}.html`);
      if (step?.name === name) attribs[attribute] = attribs[attribute]?.replace(/[^?#]*/, `/${framedFile(name)}`) ?? '';
      else if (step) Object.assign(attribs, { [attribute]: `/recipes/${step.name}.html`, [target]: '_top' });
      // A button would else take its form's target.
      if (attribute === 'formaction') attribs[target] ??= '_self';
    }
  }
}

/**
 * A screen for the frame on its recipe's page. A frame cannot change the page around it without a script. So a way to
 * another step leads to that step's own page, whose tabs, download, source and height are then the right ones.
 */
export function framed(html: string, name: string): string {
  return editHtml(html, ($) => aimAtPages($, name));
}

export function framedFiles(): [string, string][] {
  const page = (step: Step): string => framed(screenDocument(liveScreen(step)), step.name);
  return STEPS.map((step) => [framedFile(step.name), withRelativeLinks(page(step), framedFile(step.name))]);
}
