/** `formsheet/postcss`: removes the selectors that need a name of ours which no template has. */
import type { Plugin, Result, Root } from 'postcss';
import { findContent } from './content.ts';
import { namesIn } from './mentions.ts';
import { checkOptions } from './options.ts';
import type { Options } from './postcss.cjs';
import { prune } from './prune.ts';

/** Every class and `data-fs-*` attribute. The build fills it in. */
declare const FORMSHEET_NAMES: string[];

const NAMES = FORMSHEET_NAMES;

const PLUGIN = 'formsheet';

const hasOurNames = (root: Root): boolean => root.walkRules(/fs-/i, () => false) === false;

/** The plugin cannot see into an import, and would seem to do nothing. */
function warnOfImports(root: Root, result: Result): void {
  root.walkAtRules('import', (rule) => {
    if (/^(url\()?["']?formsheet["'/]/.test(rule.params)) rule.warn(result, 'This import was not inlined, so nothing was removed from it. Add postcss-import to the plugins.');
  });
}

function formsheet(options?: Options): Plugin {
  const { content, keep } = checkOptions(options, NAMES);
  let isChecked = false;
  return {
    postcssPlugin: PLUGIN,
    // On exit, so that imports and Tailwind have had their turn wherever this plugin is listed.
    OnceExit(root, { result }) {
      warnOfImports(root, result);
      // A bundler sends every stylesheet through. Of those that are not ours, only the first looks for content, to report a wrong pattern.
      const isOurs = hasOurNames(root);
      if (isChecked && !isOurs) return;
      const { files, folders } = findContent(content);
      isChecked = true;
      if (!isOurs) return;

      const message = { plugin: PLUGIN, parent: result.opts.from };
      for (const file of files) result.messages.push({ ...message, type: 'dependency', file });
      for (const folder of folders) result.messages.push({ ...message, type: 'dir-dependency', ...folder });
      const used = namesIn(files, NAMES);
      prune(root, new Set(NAMES.filter((name) => !used.has(name) && !keep.includes(name))));
    },
  };
}

formsheet.postcss = true as const;

export default formsheet;
