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
    expect(css, file).not.toMatch(/[^\n -~]|url\(|@import|@custom-selector|@mixin|:--|&|!important/);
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
    for (const folder of ['adapters', 'flow', 'layout', 'patterns', 'released']) await rm(path.join(scratch, 'src/css', folder), { recursive: true });
    for (const entry of ['', '.core', '.controls']) await writeFile(path.join(scratch, `src/css/formsheet${entry}.css`), '@import "tokens.css"; @import "controls/switch.css";');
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

test('source that would break a promise or silently do nothing is refused, with its line', async () => {
  for (const [css, reason] of [
    ['a { content: "\u2713" }', 'ASCII'],
    ['a { background: URL(a.png) }', 'url()'],
    [':--nothing { color: red }', ':--nothing'],
    ['a { @mixin nothing; }', 'nothing'],
    ['a:has(b:has(c)) { color: red }', ':has()'],
    ['@import "nothing.css";', 'nothing.css'],
  ]) {
    await expect(compile(`\n${css}`, path.join(PROJECT, 'src/css/new.css')), css).rejects.toMatchObject({ line: 2, message: expect.stringContaining(reason) });
  }
});
