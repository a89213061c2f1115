/** The PostCSS plugin as one file with its libraries inside, so that the package needs no dependency. */
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'vite';
import type { MarkupNames } from './custom-data.ts';

const PLUGIN = path.resolve(import.meta.dirname, '../../plugin');

const LICENCES = 'postcss.licenses.md';

/** CommonJS, which both `import` and `require` can load. Next.js and postcss-cli load a plugin by its name with the latter. */
export async function postcssPlugin({ classes, attributes }: MarkupNames): Promise<[string, string][]> {
  const environment = process.env.NODE_ENV;
  const bundles = await build({
    root: PLUGIN,
    configFile: false,
    logLevel: 'warn',
    css: { postcss: {} },
    define: { FORMSHEET_NAMES: JSON.stringify([...classes, ...attributes].map(({ name }) => name)) },
    ssr: { noExternal: true },
    build: {
      ssr: 'index.ts',
      ssrEmitAssets: true,
      target: 'node20',
      write: false,
      license: { fileName: LICENCES },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        experimental: { attachDebugInfo: 'none' },
        output: {
          format: 'cjs',
          exports: 'default',
          entryFileNames: 'postcss.cjs',
          postBanner: `/*! Formsheet's PostCSS plugin. The licences of the libraries inside are in ${LICENCES}. */`,
          // Only local names. Tools that read the file as text would take a library's own `exports.default` for the plugin's.
          minify: { mangle: { toplevel: false }, compress: false, codegen: { removeWhitespace: false } },
        },
      },
    },
  });
  // Vite sets it for the whole process, which may be the site's development server.
  if (environment === undefined) delete process.env.NODE_ENV;
  const files = [bundles].flat().flatMap((bundle) => ('output' in bundle ? bundle.output : []));
  return [
    ...files.map((file): [string, string] => [file.fileName, file.type === 'chunk' ? file.code : String(file.source)]),
    ['postcss.d.cts', await readFile(path.join(PLUGIN, 'postcss.d.cts'), 'utf8')],
  ];
}
