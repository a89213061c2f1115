/**
 * What a package manager runs to get `dist/` from a clone: `prepare` as it installs, `prepack` and `postpack` around a tarball.
 * Plain JavaScript, because nothing may be installed yet.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const PREPARE = 'node src/package/lifecycle.js prepare';

/** @param {string} command */
function run(command) {
  // The flags of the outer command, such as --dry-run or --global, are not for this one.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_config_(dry_run|global|json|prefix|location)$/i.test(name)));
  // A shell, because on Windows npm is a batch file. The standard output stays free for the name of the tarball.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, process.stderr], env });
  if (status === 0) return;
  console.error(`Formsheet could not be built: "${command}" failed. It needs Node.js 20.19 or later, and npm.`);
  process.exit(1);
}

/** `npm pack` in a fresh clone, and Bun from a git URL, install none of the tools. */
function build() {
  const hasTools = existsSync('node_modules/tsx');
  if (!hasTools) run('npm ci --prefix . --include=dev --ignore-scripts --no-audit --no-fund');
  run('npm run --silent build');
  const isInUsersProject = process.cwd().split(path.sep).includes('node_modules');
  if (!hasTools && isInUsersProject) rmSync('node_modules', { recursive: true });
}

/** From a git URL npm runs `prepare` twice. */
function isBuilt() {
  if (!existsSync('dist')) return false;
  const inputs = ['package-lock.json', 'postcss.config.js', 'src', ...readdirSync('src', { recursive: true, encoding: 'utf8' }).map((file) => path.join('src', file))];
  return inputs.filter((file) => existsSync(file)).every((file) => statSync(file).mtimeMs < statSync('dist').mtimeMs);
}

/**
 * Yarn 1 builds from a git URL only if there is a `prepare` script. A tarball needs none, and npm would warn of it.
 * @param {string | undefined} script
 */
function setPrepare(script) {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  manifest.scripts.prepare = script;
  writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
}

const [step] = process.argv.slice(2);
if (step === 'prepare') {
  if (!isBuilt()) build();
} else if (step === 'prepack') {
  build();
  setPrepare(undefined);
} else if (step === 'postpack') {
  setPrepare(PREPARE);
} else {
  throw new Error(`There is no step "${step}". They are prepare, prepack and postpack.`);
}
