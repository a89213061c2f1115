import { load } from 'cheerio';
import { PATTERNS } from '../../demo/catalogue.ts';
import { expect, test } from '../harness/test.ts';
import { pattern } from '../support/samples.ts';
import { address, built, DESKTOP } from './pages.ts';

const FIELD = 'input:not([type="hidden"], .fs-visually-hidden), select, textarea';

/** A toolbar has no room for a message, and some examples are of errors already. */
const needsErrors = (name: string): boolean => name !== 'toolbar' && !pattern(name).includes('aria-invalid') && load(pattern(name))(FIELD).length > 0;

test('every pattern that holds a field is shown with its errors: each mark has a message in view that describes it', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  const names = Object.keys(PATTERNS).filter(needsErrors);
  const $ = load(built('patterns/grid.html'));
  $('head').prepend(`<base href="${address(site, 'patterns/')}">`);
  const cells = names.map((name) => load(built(`patterns/${name}.html`))('.state:has(> .state-caption:contains("With errors"))').attr('title', name).prop('outerHTML'));
  expect(names.filter((_, index) => !cells[index])).toEqual([]);
  $('body').html(cells.join(''));
  await page.goto(site.origin + site.publish('.html', $.html()));
  const faults = await page.locator('.state').evaluateAll((states: HTMLElement[]) =>
    states.flatMap((state) => {
      for (const popover of state.querySelectorAll<HTMLElement>('[popover]')) popover.showPopover();
      for (const fold of state.querySelectorAll('details')) fold.open = true;
      const marked = [...state.querySelectorAll('[aria-invalid="true"]')].filter((part) => part.checkVisibility());
      const isExplained = (part: Element): boolean =>
        (part.getAttribute('aria-describedby') ?? '').split(' ').some((id) => state.querySelector(`.fs-errors[id="${id}"] > p`)?.checkVisibility({ visibilityProperty: true }));
      return marked.length > 0 ? marked.filter((part) => !isExplained(part)).map((part) => `${state.title}: ${part.outerHTML.slice(0, 80)}`) : [`${state.title} has no mark`];
    }),
  );
  expect(faults).toEqual([]);
});
