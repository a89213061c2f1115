/** Empties each partial in turn, and reports any whose absence no rendering test notices. Arguments narrow the partials by name. */
import { spawnSync } from 'node:child_process';
import { cp, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { JSONReport, JSONReportSpec, JSONReportSuite } from '@playwright/test/reporter';
import { outputs } from '../../src/compiler/build.ts';
import { replaceFolder } from '../../src/compiler/write.ts';
import { chosenEngines } from '../driver/browsers.ts';

const SOURCE = path.resolve('src/css');

/** Every engine, because some rules are there for one alone. */
const PROJECTS = [...chosenEngines(), 'emulated'].map((name) => `--project=${name}`);

/** Baselines are left out, because they would notice anything. An assertion must. */
const TESTS = ['playwright', 'test', ...PROJECTS, '--ignore-snapshots', '--max-failures=1', '--reporter=json'];

const specsIn = (suite: JSONReportSuite): JSONReportSpec[] => suite.specs.concat((suite.suites ?? []).flatMap(specsIn));

/** The title of a test that fails against this build, among those whose file or title matches. */
function failingTest(dist: string, pattern: string): string | undefined {
  const { stdout } = spawnSync('npx', [...TESTS, '--pass-with-no-tests', '--grep', pattern], { env: { ...process.env, FORMSHEET_DIST: dist }, encoding: 'utf8', maxBuffer: 1e9 });
  const { suites, errors }: JSONReport = JSON.parse(stdout);
  // A spec's own `ok` speaks only for its first engine.
  const failed = suites.flatMap(specsIn).find(({ tests }) => tests.some(({ status }) => status === 'unexpected'));
  if (!failed && errors.length > 0) throw new Error(`The tests could not run:\n${errors.map(({ message }) => message).join('\n')}`);
  return failed?.title;
}

async function buildWithout(folder: string, partial?: string): Promise<string> {
  const source = path.join(folder, 'src/css');
  await cp(SOURCE, source, { recursive: true });
  if (partial) await writeFile(path.join(source, partial), '/* Left out. */');
  await replaceFolder(path.join(folder, 'dist'), await outputs(source));
  return path.join(folder, 'dist');
}

const wanted = process.argv.slice(2);
const partials = (await readdir(SOURCE, { recursive: true }))
  .filter((file) => file.endsWith('.css') && !/^(formsheet|definitions)/.test(file))
  .filter((file) => wanted.length === 0 || wanted.some((name) => file.includes(name)));

const folder = await mkdtemp(path.join(tmpdir(), 'formsheet-'));
try {
  const broken = failingTest(await buildWithout(folder), '.');
  if (broken) throw new Error(`A test fails with nothing left out: ${broken}`);
  for (const partial of partials) {
    const dist = await buildWithout(folder, partial);
    // Tests that name the partial come first, because they usually fail within seconds.
    const noticed = failingTest(dist, path.basename(partial, '.css').replace('-', '.')) ?? failingTest(dist, '.');
    console.log(`${partial.padEnd(28)}${noticed ?? 'NO TEST NOTICES'}`);
    if (!noticed) process.exitCode = 1;
  }
} finally {
  await rm(folder, { recursive: true });
}
