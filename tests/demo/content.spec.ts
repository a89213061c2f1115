import { readdirSync } from 'node:fs';
import path from 'node:path';
import { load } from 'cheerio';
import { marked } from 'marked';
import { CONTROLS, PATTERNS, statesOf } from '../../demo/catalogue.ts';
import { PROJECT } from '../../tools/driver/site.ts';
import { brotliSize } from '../../src/compiler/sizes.ts';
import { expect, test } from '../harness/test.ts';
import { pattern, read } from '../support/samples.ts';
import { built, FILES, PAGES, publicNames } from './pages.ts';

const MANUAL = ['README.md', ...readdirSync(path.join(PROJECT, 'docs')).filter((file) => file.endsWith('.md')).map((file) => `docs/${file}`)];

let parsed: Map<string, ReturnType<typeof load>>;

test.describe.configure({ mode: 'default' });

test.beforeAll(() => {
  parsed = new Map(PAGES.map((file) => [file, load(built(file))]));
});

const words = (text: string): string => text.replaceAll(/\s+/g, ' ').trim();

/** The site adds these to the manual's links to a CDN. `starting.spec.ts` tests them. */
const withoutHashes = (text: string): string => text.replaceAll(/\s+integrity="[^"]+"\s+crossorigin="anonymous"/g, '');

function linksOf(file: string): { href: string; target: string; anchor?: string }[] {
  const elements = parsed.get(file)!('[href], [src], [action], [formaction]').toArray();
  const hrefs = elements.map(({ attribs }) => attribs.href ?? attribs.src ?? attribs.action ?? attribs.formaction).filter((href) => !href.startsWith('https://'));
  return hrefs.map((href) => {
    const [name, anchor] = href.split('#');
    return { href, target: name ? path.posix.join(path.posix.dirname(file), name) : file, anchor };
  });
}

test('every link is relative, and leads to a file and an anchor that exist', () => {
  const dead = PAGES.flatMap((file) =>
    linksOf(file)
      .filter(({ href, target, anchor }) => href.startsWith('/') || !FILES.includes(target) || (anchor && parsed.get(target)?.(`[id="${anchor}"]`).length !== 1))
      .map(({ href }) => `${file}: ${href}`),
  );
  expect(dead).toEqual([]);
});

test('every page can be reached from the front page', () => {
  const reached = new Set(['index.html']);
  for (const file of reached) for (const { target } of linksOf(file)) if (parsed.has(target)) reached.add(target);
  // These two are there for any example that has a link.
  expect(PAGES.filter((file) => !reached.has(file) && !file.endsWith('elsewhere.html'))).toEqual([]);
});

test('the only scripts are the site\'s own, a screen has only the one for its appearance, and no form posts to the static host', () => {
  for (const [file, $] of parsed) {
    const scripts = $('script').toArray().map(({ attribs }) => path.posix.basename(attribs.src ?? 'inline'));
    expect(scripts, file).toEqual(['appearance.js', ...(file.startsWith('screens/') ? [] : ['site.js']), ...(file.startsWith('try/') ? ['try.js'] : [])]);
    expect($('form:not([method="get"], [method="dialog"]), [formmethod="post"]'), file).toHaveLength(0);
  }
});

test('every paragraph, cell and block of code in the manual is on the site', () => {
  const shown = words(withoutHashes([...parsed].filter(([file]) => /^(docs|controls|patterns)\//.test(file)).map(([, $]) => $('main').text()).join(' ')));
  for (const source of MANUAL) {
    const $ = load(marked.parse(read(source), { async: false }));
    const passages = $('p, li:not(:has(ul, ol, p)), td, pre').toArray().map((element) => words($(element).text()));
    expect(passages.length, source).toBeGreaterThan(0);
    expect(passages.filter((passage) => !shown.includes(passage)), source).toEqual([]);
  }
});

test('each pattern has a page with its markup and its states, and each state of each control is on a page', () => {
  for (const name of Object.keys(PATTERNS)) {
    const $ = parsed.get(`patterns/${name}.html`)!;
    expect($('.example code').text(), name).toBe(pattern(name).trimEnd());
    expect($('.state').length, name).toBeGreaterThan(0);
  }
  const cells = [...parsed].filter(([file]) => file.startsWith('controls/')).flatMap(([, $]) => $('.state').toArray());
  expect(cells).toHaveLength(CONTROLS.flatMap(statesOf).filter(({ action }) => !action).length);
});

test('the version and size on the front page are the build\'s', () => {
  const $ = parsed.get('index.html')!;
  expect($('.version').text()).toBe(JSON.parse(read('package.json')).version);
  const claimed = [...$('main').text().matchAll(/([\d.]+)\skB/g)].map(([, figure]) => Number(figure) * 1000);
  expect(claimed.length).toBeGreaterThan(0);
  for (const bytes of claimed) expect(Math.abs(bytes - brotliSize(read('dist/formsheet.min.css')))).toBeLessThanOrEqual(50);
});

test('llms.txt links to every page of the manual, and llms-full.txt holds every line of it', () => {
  const targets = [...built('llms.txt').matchAll(/^- \[.+?\]\((.+?)\)/gm)].map(([, target]) => target);
  expect(built('llms.txt')).toMatch(/^# Formsheet\n\n> \S/);
  expect(targets.toSorted()).toEqual([...MANUAL, 'names.md', 'llms-full.txt'].toSorted());
  for (const source of MANUAL) {
    const lines = read(source).split('\n').filter((line) => !line.startsWith('<!--'));
    for (const copy of [built(source), built('llms-full.txt')].map(withoutHashes)) expect(lines.filter((line) => !copy.includes(line)), source).toEqual([]);
  }
});

test('every public name is in llms.txt, and on the page of all names with a link to a part of the manual that has it', () => {
  const $ = parsed.get('docs/names.html')!;
  const homes = new Map($('.entries > div').toArray().map((entry) => [$(entry).find('dt').text(), $(entry).find('a').attr('href')]));
  for (const name of publicNames()) {
    for (const file of ['llms.txt', 'names.md', 'llms-full.txt']) expect(built(file).includes(`\`${name}\``), `${name} in ${file}`).toBe(true);
    expect(homes.get(name), name).toBeDefined();
    const home = parsed.get(path.posix.join('docs', homes.get(name)!.split('#')[0]))!;
    expect(home('main').text().includes(name.replace(/^\.|=.*/g, '')), name).toBe(true);
  }
});
