import { mkdtemp, symlink, writeFile } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import path from 'node:path';
import tailwindcss from '@tailwindcss/vite';
import postcss from 'postcss';
import postcssImport from 'postcss-import';
import { build, createLogger } from 'vite';
import { PROJECT } from '../../tools/driver/site.ts';

/** Each compiles a stylesheet in the user's folder as that tool does, and takes any warning for a failure. */

export async function withSass(version: string, folder: string, source: string): Promise<string> {
  const sass = await import(version);
  const file = path.join(await mkdtemp(path.join(folder, 'sass-')), 'main.scss');
  await writeFile(file, source);
  const warnings: string[] = [];
  const lookup = source.includes('pkg:') ? { importers: [new sass.NodePackageImporter(folder)] } : { loadPaths: [path.join(folder, 'node_modules')] };
  const { css } = sass.compile(file, { ...lookup, logger: { warn: (message) => warnings.push(message) } });
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
  return css;
}

export async function withPostcss(folder: string, source: string, ...plugins: postcss.AcceptedPlugin[]): Promise<string> {
  const result = await postcss([postcssImport(), ...plugins]).process(source, { from: path.join(folder, 'main.css') });
  if (result.warnings().length > 0) throw new Error(result.warnings().join('\n'));
  return result.css;
}

export async function withVite(folder: string, source: string, { entry = 'main.css', html = '', minify = true, postcssPlugins = [] as postcss.AcceptedPlugin[] } = {}): Promise<string> {
  const root = await mkdtemp(path.join(folder, 'vite-'));
  for (const name of ['node_modules/tailwindcss', 'node_modules/sass']) {
    if (!existsSync(path.join(folder, name))) await symlink(path.join(PROJECT, 'tests', name), path.join(folder, name));
  }
  await writeFile(path.join(root, entry), source);
  await writeFile(path.join(root, 'index.html'), (entry.endsWith('.js') ? `<script type="module" src="${entry}"></script>` : `<link rel="stylesheet" href="${entry}">`) + html);
  const warnings: string[] = [];
  const warn = (message) => void warnings.push(message);
  // That warning only says that the machine is busy.
  const checks = { bundlerTimings: false };
  const customLogger = { ...createLogger('silent'), warn, warnOnce: warn };
  const { output } = await build({ root, configFile: false, logLevel: 'warn', customLogger, plugins: source.includes('tailwindcss') ? [tailwindcss()] : [], css: { postcss: { plugins: postcssPlugins } }, build: { write: false, cssMinify: minify, rolldownOptions: { checks } } });
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
  return String(output.find(({ fileName }) => fileName.endsWith('.css')).source);
}
