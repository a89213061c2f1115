import type { Page } from '@playwright/test';
import { contrast } from '../../tools/driver/colour.ts';
import { expect, test as base } from '../harness/test.ts';
import { address, copied, DESKTOP, WITH_CLIPBOARD } from './pages.ts';
import { wcagFindings } from './wcag.ts';

const test = base.extend<{ builder: Page }>({
  builder: async ({ emulate, site }, use) => {
    const { page } = await emulate(WITH_CLIPBOARD);
    await page.goto(address(site, 'themes/index.html'));
    await use(page);
  },
});

const choose = (page: Page, group: string, name: string) => page.getByRole('group', { name: group }).getByText(name, { exact: true }).click();

const looks = (page: Page, form: string) =>
  page.locator(`${form} :is(input, select, button)`).evaluateAll((controls) =>
    controls.map((control) => {
      const { backgroundColor, color, borderRadius, borderTopColor, borderBottomColor } = getComputedStyle(control);
      return { backgroundColor, color, borderRadius, borderTopColor, borderBottomColor, height: control.offsetHeight };
    }),
  );

test('what the builder gives, opened from its address or pasted into an empty page, looks as its previews do', async ({ builder, emulate, site }) => {
  const seen = [JSON.stringify(await looks(builder, '.preview-light form'))];
  const choices = [() => choose(builder, 'Start from', 'Filled'), () => builder.getByLabel('Green').check(), () => choose(builder, 'Radius', '12'), () => choose(builder, 'Density', 'Roomy')];
  for (const choice of choices) {
    await choice();
    seen.push(JSON.stringify(await looks(builder, '.preview-light form')));
  }
  expect(new Set(seen).size, 'each choice shows').toBe(seen.length);

  const shared = await copied(builder, '#share');
  await expect(builder).toHaveURL(shared);
  await builder.goto('about:blank');
  await builder.goto(shared);
  expect(JSON.stringify(await looks(builder, '.preview-light form')), 'the shared address').toBe(seen.at(-1));
  await expect(builder.getByLabel('Green')).toBeChecked();

  const [links, css] = [await copied(builder, '#links'), await copied(builder, '#css')];
  const { page } = await emulate(DESKTOP);
  const form = await builder.locator('.preview-light form').evaluate((element) => element.outerHTML);
  const head = `<base href="${address(site, '')}"><link rel="stylesheet" href="font.css">${links}<style>html { font-family: Inter } ${css}</style>`;
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.goto(site.origin + site.publish('.html', `<!doctype html>${head}${form}`));
    expect(await looks(page, 'form'), colorScheme).toEqual(await looks(builder, `.preview-${colorScheme} form`));
  }
});

test('every theme passes with its own accent and with each preset', async ({ builder }) => {
  const [presets, themes] = [await builder.locator('[name="preset"]').all(), await builder.locator('[name="theme"]').count()];
  const outputs = new Set<string>();
  for (const preset of [undefined, ...presets]) {
    await preset?.press('Space');
    await builder.locator('[name="theme"]:checked').focus();
    for (let turn = 0; turn < themes; turn += 1) {
      await builder.keyboard.press('ArrowRight');
      const [verdict, ...output] = await builder.locator('#verdict, .builder-output code').allTextContents();
      expect(verdict, output.join()).toContain('Every ratio meets');
      outputs.add(output.join());
    }
  }
  expect(outputs.size).toBe((presets.length + 1) * themes);
});

test('a pale accent gets its true ratio and a warning, which goes when the accent is mended', async ({ builder }) => {
  await builder.getByLabel('Or any CSS colour').pressSequentially('gold');
  const ratio = Math.floor(contrast([255, 215, 0], [255, 255, 255]) * 10) / 10;
  await expect(builder.locator('#verdict')).toContainText(`Accent on the page is ${ratio}:1 in light, and needs 3:1.`);
  await expect(builder.getByRole('row', { name: 'Accent on the page' }).getByRole('cell')).toHaveText(['3:1', `${ratio} fails`, /^\d+\.\d passes$/]);
  await expect(builder.locator('#css code')).toContainText('--fs-accent: #ffd700; --fs-on-accent: #000;');
  expect(await wcagFindings(builder, undefined, ['.previews'])).toEqual([]);

  await builder.getByLabel('Pick the accent').fill('#806000');
  await builder.getByLabel('In dark mode').fill('gold');
  await expect(builder.locator('#verdict')).toContainText('Every ratio meets');
  await expect(builder.locator('#css code')).toContainText('--fs-accent: light-dark(#806000, #ffd700);');
});

test('what is typed stays text, and only a solid colour reaches the CSS', async ({ builder }) => {
  const field = builder.getByLabel('Or any CSS colour');
  const untouched = await builder.locator('#css code').textContent();
  for (const typed of ['<b id="made">$&</b>', 'red; --fs-radius: 0', 'red } body { display: none', 'var(--ink)', 'inherit', 'currentcolor', 'transparent', '#f008', '#12']) {
    await field.fill(typed);
    await field.press('Tab');
    await expect(builder.locator('#fault-light')).toContainText(`"${typed}" is not a solid colour`);
    expect(await builder.locator('#css code').textContent(), typed).toBe(untouched);
  }
  await expect(builder.locator('#made')).toHaveCount(0);
  await expect(field).toHaveAttribute('aria-invalid', 'true');

  await field.fill('rgb(0 128 128 /* unclosed');
  await expect(builder.locator('#fault-light')).toBeEmpty();
  await expect(builder.locator('#css code')).toContainText('--fs-accent: #008080;');
});

test('a bad value in the address is named as text and ignored, and a good one beside it still holds', async ({ builder }) => {
  const untouched = await builder.locator('#links code').textContent();
  const bad = { theme: '"><b id="made">', radius: `0px; --fs-gap: 0${'0'.repeat(5000)}`, accent: 'red } <b id="made">' };
  await builder.setViewportSize({ width: 320, height: 600 });
  await builder.goto(`${builder.url()}?${new URLSearchParams({ ...bad, density: 'compact', constructor: '1' })}&dark=%E0%A4%`);
  await expect(builder.locator('#ignored')).toContainText(`theme "${bad.theme}", radius "0px; --fs-gap: 0`);
  await expect(builder.getByLabel('Or any CSS colour')).toHaveValue(bad.accent);
  await expect(builder.locator('#fault-light')).toContainText(`"${bad.accent}" is not a solid colour`);
  await expect(builder.locator('#made')).toHaveCount(0);
  await expect(builder.locator('#links code')).toHaveText(untouched!);
  await expect(builder.locator('#css code')).toHaveText(':root { color-scheme: light dark; --fs-height: 2.125rem; --fs-gap: 1.25rem; }');
  expect(await builder.evaluate('document.documentElement.scrollWidth - document.documentElement.clientWidth')).toBe(0);
});

test('the builder starts from the site\'s theme, unless its address names one', async ({ builder }) => {
  const [plain, inDefault] = [builder.url(), await looks(builder, '.preview-light form')];
  await builder.getByRole('button', { name: 'Appearance' }).click();
  await builder.locator('#appearance').getByLabel('Sturdy').check();
  await expect(builder).toHaveURL(`${plain}?theme=sturdy`);
  await builder.goto(plain);
  await expect(builder.locator('#links code')).toContainText('themes/sturdy.css');
  await builder.goto(`${plain}?theme=default`);
  expect(await looks(builder, '.preview-light form')).toEqual(inDefault);
});

test('a dark accent alone leaves the light one as the theme has it', async ({ builder }) => {
  const own = await builder.getByLabel('Pick the accent').inputValue();
  await builder.getByLabel('In dark mode').fill('gold');
  await expect(builder.locator('#css code')).toContainText(`--fs-accent: light-dark(${own}, #ffd700);`);
  // Each picker shows what its preview is painted with.
  await expect(builder.getByLabel('Pick the accent')).toHaveValue(own);
  await expect(builder.getByLabel('Pick the dark accent')).toHaveValue('#ffd700');
  await expect(builder.locator('#verdict')).toContainText('Every ratio meets');
});

test('a hex colour needs no #, and text that is no colour is never said to pass', async ({ builder }) => {
  const field = builder.getByLabel('Or any CSS colour');
  await field.fill('0a7350');
  await field.press('Tab');
  await expect(builder.locator('#fault-light')).toBeEmpty();
  await expect(builder.locator('#css code')).toContainText('--fs-accent: #0a7350;');
  await field.fill('0a735');
  await expect(builder.locator('#verdict')).toHaveText('Contrast is checked once the accent is a solid colour.');
});

test('a warning is in view while its colour is picked, and neither moves nor covers the picker', async ({ builder }) => {
  for (const viewport of [{ width: 1280, height: 600 }, { width: 360, height: 640 }]) {
    await builder.setViewportSize(viewport);
    await builder.getByLabel('Blue').check();
    const picker = builder.getByLabel('Pick the accent');
    await picker.evaluate((input) => input.scrollIntoView({ block: 'center' }));
    const before = await picker.boundingBox();
    await picker.fill('#ffd700');
    await expect(builder.locator('#verdict')).toContainText('Too little contrast');
    await expect(builder.locator('#verdict')).toBeInViewport({ ratio: 0.99 });
    expect(await picker.boundingBox()).toEqual(before);
    await picker.click({ trial: true, timeout: 5000 });
  }
});
