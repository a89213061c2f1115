import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { PATTERNS } from '../../demo/catalogue.ts';
import { withSections } from '../../tools/scripts/doc-sections.ts';
import { PROJECT } from '../../tools/driver/site.ts';
import { expect, test } from '../harness/test.ts';
import { read } from '../support/samples.ts';

const PAGES = ['README.md', ...readdirSync(path.join(PROJECT, 'docs')).filter((file) => file.endsWith('.md')).map((file) => `docs/${file}`)];
const MANUAL = PAGES.map(read).join('\n');

test('the docs quote every tested pattern, and their tables are current', () => {
  for (const page of PAGES) expect(read(page), `${page} is stale: npm run docs`).toBe(withSections(read(page)));
  expect(Object.keys(PATTERNS).filter((name) => !MANUAL.includes(read(`demo/patterns/${name}.html`)))).toEqual([]);
});

test('every link in the docs leads to a file, and every import to a public path', () => {
  for (const page of PAGES) {
    const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => path.join(PROJECT, path.dirname(page), target));
    expect(targets.filter((target) => !existsSync(target)), page).toEqual([]);
  }
  const imports = [...MANUAL.matchAll(/formsheet(?:@[\d.]+)?\/(dist\/[\w./-]+)/g)].map(([, file]) => file);
  expect(imports.length).toBeGreaterThan(5);
  expect(JSON.parse(read('tests/api.json')).paths).toEqual(expect.arrayContaining(imports));
});
