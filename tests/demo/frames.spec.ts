import type { Page } from '@playwright/test';
import { load } from 'cheerio';
import { STEPS } from '../../demo/site/recipes.ts';
import type { Site } from '../../tools/driver/site.ts';
import { expect, test } from '../harness/test.ts';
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
  await page.keyboard.insertText('DELETE');
  await page.keyboard.press('Enter');
  await expect(screen.getByRole('heading', { name: 'Sent' })).toBeInViewport();
  await expect(page.locator('.viewer-frame')).toHaveCSS('height', '480px');
});

test('with no script too, a dialog at the foot of a tall frame opens in view', async ({ emulate, site }) => {
  const { page } = await emulate({ ...DESKTOP, viewport: { width: 360, height: 700 } });
  const screen = page.frameLocator('.viewer-frame');
  await page.goto(address(site, 'recipes/settings.html'));
  await screen.getByRole('button', { name: 'Delete account' }).press('Enter');
  const { y, height } = (await screen.getByRole('dialog').boundingBox())!;
  expect([y >= 0, y + height <= 700]).toEqual([true, true]);
});
