/** The PostCSS plugin by itself. `pipelines.spec.ts` runs it in other tools. */
import { mkdir, writeFile } from 'node:fs/promises';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { selectorSpecificity } from '@csstools/selector-specificity';
import fc from 'fast-check';
import postcss from 'postcss';
import parser from 'postcss-selector-parser';
import { DIST, PROJECT } from '../../tools/driver/site.ts';
import { expect } from '../harness/test.ts';
import { fixture, read } from '../support/samples.ts';
import { styleDifferences } from './computed.ts';
import { test } from './workspace.ts';

const formsheet = createRequire(import.meta.url)(path.join(DIST, 'postcss.cjs'));

const [classes, ...attributes] = JSON.parse(read('dist/html-data.json')).globalAttributes;
const NAMES: string[] = [...classes.values, ...attributes].map(({ name }) => name);
const namesIn = (css: string): string[] => [...new Set(css.match(/(?<=\.)fs-[a-z-]+|(?<=\[)data-fs-[a-z-]+/g))].toSorted();

/** One rule for each name. */
const ALL_NAMES = NAMES.map((name) => `${name.startsWith('data-') ? `[${name}]` : `.${name}`} {}`).join('\n');

async function write(folder: string, files: Record<string, string | Buffer>): Promise<void> {
  for (const [name, text] of Object.entries(files)) {
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), text);
  }
}

const run = async (css: string, options: unknown): Promise<postcss.Result> => postcss([formsheet(options)]).process(css, { from: 'main.css' });

async function prunedFor(folder: string, template: string | Buffer, css: string, keep?: string[]): Promise<string> {
  await write(folder, { 'page.html': template });
  return (await run(css, { content: [path.join(folder, 'page.html')], keep })).css;
}

const MANUAL = readdirSync(path.join(PROJECT, 'docs')).filter((file) => file.endsWith('.md')).map((file) => read(`docs/${file}`)).join('\n');
const EXAMPLES = [...MANUAL.matchAll(/```html\n(.*?)```/gs)].map(([, html]) => html).filter((html) => !/<(link|script)/.test(html));
const BUILDS = ['formsheet.min.css', 'formsheet.css', 'formsheet.classes.min.css', 'formsheet.scoped.min.css', 'formsheet.layer.min.css'];

test('for any choice of the manual\'s examples, at rest and in error, every computed style is as under the whole file', async ({ form, scratch }) => {
  expect(EXAMPLES.length).toBeGreaterThan(40);
  const choices = fc.record({
    order: fc.shuffledSubarray(EXAMPLES, { minLength: EXAMPLES.length }),
    turns: fc.infiniteStream(fc.record({ count: fc.integer({ min: 1, max: 12 }), width: fc.constantFrom(360, 960) })),
  });
  const [{ order, turns }] = fc.sample(choices, { seed: Number(process.env.FORMSHEET_SEED ?? 1), numRuns: 1, unbiased: true });
  // Every example has one turn, and so has every build.
  for (let turn = 0; order.length > 0; turn += 1) {
    const { count, width } = turns.next().value;
    const [examples, build] = [order.splice(0, count), BUILDS[turn % BUILDS.length]];
    const whole = read(`dist/${build}`);
    const pruned = await prunedFor(scratch, examples.join(''), whole);
    expect(pruned.length, build).toBeLessThan(whole.length * 0.95);
    expect(await styleDifferences(form, { examples, width, expected: whole, sheets: { [build]: pruned } })).toEqual([]);
  }
});

test('a framework\'s own markup keeps its look when no template holds it, and a missing class is noticed', async ({ form, scratch }) => {
  const adapters = readdirSync(path.join(DIST, 'adapters')).filter((file) => file.endsWith('.css')).map((file) => read(`dist/adapters/${file}`));
  const whole = [read('dist/formsheet.min.css'), ...adapters].join('\n');
  const pruned = await prunedFor(scratch, '{{ form }}', whole);
  expect(namesIn(pruned)).toEqual([]);
  const examples = ['django-div', 'rails', 'symfony', 'laravel', 'aspnet'].map((name) => fixture(`${name}.errors`));
  expect(await styleDifferences(form, { examples, expected: whole, sheets: { pruned } })).toEqual([]);
  expect(await styleDifferences(form, { examples: ['<button class="fs-danger">Delete</button>'], expected: whole, sheets: { pruned } })).not.toEqual([]);
});

test('a name is found however a template writes it', async ({ scratch }) => {
  const utf16 = Buffer.from('\uFEFF<p class="fs-hint">\u65E5\u672C</p>', 'utf16le');
  for (const [template, names] of [
    ['<div class="fs-field fs-float">', ['fs-field', 'fs-float']],
    ['.fs-grid.fs-small\n  %p.fs-hint', ['fs-grid', 'fs-hint', 'fs-small']],
    ['<a class:fs-danger={bad} [class.fs-quiet]="calm">', ['fs-danger', 'fs-quiet']],
    ['"a\\nfs-grid", "class%3D%22fs-hint", "fs&#45;wide"', ['fs-grid', 'fs-hint', 'fs-wide']],
    ['<FORM DATA-FS-MARK="none">', ['data-fs-mark']],
    ['form_with data: { fs_mark: "optional", "fs-validate": "eager" }', ['data-fs-mark', 'data-fs-validate']],
    ['form.dataset.fsMark = kind; styles.fsVisuallyHidden', ['data-fs-mark', 'fs-visually-hidden']],
    ['new { data_fs_gate = "block" }', ['data-fs-gate']],
    [utf16, ['fs-hint']],
    [Buffer.from(utf16).swap16(), ['fs-hint']],
    [Buffer.from('<p title="d\u00E9j\u00E0" class="fs-hint">', 'latin1'), ['fs-hint']],
    ['`fs-in${kind}`', NAMES.filter((name) => name.startsWith('fs-in'))],
    ['data-fs-{{ name }}', NAMES.filter((name) => name.startsWith('data-'))],
    ...['`fs-${kind}`', 'class="fs-{{ kind }}"', '"fs-" + kind', 'fs-<%= kind %>', '"fs-#{kind}"', '"fs-%s"', '"a\\nfs-$kind"', 'dataset[`fs${name}`]'].map((text) => [text, NAMES]),
    ['import fs from "fs"; import "fs-extra"; `prefs-${id}`; var(--fs-${token}); <p class="fs-1 fs-fieldset">', []],
  ] as [string | Buffer, string[]][]) {
    expect.soft(namesIn(await prunedFor(scratch, template, ALL_NAMES)), String(template)).toEqual(names.toSorted());
  }
  expect(namesIn(await prunedFor(scratch, '', ALL_NAMES, ['fs-danger', 'data-fs-mark']))).toEqual(['data-fs-mark', 'fs-danger']);
});

test('a page\'s own selectors keep their meaning and their specificity, and other names are left alone', async ({ scratch }) => {
  const weightOf = (selector: string) => selectorSpecificity(parser().astSync(selector).first);
  for (const [selector, left = selector] of [
    ['a:where(.fs-grid, .fs-field)', 'a:where(.fs-field)'],
    ['a:is(.fs-grid, .mine)', 'a:is(.mine)'],
    ['a:is(.fs-grid, b)', 'a:is(b,.fs-grid)'],
    ['a:not(.fs-grid)'],
    ['a:where(:not(.fs-grid, .fs-grid *))', 'a'],
    [':where(:not(.fs-grid)) > :where(:not([data-fs-mark]))::before', '* > ::before'],
    ['a:where(:has(> :not(.fs-grid), + .fs-grid))', 'a:where(:has(> *))'],
    ['a:where(:nth-child(2n + 1 of .fs-grid, b))', 'a:where(:nth-child(2n + 1 of b))'],
    ['a:where(:nth-last-child(1 of :not(.fs-grid)))', 'a:where(:nth-last-child(1))'],
    ['a:where([title="a .fs-grid"], [type="a"i], .fs-grid)', 'a:where([title="a .fs-grid"],[type="a"i])'],
    ['.fs-1, .fs-mask, .prefs-grid, [data-fs-other], [class^="fs-"], .md\\:fs-grid'],
  ]) {
    const kept = (await prunedFor(scratch, 'fs-field', `${selector} {}`)).replace(' {}', '');
    expect.soft([kept, weightOf(kept)]).toEqual([left, weightOf(selector)]);
  }
  const never = ['.fs-grid > a', 'a:has(.fs-grid)', 'a:not(:where(:not(.fs-grid))):is(.fs-grid)', 'a:where(:not(:not(.fs-grid)))', 'a:nth-child(1 of .fs-grid)', '[data-fs-mark~="none" i] a'];
  expect(await prunedFor(scratch, '', `@layer a{@media print{${never}{}}}@media print{}.fs-grid,b{& i{}}`)).toBe('@layer a{}@media print{}.fs-grid,b{& i{}}');
});

test('content takes globs, folders and exclusions, reads node_modules only if asked, and tells a watcher what it read', async ({ scratch }) => {
  await write(scratch, {
    'app/a.html': 'fs-grid',
    'app/(shop)/[id]/b.tsx': 'fs-hint',
    'app/old/c.html': 'fs-wide',
    'app/node_modules/kit/d.html': 'fs-cards',
  });
  const within = (pattern: string): string => pattern.replace(/^!?/, (start) => `${start}${scratch}/`);
  const found = async (...content: string[]): Promise<string[]> => namesIn((await run(ALL_NAMES, { content: content.map(within) })).css);
  expect(await found('**/*.{html,tsx}')).toEqual(['fs-grid', 'fs-hint', 'fs-wide']);
  expect(await found('app', '!app/old')).toEqual(['fs-grid', 'fs-hint']);
  expect(await found('app/(shop)/[id]/*.tsx')).toEqual(['fs-hint']);
  expect(await found('app/node_modules/kit/*.html')).toEqual(['fs-cards']);
  expect(await found('**/node_modules/kit/*')).toEqual(['fs-cards']);
  expect(namesIn((await run(ALL_NAMES, { content: `${path.relative('.', scratch)}/**/*.html` })).css)).toEqual(['fs-grid', 'fs-wide']);

  expect((await run(ALL_NAMES, { content: [within('app/*.html')] })).messages).toMatchObject([
    { type: 'dependency', file: path.join(scratch, 'app/a.html') },
    { type: 'dir-dependency', dir: path.join(scratch, 'app'), glob: '*.html' },
  ]);
  // So that a template's change does not rebuild every other stylesheet.
  expect((await run('a {}', { content: [within('app/*.html')] })).messages).toEqual([]);
});

test('one plugin sees a template change between two builds', async ({ scratch }) => {
  const processor = postcss([formsheet({ content: [scratch] })]);
  for (const [file, text, names] of [['a.html', 'fs-grid', ['fs-grid']], ['a.html', 'fs-hint', ['fs-hint']], ['new/b.html', 'fs-wide', ['fs-hint', 'fs-wide']]] as const) {
    await write(scratch, { [file]: text });
    expect(namesIn((await processor.process(ALL_NAMES, { from: 'main.css' })).css)).toEqual(names);
  }
});

test('wrong options are errors that name their cause, and an import that is not inlined is a warning', async () => {
  const content = [path.join(PROJECT, 'README.md')];
  for (const [options, message] of [
    [undefined, '"content" must name the files'],
    [{ content: [] }, '"content" must name the files'],
    [content, 'must be an object'],
    [{ content: [/html/] }, '"content" must be a list of strings'],
    [{ content, safelist: [] }, 'no option "safelist"'],
    [{ content: [...content, 'tempaltes/*.html'] }, '"tempaltes/*.html", which matches no file'],
    [{ content, keep: ['fs-dangre'] }, '"fs-dangre", which is no class or attribute'],
    [{ content, keep: ['.fs-danger'] }, 'Write "fs-danger"'],
  ] as [unknown, string][]) {
    await expect(run('a {}', options), message).rejects.toThrow(message);
  }
  expect((await run('@import "formsheet";', { content })).warnings().join()).toContain('postcss-import');
});
