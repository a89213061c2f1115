import { appendFile, cp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import postcss from 'postcss';
import { compile } from '../../src/compiler/compile.ts';
import { DIST, PROJECT } from '../../tools/driver/site.ts';
import { expect } from '../harness/test.ts';
import { copyProject, run, test } from './workspace.ts';

async function contents(folder: string): Promise<Record<string, string>> {
  const files = (await readdir(folder, { recursive: true })).filter((file) => path.extname(file));
  return Object.fromEntries(await Promise.all(files.map(async (file) => [file, await readFile(path.join(folder, file), 'utf8')])));
}

test('every built stylesheet is flat ASCII, with no request and no !important', async () => {
  const sheets = Object.entries(await contents(DIST)).filter(([file]) => file.endsWith('.css'));
  expect(sheets.length).toBeGreaterThan(50);
  for (const [file, css] of sheets) {
    expect(file.startsWith('parts/') ? css.replaceAll(/^@import "\.[\w./-]+";$/gm, '') : css, file).not.toMatch(/[^\n -~]|url\(|@import|@custom-selector|@mixin|:--|&|!important/);
    const nested: string[] = [];
    postcss.parse(css).walkRules((rule) => void (rule.every((node) => node.type === 'decl') || nested.push(rule.selector)));
    expect(nested, file).toEqual([]);
  }
});

test('each bundle has a source map that leads to the partials', async () => {
  const built = await contents(DIST);
  for (const file of Object.keys(built).filter((name) => /^formsheet(?!\.debug).*css$/.test(name))) {
    // Django's collectstatic fails on this comment unless the map is copied too.
    expect(/sourceMappingURL=(\S+)/.exec(built[file])?.[1], file).toBe(file.endsWith('.min.css') ? undefined : `${file}.map`);
    const { sources, sourcesContent } = JSON.parse(built[`${file}.map`]);
    expect(sourcesContent[sources.indexOf('../src/css/controls/choice.css')], file).toBe(await readFile(path.join(PROJECT, 'src/css/controls/choice.css'), 'utf8'));
  }
});

for (const [fault, css, message] of [
  ['a broken partial', 'input { color: red', (lines) => `controls/switch.css:${lines}:1: Unclosed block`],
  ['a name that is taken', '@custom-selector :--choice select;', (lines) => `controls/switch.css:${lines}:1: :--choice is already defined in`],
  ['a bundle over its budget', `input { --_fs-noise: "${randomBytes(30_000).toString('hex')}" }`, () => 'over its budget'],
]) {
  test(`${fault} fails the build with its cause, and leaves dist/ whole`, async ({ scratch }) => {
    await copyProject(scratch);
    // One partial makes the point, and builds far sooner than all of them.
    for (const folder of ['adapters', 'flow', 'layout', 'patterns', 'structure', 'released']) await rm(path.join(scratch, 'src/css', folder), { recursive: true });
    for (const entry of ['', '.core', '.controls', '.classes']) await writeFile(path.join(scratch, `src/css/formsheet${entry}.css`), '@import "tokens.css"; @import "controls/switch.css";');
    await cp(DIST, path.join(scratch, 'dist'), { recursive: true });
    const partial = path.join(scratch, 'src/css/controls/switch.css');
    const lines = (await readFile(partial, 'utf8')).split('\n').length;
    await appendFile(partial, css);
    await expect(run(scratch, 'npm', 'run', 'build')).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining(message(lines)) });
    expect(await contents(path.join(scratch, 'dist'))).toEqual(await contents(DIST));
  });
}

test('a list inside :has() is spelled out only where that keeps its meaning', async () => {
  const built = String(await compile('a:has(+ :is(b, i)), a:has(+ .x:is(b, i)) { color: red }', path.join(PROJECT, 'src/css/new.css')));
  expect([built.includes(':has(+b,+i)'), built.includes(':has(+.x:is(b,i))')]).toEqual([true, true]);
});

test('a selector is copied once for each key, without the tests that the key settles', async () => {
  const copies = async (selector: string): Promise<string[]> => (await compile(`${selector} { --_fs-a: 1 }`, path.join(PROJECT, 'src/css/new.css'))).first.selectors;
  expect(await copies(':is(a:hover, a:focus, b):not(b.x, i)')).toEqual(['a:where(:is(:hover,:focus))', 'b:where(:not(.x))']);
  expect(await copies(':is(input, select):not([type="hidden"])')).toEqual(['input:where(:not([type="hidden"]))', 'select']);
  expect(await copies(':where(.a, .b) > :hover')).toEqual([':where(.a) > :where(:hover):not(head)', ':where(.b) > :where(:hover):not(head)']);
  expect(await copies(':where(.a) > :has(b)')).toEqual([':where(.a) :where(:is(.a>*):has(b)):not(head)']);
});

test('source that would break a promise or silently do nothing is refused, with its line', async () => {
  for (const [css, reason] of [
    ['a { content: "\u2713" }', 'ASCII'],
    ['a { background: URL(a.png) }', 'url()'],
    [':--nothing { color: red }', ':--nothing'],
    ['a { @mixin nothing; }', 'nothing'],
    ['a:has(b:has(c)) { color: red }', ':has()'],
    ['@import "nothing.css";', 'nothing.css'],
    [':not(a) { color: red }', 'no key'],
    ['[class*="a"] { color: red }', 'no key'],
    ['div > :hover { color: red }', 'no key'],
    [':is(a, :empty) { color: red }', 'no key'],
    ['a:has(b) > i { color: red }', ':has() must sit'],
    ['i:not(form:has(b) *) { color: red }', ':has() must sit'],
    ['a:has(b) ~ i { color: red }', ':has() must sit'],
    ['a:has(b) + p i { color: red }', ':has() must sit'],
    ['a:has(b)::details-content { color: red }', ':has() must sit'],
    ['@exception mine { :not(a) { color: red } }', 'not one of the exceptions'],
    ['@exception parent-of-a-size { a:has(b) i { color: red } }', ':has() must sit'],
    ['@weight heavy { a { color: red } }', '@weight must be'],
  ]) {
    await expect(compile(`\n${css}`, path.join(PROJECT, 'src/css/new.css')), css).rejects.toMatchObject({ line: 2, message: expect.stringContaining(reason) });
  }
});
