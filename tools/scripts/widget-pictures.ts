/** Makes the pictures of docs/widgets.md from the real widgets: all five together, and each one open in light and in dark. */
import { mkdir, writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { Picture } from '../driver/picture.ts';
import { launchChromium } from '../driver/playwright-tab.ts';
import { Site } from '../driver/site.ts';

interface Sample {
  title: string;
  label: string;
  /** Under tests/node_modules/. */
  sheet: string;
  script: string;
  control: string;
  start: string;
  /** What to click to open it. */
  opener: string;
  height: number;
}

const options = (names: string[], ...chosen: string[]): string => names.map((name) => `<option${chosen.includes(name) ? ' selected' : ''}>${name}</option>`).join('');

const SAMPLES = {
  'tom-select': {
    title: 'Tom Select',
    label: 'Interests',
    sheet: 'tom-select/dist/css/tom-select.css',
    script: 'tom-select/dist/js/tom-select.complete.js',
    control: `<select id="tom-select" multiple>${options(['Food', 'Hiking', 'Museums', 'Music', 'Sailing'], 'Food', 'Hiking')}</select>`,
    start: 'new TomSelect(control, { plugins: ["remove_button"] })',
    opener: '.ts-control input',
    height: 240,
  },
  choices: {
    title: 'Choices',
    label: 'Destination',
    sheet: 'choices.js/public/assets/styles/choices.css',
    script: 'choices.js/public/assets/scripts/choices.js',
    control: `<select id="choices" required>${options(['Kyoto', 'Lima', 'Lisbon', 'Nairobi', 'Oslo', 'Quebec', 'Tbilisi'], 'Lisbon')}</select>`,
    start: 'new Choices(control, { searchPlaceholderValue: "Search" })',
    opener: '.choices',
    height: 408,
  },
  select2: {
    title: 'Select2',
    label: 'Room',
    sheet: 'select2/dist/css/select2.css',
    script: 'select2/dist/js/select2.js',
    control: `<select id="select2"><option></option>${options(['Single', 'Double', 'Family suite'], 'Double')}</select>`,
    start: 'jQuery(control).select2({ width: "100%", placeholder: "Choose", allowClear: true })',
    opener: '.select2-selection',
    height: 280,
  },
  flatpickr: {
    title: 'flatpickr',
    label: 'Dates',
    sheet: 'flatpickr/dist/flatpickr.css',
    script: 'flatpickr/dist/flatpickr.js',
    control: '<input id="flatpickr">',
    start: 'flatpickr(control, { mode: "range", now: "2027-03-04", dateFormat: "j M Y", defaultDate: ["10 Mar 2027", "16 Mar 2027"] })',
    opener: '#flatpickr',
    height: 448,
  },
  'intl-tel-input': {
    title: 'intl-tel-input',
    label: 'Phone',
    sheet: 'intl-tel-input/dist/css/intlTelInput.css',
    script: 'intl-tel-input/dist/js/intlTelInput.js',
    control: '<input id="intl-tel-input" type="tel" value="7700 900123">',
    start: 'intlTelInput(control, { initialCountry: "gb", countrySelectorMode: "DROPDOWN", onlyCountries: ["jp", "ke", "pt", "gb"] })',
    opener: '.iti__selected-country',
    height: 312,
  },
} satisfies Record<string, Sample>;

type Name = keyof typeof SAMPLES;

const NAMES = Object.keys(SAMPLES) as Name[];

const STYLE = `
  html { scrollbar-width: none }
  body { margin: 0; padding: 28px 40px; background: Canvas }
  form { display: flex; gap: 32px }
  form > div { flex: 1; min-width: 0 }
  .fs-field[data-title] { position: relative }
  .fs-field[data-title]::after { content: attr(data-title); position: absolute; top: 2px; right: 0; color: var(--fs-muted); font-size: 13px }`;

function field(id: string, { label, control }: Pick<Sample, 'label' | 'control'>, title?: string): string {
  return `<div class="fs-field" ${title ? `data-title="${title}"` : ''}><label for="${id}">${label}</label>${control}</div>`;
}

async function show(page: Page, site: Site, names: Name[], columns: string[]): Promise<void> {
  const sheets = ['/tests/harness/page.css', '/dist/formsheet.min.css', ...names.flatMap((name) => [`/tests/node_modules/${SAMPLES[name].sheet}`, `/dist/adapters/${name}.css`])];
  const scripts = ['jquery/dist/jquery.js', ...names.map((name) => SAMPLES[name].script)];
  const html = `<!doctype html><meta name="color-scheme" content="light dark">
    ${sheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('')}<style>${STYLE}</style>
    <form>${columns.map((column) => `<div>${column}</div>`).join('')}</form>
    ${scripts.map((file) => `<script charset="utf-8" src="/tests/node_modules/${file}"></script>`).join('')}
    <script>${names.map((name) => `{ const control = document.getElementById("${name}"); ${SAMPLES[name].start} }`).join('\n')}</script>`;
  await page.goto(site.origin + site.publish('.html', html), { waitUntil: 'networkidle' });
}

async function open(page: Page, name: Name): Promise<void> {
  await page.locator(SAMPLES[name].opener).click();
  await page.mouse.move(1, 1);
  // The widgets open on timers of their own.
  await page.waitForTimeout(400);
}

const site = await new Site().start();
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 996, height: 600 }, deviceScaleFactor: 2, reducedMotion: 'reduce' });
const shoot = (width: number, height: number): Promise<Buffer> => page.screenshot({ clip: { x: 0, y: 0, width, height } });

const titled = (name: Name): string => field(name, SAMPLES[name], SAMPLES[name].title);
const plain = field('name', { label: 'Name', control: '<input id="name" required value="Ada Example">' }, 'Plain HTML');
await show(page, site, NAMES, [plain + titled('intl-tel-input') + titled('tom-select') + titled('select2'), titled('choices'), titled('flatpickr')]);
await open(page, 'choices');
// A click on the second would close the first.
await page.evaluate('void document.getElementById("flatpickr")._flatpickr.open()');
await writeFile('docs/widgets.png', await shoot(996, 448));

await mkdir('docs/widgets', { recursive: true });
await page.setViewportSize({ width: 400, height: 600 });
for (const name of NAMES) {
  const halves: Picture[] = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await show(page, site, [name], [field(name, SAMPLES[name])]);
    await open(page, name);
    halves.push(Picture.decode(await shoot(400, SAMPLES[name].height)));
  }
  await writeFile(`docs/widgets/${name}.png`, Picture.sheet(halves, 2).encode());
}
await browser.close();
site.stop();
