import { readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { Site } from '../../tools/driver/site.ts';
import { expect } from '../harness/test.ts';
import { read } from '../support/samples.ts';
import { copyProject, install, run, test } from './workspace.ts';

const HEIGHT: number = JSON.parse(read('dist/tokens.json')).base.height.$value.value;

async function heightOfAnInput(form, folder: string): Promise<number> {
  await writeFile(path.join(folder, 'index.html'), '<!doctype html><link rel="stylesheet" href="node_modules/formsheet/dist/formsheet.min.css"><input>');
  await form.visit(pathToFileURL(path.join(folder, 'index.html')).href);
  return (await form.get('input').box()).height;
}

async function installed(folder: string): Promise<string[]> {
  return Object.keys(JSON.parse(await readFile(path.join(folder, 'package-lock.json'), 'utf8')).packages);
}

test('the packed package installs with no dependency, styles a page, and publint is clean', async ({ form, consumer }) => {
  expect(await heightOfAnInput(form, consumer)).toBeCloseTo(HEIGHT, 1);
  expect(await installed(consumer)).toEqual(['', 'node_modules/formsheet']);
  expect((await publint({ pkgDir: path.join(consumer, 'node_modules/formsheet'), pack: false, strict: true })).messages).toEqual([]);
});

test('npm has no install script to warn of in the packed package', async ({ consumer, scratch }) => {
  const { dependencies } = JSON.parse(await readFile(path.join(consumer, 'package.json'), 'utf8'));
  await writeFile(path.join(scratch, 'package.json'), '{}');
  const { stderr } = await run(scratch, 'npm', 'install', '--no-audit', '--no-fund', path.resolve(consumer, dependencies.formsheet.replace('file:', '')));
  expect(stderr).not.toContain('formsheet');
});

test('a git URL builds as it installs, brings no dependency, and styles a page', { tag: '@slow' }, async ({ form, scratch }) => {
  test.setTimeout(300_000);
  const repository = await copyProject(path.join(scratch, 'repository'));
  await rm(path.join(repository, 'node_modules'));
  for (const command of ['init', 'add .', '-c user.name=Test -c user.email=test@example.com commit -m Test']) await run(repository, 'git', ...command.split(' '));
  const app = await install(path.join(scratch, 'app'), `git+${pathToFileURL(repository)}`);
  expect(await heightOfAnInput(form, app)).toBeCloseTo(HEIGHT, 1);
  expect(await installed(app)).toEqual(['', 'node_modules/formsheet']);
});

test('npm pack works in a fresh clone, and leaves its package.json as it was', { tag: '@slow' }, async ({ form, scratch }) => {
  test.setTimeout(300_000);
  const clone = await copyProject(path.join(scratch, 'clone'));
  await rm(path.join(clone, 'node_modules'));
  const { stdout } = await run(clone, 'npm', 'pack', '--silent');
  expect(await readFile(path.join(clone, 'package.json'), 'utf8')).toBe(read('package.json'));
  expect(await heightOfAnInput(form, await install(path.join(scratch, 'app'), path.join(clone, stdout.trim())))).toBeCloseTo(HEIGHT, 1);
});

test('the file loads from a second origin with its integrity hash, and not with another', async ({ form, consumer }) => {
  const packed = (file) => readFile(path.join(consumer, 'node_modules/formsheet/dist', file));
  const hashes = JSON.parse(String(await packed('integrity.json')));
  const cdn = await new Site().start();
  const href = cdn.origin + cdn.publish('.css', await packed('formsheet.min.css'));
  const height = async (file) => (await (await form.open('<input>', { sheets: [], head: `<link rel="stylesheet" href="${href}" integrity="${hashes[file]}" crossorigin="anonymous">` })).box()).height;
  expect(await height('formsheet.min.css')).toBeCloseTo(HEIGHT, 1);
  expect(await height('formsheet.css')).toBeLessThan(HEIGHT * 0.75);
  cdn.stop();
});
