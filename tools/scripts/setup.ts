/**
 * Installs the packages that the site, the tools and the tests keep for themselves.
 * They are no workspaces, because an install from a git URL would download those too.
 */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const PACKAGES = ['demo', 'tools', 'tests'];

/** The benchmark's peers are installed only when they are named. */
const KNOWN = [...PACKAGES, 'tools/bench'];

function install(name: string): void {
  const folder = path.resolve(import.meta.dirname, '../..', name);
  const lock = createHash('sha256').update(readFileSync(path.join(folder, 'package-lock.json'))).digest('hex');
  const stamp = path.join(folder, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  console.log(`Installing the packages of ${name}/`);
  // A shell, because on Windows npm is a batch file. Peers such as Vite come from the root package.
  const { status } = spawnSync('npm ci --prefix . --include=dev --legacy-peer-deps --no-audit --no-fund', { cwd: folder, shell: true, stdio: 'inherit' });
  if (status !== 0) throw new Error(`npm could not install the packages of ${name}/.`);
  writeFileSync(stamp, lock);
}

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !KNOWN.includes(name));
if (unknown) throw new Error(`There is no package "${unknown}". They are ${KNOWN.join(', ')}.`);
for (const name of wanted.length > 0 ? wanted : PACKAGES) install(name);
