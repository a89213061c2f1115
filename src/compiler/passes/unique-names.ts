import type { Plugin } from 'postcss';

/** Refuses a second selector or mixin of one name, which would silently replace the first in every partial. */
export function uniqueNames(): Plugin {
  return {
    postcssPlugin: 'formsheet-unique-names',
    Once(root) {
      const files = new Map<string, string | undefined>();
      root.walkAtRules(/^(custom-selector|define-mixin)$/, (definition) => {
        const [name = ''] = definition.params.split(/\s/);
        if (files.has(name)) throw definition.error(`${name} is already defined in ${files.get(name)}`);
        files.set(name, definition.source?.input.file);
      });
    },
  };
}
