import { brotliSize } from '../../src/compiler/sizes.ts';
import { readProject } from './files.ts';

/** What the site knows of the build that it shows. */
export interface Library {
  version: string;
  css: string;
  /** After Brotli, such as "15.8 kB". */
  size: string;
  /** Each theme's CSS by its name. */
  themes: Map<string, string>;
  /** The stylesheets that the site gives away, by their paths under `dist/`. Each is the built file to the byte, so its hash holds. */
  downloads: Map<string, string>;
  /** Any built file, by its path under `dist/`. */
  file(name: string): string;
}

const DOWNLOAD = /^(?:formsheet.*\.(?:min|debug)|(?:themes|adapters)\/[\w-]+)\.css$/;

const stem = (name: string): string => name.replace(/(\.min)?\.css$/, '');

export const sizeOf = (css: string): string => `${(brotliSize(css) / 1000).toFixed(1)}&nbsp;kB`;

export function describeLibrary(built: Map<string, string>): Library {
  const file = (name: string): string => {
    const text = built.get(name);
    if (text === undefined) throw new Error(`The site needs dist/${name}. Run npm run build.`);
    return text;
  };
  const css = file('formsheet.min.css');
  const downloads = [...built].filter(([name]) => DOWNLOAD.test(name)).toSorted(([first], [second]) => stem(first).localeCompare(stem(second)));
  const themes = downloads.flatMap(([name, theme]) => (name.startsWith('themes/') ? [[stem(name).slice('themes/'.length), theme] as const] : []));
  return { version: JSON.parse(readProject('package.json')).version, css, size: sizeOf(css), themes: new Map(themes), downloads: new Map(downloads), file };
}
