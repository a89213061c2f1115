import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { load } from 'cheerio';
import { RECIPES, STEPS } from '../../demo/site/recipes.ts';
import { expect, test } from '../harness/test.ts';
import { read } from '../support/samples.ts';
import { address, built, DESKTOP, PHONE } from './pages.ts';
import { wcagFindings } from './wcag.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label, { exact: true }).fill(value);
}

test('each download is the markup that its page shows, with no script and nothing to fetch', () => {
  for (const { name } of STEPS) {
    const [source, download] = [read(`demo/recipes/${name}.html`).trimEnd(), built(`downloads/${name}.html`)];
    expect(load(built(`recipes/${name}.html`))('[data-language="html"]').text(), name).toBe(source);
    expect(download, name).toContain(source);
    expect(download, name).not.toMatch(/<script|<link|\ssrc=|url\(|@import/);
  }
});

test('a card\'s preview is its screen, and a saved recipe looks the same alone in a folder', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  // The site's font is not part of a download.
  await page.route('**/font.css', (route) => route.fulfill({ contentType: 'text/css', body: '' }));
  await page.goto(address(site, 'recipes/index.html'));
  await expect(page.locator('.tile iframe')).toHaveCount(RECIPES.length);
  const card = page.locator('.tile', { hasText: 'Checkout' });
  await expect(card.frameLocator('iframe').locator('h1')).toHaveText('Delivery');
  await card.click({ position: { x: 100, y: 100 } });

  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download the page').click()]);
  const saved = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(saved);
  await page.getByText('Open on its own').click();
  await page.waitForURL('**/screens/checkout.html');
  await page.mouse.move(0, 0);
  const onTheSite = await page.screenshot();
  await page.goto(pathToFileURL(saved).href);
  expect((await page.screenshot()).equals(onTheSite)).toBe(true);
});

test('sign-in asks for an address, then for all six digits, and keeps the code out of the address', async ({ emulate, site }) => {
  const { form, page } = await emulate(PHONE);
  await page.goto(address(site, 'screens/sign-in.html'));
  await press(page, 'Email me a code');
  await expect.poll(() => form.showing('.fs-errors p')).toEqual(['Enter your email address.']);
  await fill(page, { Email: 'you@example.com' });
  await press(page, 'Email me a code');
  await page.getByLabel('Code').pressSequentially('4829');
  await press(page, 'Sign in');
  await expect.poll(() => form.showing('.fs-errors p')).toEqual(['The code has six digits.']);
  await page.getByLabel('Code').fill('482915');
  await press(page, 'Sign in');
  await expect(page.locator('h1')).toHaveText('Sent');
  expect(page.url()).not.toContain('4829');
});

test('checkout goes through its three steps, and keeps the card out of the address', async ({ emulate, site }) => {
  const { page } = await emulate(PHONE);
  const step = page.locator('[aria-current="step"]');
  await page.goto(address(site, 'screens/checkout.html'));
  await fill(page, { 'Full name': 'A Reader', Email: 'you@example.com', 'Street and number': '1 Example Street', Town: 'Lisbon', Postcode: '1000-001' });
  await press(page, 'Continue to payment');
  await expect(step).toHaveText('Payment');
  await expect(page.getByLabel('Billing address')).toBeHidden();
  await page.getByLabel('Bill the delivery address').uncheck();
  await fill(page, { 'Card number': '4242 4242 4242 4242', Expiry: '04 / 30', 'Security code': '987', 'Name on the card': 'A Reader', 'Billing address': 'Osaka' });
  await press(page, 'Review the order');
  await expect(step).toHaveText('Review');
  expect(page.url()).not.toMatch(/\?.*(4242|987)/);
  await page.getByLabel('I accept').check();
  await press(page, 'Pay \u20ac84');
  await expect(page.locator('h1')).toHaveText('Sent');
});

test('deleting an account needs the word in a dialog, which can be dismissed', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  const dialog = page.getByRole('dialog');
  await page.goto(address(site, 'screens/settings.html'));
  await expect(dialog).toBeHidden();
  await press(page, 'Delete account');
  await press(page, 'Delete for good');
  await expect(dialog.getByText('Type DELETE to go on.')).toBeVisible();
  await press(page, 'Keep it');
  await expect(dialog).toBeHidden();
  await press(page, 'Delete account');
  await dialog.getByRole('textbox').fill('DELETE');
  await press(page, 'Delete for good');
  await expect(page).toHaveURL(/sent\.html\?confirmation=DELETE$/);
});

test('the open dialog meets WCAG 2.2 AA', async ({ emulate, site }) => {
  const { page } = await emulate({ ...DESKTOP, javaScriptEnabled: true });
  await page.goto(address(site, 'screens/settings.html'));
  await press(page, 'Delete account');
  await expect(page.getByRole('dialog')).toBeVisible();
  expect(await wcagFindings(page)).toEqual([]);
});

test('the survey and the filters send what was chosen', async ({ emulate, site }) => {
  const { page } = await emulate(PHONE);
  const sent = async (): Promise<string> => {
    await expect(page.locator('h1')).toHaveText('Sent');
    return decodeURIComponent(new URL(page.url()).search);
  };
  await page.goto(address(site, 'screens/survey.html'));
  for (const words of ['4 stars', 'Events']) await page.locator('label', { hasText: words }).tap();
  await page.locator('tr', { hasText: 'Opening hours' }).getByText('Fair').tap();
  await press(page, 'Send answers');
  expect(await sent()).toBe('?stars=4&uses[]=events&hours=fair&change=');

  await page.goto(address(site, 'screens/filters.html'));
  for (const words of ['Bowls', 'Sage']) await page.locator('label', { hasText: words }).tap();
  await page.getByRole('slider').press('ArrowLeft');
  await press(page, 'Show results');
  expect(await sent()).toBe('?q=&kind[]=mugs&kind[]=vases&glaze=sage&price=40&sort=new&in-stock=on');
});

test('the static sign-up leads to a page that says so, with no password in its address', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  await page.goto(address(site, 'screens/sign-up.html'));
  await fill(page, { Username: 'abc', Email: 'a@example.com', Password: 'secret-secret', Age: '30' });
  await page.check('#terms');
  await press(page, 'Create account');
  await expect(page.locator('h1')).toHaveText('Sent');
  expect(page.url()).not.toContain('secret');
});
