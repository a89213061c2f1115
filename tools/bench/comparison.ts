/** The table of `docs/performance.md`: a column for each library, and a row for each measure. */
import type { Browser } from '@playwright/test';
import { brotliSize } from '../../src/compiler/sizes.ts';
import { launchFirefox, playwrightTab } from '../driver/playwright-tab.ts';
import type { Site } from '../driver/site.ts';
import { webkitTab } from '../driver/webkit-tab.ts';
import { table } from '../scripts/table.ts';
import { dashboard, list } from './application.ts';
import { changingPage, editInFlatForm } from './changing-page.ts';
import { clockTime, threadTime } from './first-render.ts';
import { bootstrap, CLASSES, CORE, FULL, LINKED, PAINT, pico, UNSTYLED } from './libraries.ts';
import type { Library } from './libraries.ts';
import { SHAPES } from './markup.ts';
import { inTurns, typical } from './sampling.ts';
import { styleTimes } from './style-time.ts';
import { changesOfValidity } from './validity.ts';

type Row = (string | number)[];

/** Milliseconds for a first render. */
type Timer = (css: string, html: string) => Promise<number>;

const count = (value: number): string => value.toLocaleString('en');

const PAGES = {
  '15 fields': ({ markup }: Library) => markup(15),
  '1,000 fields': ({ markup }: Library) => markup(1000),
  '1,000 fields with no classes': () => SHAPES['bare siblings'](1000),
  'an application page': ({ markup }: Library) => dashboard(5500) + list(100) + markup(15),
};

/** The seconds that each page gets. */
type Plan = Partial<Record<keyof typeof PAGES, number>>;

/** Ratios, but for the column that they are ratios to, which has its time. */
function ratios(name: string, samples: number[][], base: number): Row {
  const times = samples.map(typical);
  const unit = times[base] ?? Number.NaN;
  return [name, ...times.map((time, column) => (column === base ? `${count(Number(unit.toPrecision(3)))} ms` : (time / unit).toFixed(2))), samples[0]?.length ?? 0];
}

async function renderRows(engine: string, time: Timer, libraries: Library[], plan: Plan): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [page, seconds] of Object.entries(plan)) {
    console.error(`${engine}, ${page}`);
    const samples = await inTurns(libraries, seconds, (library) => time(library.css, PAGES[page as keyof Plan](library)));
    rows.push(ratios(`First render, ${engine}, ${page}`, samples, libraries.indexOf(UNSTYLED)));
  }
  return rows;
}

async function eachInTurn(name: string, libraries: Library[], measure: (library: Library) => Promise<number>): Promise<Row> {
  const figures: string[] = [];
  for (const library of libraries) figures.push(count(Math.round(await measure(library))));
  return [name, ...figures, ''];
}

async function changeRows(browser: Browser, site: Site, libraries: Library[]): Promise<Row[]> {
  const columns: Record<string, number>[] = [];
  for (const library of libraries) columns.push(await changingPage(browser, site, library));
  return Object.keys(columns[0] ?? {}).map((name) => [name].concat(columns.map((column) => count(column[name] ?? Number.NaN)), ''));
}

const inChromium = (browser: Browser, site: Site): Timer => (css, html) => threadTime(browser, site, css, html).then(({ style, layout }) => style + layout);

/** Bootstrap is the last of the libraries. */
async function validityRow(browser: Browser, site: Site, libraries: Library[], fields: number, seconds: number): Promise<Row> {
  console.error(`Change of validity, ${count(fields)} fields`);
  const samples = await changesOfValidity(browser, site, libraries, fields, seconds);
  return ratios(`Change of validity, Chromium, ${count(fields)} fields`, samples.map((passes) => passes.map(({ milliseconds }) => milliseconds)), libraries.length - 1);
}

const SIZES: Record<string, (css: string) => number> = { minified: (css) => Buffer.byteLength(css), Brotli: brotliSize };

function withBytes(libraries: Library[], rows: Row[]): string {
  const sizes = Object.entries(SIZES).map(([name, size]) => [`Bytes, ${name}`].concat(libraries.map(({ css }) => (css ? count(size(css)) : '')), ''));
  return table(['', ...libraries.map(({ name }) => name), 'Rounds'], [...sizes, ...rows]);
}

export async function comparison(browser: Browser, site: Site): Promise<string> {
  const libraries = [UNSTYLED, PAINT, CLASSES, FULL, await pico(), await bootstrap()];
  const rows = await renderRows('Chromium', inChromium(browser, site), libraries, { '15 fields': 10, '1,000 fields': 45, '1,000 fields with no classes': 12, 'an application page': 25 });
  const plan = { '15 fields': 6, '1,000 fields': 12, 'an application page': 10 };

  const firefox = await launchFirefox({ 'privacy.reduceTimerPrecision': false });
  try {
    const tab = await playwrightTab(firefox);
    rows.push(...(await renderRows('Firefox', (css, html) => clockTime(tab, site, css, html), libraries, plan)));
  } finally {
    await firefox.close();
  }
  const webkit = await webkitTab();
  try {
    rows.push(...(await renderRows('WebKitGTK', (css, html) => clockTime(webkit, site, css, html), libraries, plan)));
    for (const fields of [100, 1000]) rows.push(await eachInTurn(`One edit, WebKitGTK, ${count(fields)} fields with no wrappers, ms`, libraries, ({ css }) => editInFlatForm(webkit, site, css, fields)));
  } finally {
    await webkit.close();
  }

  for (const page of ['an application page', '1,000 fields'] as const) rows.push(ratios(`Style alone, Chromium, ${page}`, await styleTimes(browser, site, libraries, PAGES[page]), 0));
  rows.push(...(await changeRows(browser, site, libraries)));

  for (const [fields, seconds] of [[15, 6], [1000, 12]] as const) rows.push(await validityRow(browser, site, libraries, fields, seconds));
  return withBytes(libraries, rows);
}

/** The two figures that tuning aims at. */
export async function quick(browser: Browser, site: Site): Promise<string> {
  const libraries = [UNSTYLED, PAINT, FULL, await bootstrap()];
  const rows = await renderRows('Chromium', inChromium(browser, site), libraries, { '1,000 fields': 10 });
  return withBytes(libraries, [...rows, await validityRow(browser, site, libraries, 1000, 5)]);
}

/** Formsheet's files beside the whole files that other libraries' users link. */
export async function bytes(): Promise<string> {
  return table(['', ...Object.keys(SIZES).map((name) => `Bytes, ${name}`)], [PAINT, CORE, CLASSES, FULL, ...LINKED].map(({ name, css }) => [name].concat(Object.values(SIZES).map((size) => count(size(css))))));
}
