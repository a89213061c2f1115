import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { load } from 'cheerio';
import { RECIPES, STEPS, stepsOf } from '../../demo/site/recipes.ts';
import { screenCss, screenOf } from '../../demo/site/screens.ts';
import { Picture } from '../../tools/driver/picture.ts';
import { expect, matchBaseline, test } from '../harness/test.ts';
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
    expect(load(built(`recipes/${name}.html`))('[data-language="html"]').text(), name).toContain(source);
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
  const typed = await form.get('#code').picture();
  await page.getByLabel('Code').clear();
  await page.keyboard.insertText('482 915');
  expect((await form.get('#code').picture()).difference(typed, 60), 'pasted with a space, each digit is in its cell').toBeLessThan(60);
  await press(page, 'Sign in');
  await expect(page.locator('h1')).toHaveText('Sent');
  expect(new URL(page.url()).search).toBe('');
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
  await expect(page.locator('.fs-notice')).toContainText('samples');
  expect(page.url()).not.toMatch(/\?.*(4242|987)/);
  await page.getByLabel('I accept').check();
  await press(page, 'Pay \u20ac84');
  await expect(page.locator('h1')).toHaveText('Sent');
});

test('deleting an account is confirmed in a dialog, which starts on the safe button and keeps nothing', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  const dialog = page.getByRole('dialog');
  await page.goto(address(site, 'screens/settings.html'));
  await expect(dialog).toBeHidden();
  await press(page, 'Delete account');
  await expect(dialog.getByRole('textbox')).toHaveCount(0);
  await page.keyboard.press('Enter');
  await expect(dialog).toBeHidden();
  await press(page, 'Delete account');
  await press(page, 'Delete for good');
  await expect(page.locator('h1')).toHaveText('Sent');
});

test('the application goes from its question to the answers to check, and says what is a sample', async ({ emulate, site }) => {
  const { form, page } = await emulate(PHONE);
  const [heading, sample] = [page.locator('h1'), page.locator('.fs-notice')];
  await page.goto(address(site, 'screens/apply.html'));
  await press(page, 'Continue');
  await expect.poll(() => form.showing('.fs-errors p')).toEqual(['Choose what the grant is for.']);
  await page.getByRole('group', { name: 'What is the grant for?' }).getByText('An event').tap();
  await press(page, 'Continue');

  await fill(page, { 'Full name': 'A Reader', Day: '27', Month: '13', Year: '1990', Email: 'you@example.com' });
  await press(page, 'Continue');
  await expect.poll(() => form.showing('.fs-errors p')).toEqual(['Use numbers, such as 27 3 1990.']);
  await fill(page, { Month: '3' });
  await press(page, 'Continue');

  await expect(sample).toContainText('sample');
  await page.getByRole('link', { name: 'Enter a real date' }).click();
  await expect(page.getByLabel('Day')).toBeFocused();
  await press(page, 'Continue');

  await press(page, 'Remove person 2');
  await expect(heading).toHaveText('Your server does this');
  await page.goBack();
  for (const name of await page.getByLabel('Full name').all()) await name.fill('A Reader');
  await page.keyboard.press('Enter');

  await expect(heading).toHaveText('Supporting files');
  await expect(sample).toContainText('samples');
  await press(page, 'Continue');
  await expect(heading).toHaveText('Check your answers');
  await expect(sample).toContainText('samples');
  await page.getByRole('link', { name: 'Change the team' }).click();
  await expect(page.locator('[aria-current="step"]')).toHaveText('Team');
  await page.goBack();
  await page.getByLabel('These answers are true').check();
  await press(page, 'Send application');
  await expect(heading).toHaveText('Sent');
});

test('on a phone the invoice says what is wrong in a cell, and its totals are on the screen', async ({ emulate, site }) => {
  const { form, page } = await emulate(PHONE);
  await page.goto(address(site, 'screens/invoice.html'));
  await fill(page, { 'Item of line 1': '', 'Price of line 1': 'abc' });
  await press(page, 'Send');
  await expect.poll(() => form.showing('tbody tr:first-child .fs-errors p')).toEqual(['Name the item.', 'Write it as 18.00.']);
  const { left, right } = await form.get('tfoot tr:last-child td').words();
  expect([left > 0, right < PHONE.viewport.width]).toEqual([true, true]);
});

test('the admin list says in words which invoices an action is for', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  await page.goto(address(site, 'screens/admin-list.html'));
  await expect(page.locator('thead input')).toHaveCount(0);
  await page.getByLabel('Invoices to act on').selectOption('all 14 invoices');
  await press(page, 'Apply');
  await expect(page).toHaveURL(/action=remind&scope=all$/);
});

test('the thread shows the name of an attached file', async ({ emulate, site }) => {
  const { form, page } = await emulate(DESKTOP);
  await page.goto(address(site, 'screens/thread.html'));
  const attachment = form.get('[type="file"]');
  const empty = await attachment.picture();
  await page.getByLabel('Attachment').setInputFiles({ name: 'december-orders.csv', mimeType: 'text/csv', buffer: Buffer.from('order') });
  expect((await attachment.picture()).difference(empty)).toBeGreaterThan(200);
});

test('a recipe\'s own CSS is only a frame, unless it shows off tokens', () => {
  for (const step of STEPS.filter(({ name }) => !['postcard', 'terminal', 'sorbet'].includes(name))) {
    expect(screenCss(screenOf(step)).split('\n').filter(Boolean).length, step.name).toBeLessThanOrEqual(11);
  }
});

test('every screen has its look on a desktop, and on a phone in the dark with its errors, where nothing overflows', async ({ emulate, site }) => {
  // The windows are higher than any screen, so that a sticky bar is at the end of its form.
  const { form: desktop } = await emulate({ ...DESKTOP, viewport: { width: 1080, height: 1200 } });
  const { form: phone } = await emulate({ ...DESKTOP, viewport: { width: 360, height: 2300 }, colorScheme: 'dark' });
  for (const recipe of RECIPES.filter(({ name, wide }) => wide || name === 'apply')) {
    const [light, dark] = [[], []];
    for (const { name } of stepsOf(recipe)) {
      for (const form of [desktop, phone]) await form.visit(address(site, `screens/${name}.html`));
      await phone.get('body').run((body) => void (body.dataset.fsValidate = 'eager'));
      expect(await phone.overflow(), name).toBe(0);
      light.push(await desktop.picture());
      dark.push(await phone.picture());
    }
    matchBaseline(desktop, `recipe ${recipe.name}`, Picture.sheet(light, Math.min(2, light.length)));
    matchBaseline(phone, `recipe ${recipe.name} phone`, Picture.sheet(dark, dark.length));
  }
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
  await press(page, 'Apply filters');
  expect(await sent()).toBe('?q=&sort=new&kind[]=mugs&kind[]=vases&glaze[]=sage&price=40');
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
