/** Prints Formsheet's bytes and style cost beside its peers', as Markdown. Arguments name the reports to run. */
import { cpus } from 'node:os';
import type { Page } from '@playwright/test';
import { table } from '../scripts/table.ts';
import { brotliSize } from '../../src/compiler/sizes.ts';
import { launchChromium, launchFirefox, playwrightTab } from '../driver/playwright-tab.ts';
import { Site } from '../driver/site.ts';
import type { Tab } from '../driver/tab.ts';
import { webkitTab } from '../driver/webkit-tab.ts';
import { INTERACTIONS } from './interactions.ts';
import { CONTROLS, CORE, FORMSHEET, LINKED, PEERS, UNSTYLED } from './libraries.ts';
import { prose, SHAPES } from './markup.ts';
import { firstRender, inTurns, load, loadUnrendered, median, render, samplesInTurns } from './measure.ts';
import { restyles, styleAndLayout, trace } from './trace.ts';

const SIZES = [100, 1000, 10_000];
const ROUNDS = 15;
const ALL = [UNSTYLED, FORMSHEET, ...PEERS];

const site = await new Site().start();
const browser = await launchChromium();

const count = (value: number): string => value.toLocaleString('en');
const rounds = (fields: number): number => (fields > 1000 ? 3 : ROUNDS);
const beside = (times: number[]): string[] => times.map((time) => `${time.toFixed(0)} (${(time / (times[0] ?? 1)).toFixed(2)})`);
const columns = (names: string[], figures: string[][]): string[][] => names.map((name, row) => [name].concat(figures.map((column) => column[row] ?? '')));
const names = ALL.map(({ name }) => name);

type Timer = (css: string, html: string) => Promise<number>;

/** A process of its own each time, so that no page pays for collecting the one before. */
const inChromium: Timer = async (css, html) => {
  const tab = await playwrightTab(browser);
  return firstRender(tab, site, css, html).finally(() => tab.close());
};

const inTab = (tab: Tab): Timer => (css, html) => firstRender(tab, site, css, html);

const everyLibrary = async (time: Timer, fields: number): Promise<string[]> => beside(await inTurns(ALL, rounds(fields), ({ css, markup }) => time(css, markup(fields))));

const withNoForm = async (time: Timer): Promise<string[]> => beside(await inTurns(ALL, ROUNDS, ({ css }) => time(css, prose(5000))));

const REPORTS: Record<string, () => Promise<string>> = {
  async bytes() {
    return table(['Bytes', 'Minified', 'Brotli'], [CONTROLS, CORE, FORMSHEET, ...PEERS, ...LINKED].map(({ name, css }) => [name, count(Buffer.byteLength(css)), count(brotliSize(css))]));
  },

  async render() {
    const figures: string[][] = [];
    for (const fields of SIZES) figures.push(await everyLibrary(inChromium, fields));
    figures.push(await withNoForm(inChromium));
    return table(['First render, ms (ratio)', ...SIZES.map((fields) => `${count(fields)} fields`), 'No form'], columns(names, figures));
  },

  async shapes() {
    const rows: string[][] = [];
    for (const shape of ['bare siblings', 'Django'] as const) {
      const row: string[] = [shape];
      for (const fields of SIZES) row.push(beside(await inTurns(['', FORMSHEET.css], rounds(fields), (css) => inChromium(css, SHAPES[shape](fields))))[1] ?? '');
      rows.push(row);
    }
    return table(['Formsheet with no classes, ms (ratio)', ...SIZES.map((fields) => `${count(fields)} fields`)], rows);
  },

  async restyle() {
    const subjects = [...ALL.map((library) => [library, 1000] as const), [FORMSHEET, 100] as const, [FORMSHEET, 10_000] as const];
    const pages: Page[] = [];
    for (const [{ css, markup }, fields] of subjects) {
      const tab = await playwrightTab(browser);
      tab.page.setDefaultTimeout(300_000);
      await load(tab, site, css, markup(fields));
      pages.push(tab.page);
    }
    const bootstrap = subjects.findIndex(([{ name }]) => name.startsWith('Bootstrap'));
    const figures: string[][] = [];
    for (const [name, { prepare, act }] of Object.entries(INTERACTIONS)) {
      // A ratio of times near a millisecond takes many rounds to settle.
      const isCompared = name === 'change of validity';
      const samples = await samplesInTurns(pages, isCompared ? 41 : 7, async (page) => {
        await prepare(page);
        return (await restyles(page, () => act(page))).toSorted((a, b) => b.elements - a.elements)[0] ?? { elements: 0, milliseconds: 0 };
      });
      const times = samples.map((passes) => median(passes.map((pass) => pass.milliseconds)));
      const ratio = (time: number): string => (isCompared ? ` (${(time / (times[bootstrap] ?? 1)).toFixed(2)})` : '');
      figures.push(times.map((time, row) => `${median(samples[row]?.map((pass) => pass.elements) ?? [])} in ${time.toFixed(2)}${ratio(time)}`));
    }
    await Promise.all(pages.map((page) => page.context().close()));
    return table(['Elements restyled, in ms (ratio to Bootstrap)', ...Object.keys(INTERACTIONS)], columns(subjects.map(([{ name }, fields]) => `${name}, ${count(fields)} fields`), figures));
  },

  async engines() {
    const [firefox, webkit] = [await launchFirefox(), await webkitTab()];
    const figures: string[][] = [];
    for (const time of [inTab(await playwrightTab(firefox)), inTab(webkit)]) figures.push(await everyLibrary(time, 1000), await withNoForm(time));
    await Promise.all([firefox.close(), webkit.close()]);
    return table(['First render, ms (ratio)', ...['Firefox', 'WebKitGTK'].flatMap((engine) => [`${engine}, 1,000 fields`, `${engine}, no form`])], columns(names, figures));
  },

  async phases() {
    const samples = await samplesInTurns([UNSTYLED, FORMSHEET], ROUNDS, async ({ css, markup }) => {
      const tab = await playwrightTab(browser);
      await loadUnrendered(tab, site, css, markup(1000));
      return styleAndLayout(tab.page, () => render(tab)).finally(() => tab.close());
    });
    const phases = (['style', 'layout'] as const).map((phase) => beside(samples.map((times) => median(times.map((time) => time[phase])))));
    return table(['1,000 fields, ms (ratio)', 'Style', 'Layout'], columns([UNSTYLED.name, FORMSHEET.name], phases));
  },

  async selectors() {
    const chromium = await playwrightTab(browser);
    chromium.page.setDefaultTimeout(300_000);
    await load(chromium, site, FORMSHEET.css, `<template>${FORMSHEET.markup(1000)}</template>`);
    const insert = (): Promise<unknown> => chromium.evaluate('document.body.append(document.querySelector("template").content)');
    const costs = new Map<string, number>();
    for (const timing of (await trace(chromium.page, insert, 'disabled-by-default-blink.debug')).flatMap(({ args }) => args.selector_stats?.selector_timings ?? [])) {
      costs.set(String(timing.selector), (costs.get(String(timing.selector)) ?? 0) + Number(timing['elapsed (us)']) / 1000);
    }
    return table(['Costliest selectors, while profiled', 'ms'], [...costs].toSorted((a, b) => b[1] - a[1]).slice(0, 6).map(([selector, time]) => [`\`${selector.slice(0, 90)}\``, time.toFixed(1)]));
  },
};

try {
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Chromium ${browser.version()}, Node.js ${process.version}`);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(REPORTS)) {
    const report = REPORTS[name];
    if (!report) throw new Error(`There is no report called "${name}". The reports are ${Object.keys(REPORTS).join(', ')}.`);
    console.log(`\n${await report()}`);
  }
} finally {
  await browser.close();
  site.stop();
}
