/** Judges every HTML file in a folder, and saves a picture of each without and with the stylesheet. */
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { chosenEngines } from '../driver/browsers.ts';
import { openTab } from '../driver/open-tab.ts';
import { Picture } from '../driver/picture.ts';
import { DIST, Site } from '../driver/site.ts';
import { VIEWPORT, wholePage } from '../driver/tab.ts';
import type { Tab } from '../driver/tab.ts';
import { judge, judgeStyled, switchSheets } from './judge.ts';
import { PAGE_HEADERS, withSheets } from './page.ts';

const USAGE = 'Usage: npm run harm -- FOLDER [--build formsheet.controls.min.css] [--with adapters/django.css] [--out FOLDER] [--no-pictures]';
const WIDTHS = [VIEWPORT.width, 360];

/** A page with CSS of its own was mostly written for a desktop, and its media queries need a real window. */
const STYLED_WIDTH = 900;

async function htmlFiles(folder: string): Promise<string[]> {
  const files = (await readdir(folder, { recursive: true })).filter((file) => /\.html?$/i.test(file));
  if (files.length === 0) throw new Error(`${folder} holds no HTML file.`);
  return files.toSorted();
}

async function savePictures(tab: Tab, file: string): Promise<void> {
  const pictures: Picture[] = [];
  for (const on of [false, true]) {
    await switchSheets(tab, '/dist/', on);
    pictures.push(await wholePage(tab, 'html'));
  }
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, Picture.sheet(pictures, 2).encode());
}

async function main(site: Site): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      build: { type: 'string', default: 'formsheet.min.css' },
      with: { type: 'string', multiple: true, default: [] },
      out: { type: 'string', default: 'harm-report' },
      'no-pictures': { type: 'boolean' },
    },
  });
  const [folder] = positionals;
  if (!folder || positionals.length > 1) throw new Error(USAGE);
  const sheets = [values.build, ...values.with];
  const missing = sheets.find((sheet) => !existsSync(path.join(DIST, sheet)));
  if (missing) throw new Error(`There is no dist/${missing}.`);

  const files = await htmlFiles(folder);
  const harmedIn = new Map(chosenEngines().map((engine) => [engine, new Set<string>()]));
  for (const [engine, harmed] of harmedIn) {
    const tab = await openTab(engine);
    try {
      for (const file of files) {
        const { html, isStyled } = withSheets(await readFile(path.join(folder, file)), sheets.map((sheet) => `/dist/${sheet}`));
        await tab.resize(isStyled ? STYLED_WIDTH : VIEWPORT.width);
        await tab.goto(site.origin + site.publish('.html', html, PAGE_HEADERS));
        for (const width of isStyled ? [STYLED_WIDTH] : WIDTHS) {
          if (!isStyled) await tab.evaluate(`void (document.documentElement.style.width = '${width}px')`);
          for (const harm of await (isStyled ? judgeStyled : judge)(tab, '/dist/')) {
            console.log(`${file}, ${engine}, ${width}px: ${harm}`);
            harmed.add(file);
          }
          if (!values['no-pictures']) await savePictures(tab, path.join(values.out, `${file}.${engine}.${width}.png`));
        }
      }
    } finally {
      await tab.close();
    }
  }
  for (const [engine, { size }] of harmedIn) console.log(`${engine}: ${files.length - size} of ${files.length} unharmed`);
  const harmed = new Set([...harmedIn.values()].flatMap((names) => Array.from(names)));
  console.log(`${harmed.size} of ${files.length} harmed.${values['no-pictures'] ? '' : ` The pictures are in ${values.out}.`}`);
  process.exitCode = harmed.size > 0 ? 1 : 0;
}

const site = await new Site().start();
try {
  await main(site);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
} finally {
  site.stop();
}
