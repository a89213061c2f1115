import type { Frame, Page } from '@playwright/test';
import { expect, test } from '../harness/test.ts';
import { address, WITH_SCRIPT } from './pages.ts';
import { wcagFindings } from './wcag.ts';

const AS_BUILT = { text: 'rgb(0, 0, 0)', radius: '8px', direction: 'ltr' };

const CHOSEN = { text: 'rgb(255, 255, 255)', radius: '4px', direction: 'rtl' };

/** The page's own text colour, and the corners and direction of its first example field. */
const LOOK = `(() => {
  const field = document.querySelector('main [type="email"]');
  if (!field) return undefined;
  const probe = document.body.appendChild(Object.assign(document.createElement('i'), { style: 'color: CanvasText' }));
  const look = { text: getComputedStyle(probe).color, radius: getComputedStyle(field).borderRadius, direction: getComputedStyle(field).direction };
  probe.remove();
  return look;
})()`;

const look = (page: Page | Frame) => page.evaluate(LOOK);

async function choose(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Appearance' }).press('Enter');
  for (const name of ['Dark', 'Mono', 'Right to left']) await page.locator('#appearance').getByLabel(name).press('Space');
}

test('a scheme, theme and direction reach the open frame, other tabs and later pages, from the first paint', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_SCRIPT);
  const other = await page.context().newPage();
  await other.goto(address(site, 'screens/contact.html'));
  await page.goto(address(site, 'recipes/contact.html'));
  expect(await look(page.frames()[1])).toEqual(AS_BUILT);
  await choose(page);
  for (const follower of [page.frames()[1], other]) await expect.poll(() => look(follower)).toEqual(CHOSEN);
  await expect(page.locator('.toolbar').getByLabel('Dark')).toBeChecked();
  expect(await wcagFindings(page, undefined, ['main'])).toEqual([]);

  // The deferred script never comes, so the page is seen as it is before it has finished loading.
  await page.route('**/site.js', () => {});
  await page.addInitScript(`window.painted = new Promise(function watch(resolve) { requestAnimationFrame(() => { const look = ${LOOK}; look ? resolve(look) : watch(resolve); }); })`);
  for (const file of ['controls/email.html', 'screens/sign-in.html']) {
    await page.goto(address(site, file), { waitUntil: 'commit' });
    expect(await page.evaluate('painted'), file).toEqual(CHOSEN);
  }
});

test('an example\'s own switch is the site\'s, and stored nonsense is ignored', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_SCRIPT);
  await page.goto(address(site, 'screens/sent.html'));
  await page.evaluate(() => localStorage.setItem('formsheet-appearance', '{ "scheme": ["dark"], "theme": "\\"><b>", "direction": 1 }'));
  await page.goto(address(site, 'controls/email.html'));
  expect(await look(page)).toEqual(AS_BUILT);
  await page.locator('.toolbar').getByLabel('Dark').press('Space');
  await page.goto(address(site, 'screens/sign-in.html'));
  expect(await look(page)).toEqual({ ...AS_BUILT, text: CHOSEN.text });
});

test('where storage is refused, the switch still works on the open page and its frame', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_SCRIPT);
  await page.addInitScript('Object.defineProperty(window, "localStorage", { get() { throw new DOMException("Refused", "SecurityError"); } })');
  await page.goto(address(site, 'recipes/contact.html'));
  await choose(page);
  await expect.poll(() => look(page.frames()[1])).toEqual(CHOSEN);
  await page.frames()[1].goto(address(site, 'screens/sign-in.html'));
  await expect.poll(() => look(page.frames()[1])).toEqual(CHOSEN);
});
