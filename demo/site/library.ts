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
}

export function describeLibrary(built: Map<string, string>): Library {
  const minified = built.get('formsheet.min.css');
  if (!minified) throw new Error('The site needs dist/formsheet.min.css. Run npm run build.');
  const themes = [...built].flatMap(([file, css]) => {
    const name = /^themes\/([\w-]+)\.css$/.exec(file)?.[1];
    return name ? [[name, css] as const] : [];
  });
  return {
    version: JSON.parse(readProject('package.json')).version,
    css: minified.replace(/\n\/\*# sourceMappingURL.*/, ''),
    size: `${(brotliSize(minified) / 1000).toFixed(1)}&nbsp;kB`,
    themes: new Map(themes.toSorted(([first], [second]) => first.localeCompare(second))),
  };
}
