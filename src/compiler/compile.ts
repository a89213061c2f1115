import postcss from 'postcss';
import type { AcceptedPlugin, Root } from 'postcss';
import { costs } from './passes/costs.ts';
import { flatten } from './passes/flatten.ts';
import { guard } from './passes/guard.ts';
import { tidy } from './passes/tidy.ts';
import { uniqueNames } from './passes/unique-names.ts';

type Config = (context: { env?: string }) => { plugins: AcceptedPlugin[] };

// By URL, because the config is plain JavaScript and has no types to import.
const config: Config = (await import(new URL('../../postcss.config.js', import.meta.url).href)).default;

/** Runs plugins on a copy. The nodes remember their source files, for source maps and errors. */
export async function transform(root: Root, ...plugins: AcceptedPlugin[]): Promise<Root> {
  const result = await postcss(plugins).process(root.clone(), { from: root.source?.input.file });
  const [warning] = result.warnings();
  if (warning) throw warning.node?.error(warning.text) ?? new Error(warning.text);
  return result.root;
}

/** One source file, with its imports, as plain CSS. */
export function resolve(css: string, from: string): Promise<Root> {
  // The names are checked once the first plugin has brought in the imports.
  return transform(postcss.parse(css, { from }), ...config({}).plugins.toSpliced(1, 0, uniqueNames()));
}

/** The same, with flat specificity. */
export async function compile(css: string, from: string): Promise<Root> {
  return transform(await resolve(css, from), guard(), flatten(), costs(), tidy());
}

export function minify(root: Root): Promise<Root> {
  return transform(root, ...config({ env: 'minify' }).plugins);
}
