/** Every layout and pattern of the catalogue, in each of the places where a page may put it. */
import { PATTERNS } from '../../demo/catalogue.ts';
import { VIEWPORT } from '../../tools/driver/tab.ts';
import type { Form } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';
import { COLUMN, faultsIn, PLACES } from '../support/places.ts';
import type { Trial } from '../support/places.ts';
import { pattern } from '../support/samples.ts';

const ALL = Object.keys(PATTERNS).map((name): [string, string] => [name, pattern(name)]);

/** Wide enough to tell a box that fits its content from one that takes all it is offered. */
const WINDOW = 1000;

/** An A4 page, less its margins. */
const PAPER = 718;

/** WebDriver gives a script only so long. */
const BATCH = 16;

/** The limits that the manual gives for WebKit. */
const IN_WEBKIT = [
  // A table that fills its box wants all the room there is, so in a dialog it is given the least.
  /^a (float|scrolling box), (table|stack): takes all/,
  /^a (plain dialog|popover), stack: .* is squeezed/,
  // An icon widens a parent that shrinks to fit, unless that is a dialog or a popover and the control is in a .fs-field.
  /^(?!a (plain dialog|popover))[^,]+, [\w-]+: an icon moves/,
  /^[^,]+, marks: an icon moves/,
];

/** There a range's icon widens a parent that shrinks to fit. */
const IN_FIREFOX = [/^[^,]+, ticks: an icon moves/];

async function faults(form: Form, trial: Omit<Trial, 'patterns'>): Promise<string[]> {
  const found: string[] = [];
  for (let start = 0; start < ALL.length; start += BATCH) found.push(...(await form.get('body').run(faultsIn, { ...trial, patterns: ALL.slice(start, start + BATCH) })));
  return found;
}

for (const [name, place] of Object.entries(PLACES)) {
  test(`in ${name} each pattern is as wide as its content, is whole, scrolls into view and holds still`, async ({ form }) => {
    const limits = { webkit: IN_WEBKIT, firefox: IN_FIREFOX, chromium: [] }[form.engine];
    await form.open('Words', { form: false, width: WINDOW });
    await form.tab.resize(WINDOW);
    try {
      const found = await faults(form, { place, shrinks: true });
      expect(found.filter((fault) => !limits.some((limit) => limit.test(`${name}, ${fault}`)))).toEqual([]);
    } finally {
      await form.tab.resize(VIEWPORT.width);
    }
  });
}

/** Only Chromium can be driven to print, so every engine is shown the rules for paper on its screen. Doing it twice undoes it. */
function swapMedia(): void {
  const swap = (rules: CSSRuleList): void => {
    for (const rule of rules) {
      if (rule instanceof CSSMediaRule) rule.media.mediaText = rule.media.mediaText.replaceAll(/print|screen/g, (medium) => (medium === 'print' ? 'screen' : 'print'));
      if (rule instanceof CSSGroupingRule) swap(rule.cssRules);
    }
  };
  for (const sheet of document.styleSheets) swap(sheet.cssRules);
}

test('on a printed page each pattern is whole', async ({ form }) => {
  await form.open('Words', { form: false, width: PAPER });
  await form.get('html').run(swapMedia);
  try {
    expect(await faults(form, { place: COLUMN, isPaper: true })).toEqual([]);
  } finally {
    await form.get('html').run(swapMedia);
  }
});

test('in a closed reveal each pattern is hidden, also where it is the section itself, and it opens whole', async ({ form }) => {
  const reveal = (html: string, state = ''): string => `<div class="fs-reveal"><label><input type="checkbox" ${state}> More</label>${html}</div>`;
  // A section that holds the server's error is open.
  const sections = ALL.map(([name, html]) => `<section title="${name}">${reveal(`<div data-fs-when="checked">${html.replaceAll('aria-invalid="true"', '')}</div>`)}</section>`);
  await form.open(sections.join(''), { width: 620 });
  const showing = () => form.get('form').run((root) => [...root.querySelectorAll('section')].filter((section) => section.offsetHeight > 40 || [...section.querySelectorAll('section > * > [data-fs-when]')].some((part) => part.checkVisibility())).map(({ title }) => title).filter(Boolean));
  expect(await showing()).toEqual([]);

  await form.get('form').run((root) => {
    for (const wrapper of root.querySelectorAll('form > section > * > [data-fs-when]')) {
      for (const child of wrapper.children) child.setAttribute('data-fs-when', 'checked');
      wrapper.replaceWith(...wrapper.children);
    }
  });
  expect(await showing()).toEqual([]);

  expect(await faults(form, { place: reveal('<div id="place" data-fs-when="checked">%</div>', 'checked') })).toEqual([]);
});
