import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { DIST, PROJECT } from '../../tools/driver/site.ts';
import { test as base } from '../harness/test.ts';

const SOURCES = ['package.json', 'package-lock.json', 'postcss.config.js', '_index.scss', 'LICENSE', 'README.md', '.gitignore', 'src'];

export function run(cwd: string, command: string, ...args: string[]): Promise<{ stdout: string; stderr: string }> {
  // npm's variables would point a nested npm back at this checkout.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|FORCE_COLOR)/.test(name)));
  return promisify(execFile)(command, args, { cwd, env });
}

/** A copy of the project, which a test may edit or build without disturbing the others. */
export async function copyProject(folder: string, ...more: string[]): Promise<string> {
  const filter = (file: string): boolean => !['node_modules', 'dist'].includes(path.basename(file));
  for (const name of [...SOURCES, ...more]) await cp(path.join(PROJECT, name), path.join(folder, name), { recursive: true, filter });
  for (const name of ['', ...more]) {
    const packages = path.join(name, 'node_modules');
    if (existsSync(path.join(PROJECT, packages))) await symlink(path.join(PROJECT, packages), path.join(folder, packages));
  }
  return folder;
}

/** A user's project with Formsheet installed from a tarball or a URL. */
export async function install(folder: string, specifier: string): Promise<string> {
  await mkdir(folder);
  await writeFile(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier);
  return folder;
}

async function temporary(use: (folder: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(path.join(tmpdir(), 'formsheet-'));
  await use(folder);
  await rm(folder, { recursive: true });
}

export const test = base.extend<{ scratch: string }, { consumer: string }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  scratch: ({}, use) => temporary(use),
  /** A folder outside the checkout, with the packed package installed. */
  consumer: [
    // oxlint-disable-next-line no-empty-pattern
    ({}, use) =>
      temporary(async (folder) => {
        const source = await copyProject(path.join(folder, 'source'));
        // It packs the build that is under test, and does not make it again. A slow test packs a fresh clone.
        await cp(DIST, path.join(source, 'dist'), { recursive: true });
        const manifest = JSON.parse(await readFile(path.join(source, 'package.json'), 'utf8'));
        await writeFile(path.join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: { ...manifest.scripts, build: 'exit 0' } }));
        await run(source, 'npm', 'pack', '--pack-destination', folder);
        await use(await install(path.join(folder, 'app'), path.join(folder, `formsheet-${manifest.version}.tgz`)));
      }),
    { scope: 'worker', timeout: 120_000 },
  ],
});
