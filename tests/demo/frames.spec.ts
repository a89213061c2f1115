import type { Page } from '@playwright/test';
import { load } from 'cheerio';
import { STEPS } from '../../demo/site/recipes.ts';
import type { Site } from '../../tools/driver/site.ts';
import { expect, test } from '../harness/test.ts';
import { read } from '../support/samples.ts';
import { address, built, cutFrames, DESKTOP, WITH_SCRIPT } from './pages.ts';

/** A phone, and a width between each two of the recipes' breakpoints. */
const WIDTHS = [1280, 960, 880, 640, 400, 320];

/** A recipe's page, with the frames of all the others added, so that one resize tries them all. */
async function openEveryFrame(page: Page, site: Site): Promise<void> {
  const viewers = STEPS.map(({ name }) => `<div class="example">${load(built(`recipes/${name}.html`))('.viewer').prop('outerHTML')}</div>`);
  const $ = load(built('recipes/contact.html'));
  $('head').prepend(`<base href="${address(site, 'recipes/')}">`);
  $('main').html(viewers.join(''));
  await page.goto(site.origin + site.publish('.html', $.html()));
  await expect(page.locator('iframe')).toHaveCount(STEPS.length);
}

async function expectWhole(page: Page, widths: number[]): Promise<void> {
  for (const width of widths) {
    await page.setViewportSize({ width, height: 300 });
    await expect.poll(() => cutFrames(page), { message: `${page.url()} at ${width}px`, intervals: [100, 250], timeout: 20_000 }).toEqual([]);
  }
}

/** The script measures a page whatever its layout, so it is only made to grow and to shrink. */
const FITTED_WIDTHS = [1280, 320, 880];

for (const [scripts, settings, widths] of [['off', DESKTOP, WIDTHS], ['on', WITH_SCRIPT, FITTED_WIDTHS]] as const) {
  test(`with scripts ${scripts}, no recipe's frame cuts its screen at any width`, async ({ emulate, site }) => {
    const { page } = await emulate(settings);
    await openEveryFrame(page, site);
    await expectWhole(page, widths);
  });
}

test('no tile cuts its picture, and no frame on the front page its screen', async ({ emulate, site }) => {
  const { page } = await emulate(WITH_SCRIPT);
  for (const file of ['index.html', 'recipes/index.html', 'controls/index.html', 'patterns/index.html']) {
    await page.setViewportSize({ width: 1280, height: 300 });
    await page.goto(address(site, file));
    await page.locator('iframe').evaluateAll((frames: HTMLIFrameElement[]) => frames.forEach((frame) => (frame.loading = 'eager')));
    await expectWhole(page, [1280, 320]);
  }
});

test('a frame follows its screen through a dialog at its foot and on to the next page, and keeps both in view', async ({ emulate, site }) => {
  const { page } = await emulate({ ...WITH_SCRIPT, viewport: { width: 360, height: 700 } });
  const screen = page.frameLocator('.viewer-frame');
  await page.goto(address(site, 'recipes/settings.html'));
  await screen.getByRole('button', { name: 'Delete account' }).press('Enter');
  await expect(screen.getByRole('dialog')).toBeInViewport({ ratio: 0.9 });
  await screen.getByRole('button', { name: 'Delete for good' }).press('Enter');
  await expect(screen.getByRole('heading', { name: 'Sent' })).toBeInViewport();
  await expect(page.locator('.viewer-frame')).toHaveCSS('height', '480px');
});

test('with no script too, a dialog opens in view, wherever in the window its button is', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  const screen = page.frameLocator('.viewer-frame');
  const opener = screen.getByRole('button', { name: 'Delete account' });
  await page.goto(address(site, 'recipes/settings.html'));
  for (const width of [1280, 360]) {
    await page.setViewportSize({ width, height: 700 });
    for (const place of [250, 500]) {
      await page.evaluate((by) => scrollBy(0, by), (await opener.boundingBox())!.y - place);
      await opener.click();
      const { y, height } = (await screen.getByRole('dialog').boundingBox())!;
      const masthead = (await page.locator('.masthead').boundingBox())!;
      expect([y >= Math.max(0, masthead.y + masthead.height), y + height <= 700], `${width}px wide, pressed ${place}px down: from ${y}, ${height} high`).toEqual([true, true]);
      await page.keyboard.press('Escape');
    }
  }
});

test('with no script, each frame has room for the messages of a form that is sent empty', async ({ emulate, site }) => {
  const { page } = await emulate({ ...DESKTOP, viewport: { width: 360, height: 300 } });
  await openEveryFrame(page, site);
  const refused = await page.locator('iframe').evaluateAll((frames: HTMLIFrameElement[]) => {
    const forms = frames.flatMap((frame) => [...frame.contentDocument!.querySelectorAll<HTMLFormElement>('form:invalid:not([novalidate], dialog *)')]);
    for (const form of forms) form.requestSubmit();
    return forms.length;
  });
  expect(refused).toBeGreaterThan(5);
  await expect(page.frameLocator('iframe[title="Sign-up"]').getByText('Enter a username.')).toBeVisible();
  await expectWhole(page, [360, 1280]);
});

for (const [scripts, settings] of [['off', DESKTOP], ['on', WITH_SCRIPT]] as const) {
  test(`with scripts ${scripts}, the tabs, the download and the source follow a frame to its next step and back`, async ({ emulate, site }) => {
    const { page } = await emulate(settings);
    const screen = page.frameLocator('.viewer-frame');
    const expectStep = async (tab: string, name: string): Promise<void> => {
      await expect(page.locator('nav[aria-label="Screens"] [aria-current]')).toHaveText(tab);
      await expect(page.getByRole('link', { name: 'Download the page' })).toHaveAttribute('href', `../downloads/${name}.html`);
      expect(await page.locator('.code').textContent()).toContain(read(`demo/recipes/${name}.html`).trimEnd());
    };
    await page.goto(address(site, 'recipes/sign-in.html'));
    await page.getByRole('radio', { name: 'Phone' }).check();
    await screen.getByLabel('Email').fill('reader@example.com');
    await page.keyboard.press('Enter');
    await expectStep('Code', 'sign-in-code');
    if (scripts === 'on') await expect(page.getByRole('radio', { name: 'Phone' })).toBeChecked();
    await screen.locator('a[href*="sign-in.html"]').click();
    await expectStep('Email', 'sign-in');
  });
}

test('a rich select keeps its button and icons in its frame, and among the errors of its pattern', async ({ emulate, site }) => {
  const { page } = await emulate(DESKTOP);
  await page.goto(address(site, 'recipes/rich-select.html'));
  await expect(page.frameLocator('.viewer-frame').locator('selectedcontent svg').first()).toBeVisible();
  await page.goto(address(site, 'patterns/picker.html'));
  await expect(page.locator('select[aria-invalid] selectedcontent svg')).toBeVisible();
});
