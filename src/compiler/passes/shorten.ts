import type { Plugin, Root } from 'postcss';

const PRIVATE_NAME = /--_fs-[a-z-]+/g;

export function privateNames(root: Root): Set<string> {
  return new Set(root.toString().match(PRIVATE_NAME));
}

/** A short name for each private property, except those that another file may rely on. */
export function shortNames(root: Root, keep: Set<string>): Map<string, string> {
  const names = [...privateNames(root)].filter((name) => !keep.has(name));
  return new Map(names.map((name, index) => [name, `--_fs${index.toString(36)}`]));
}

export function shorten(names: Map<string, string>): Plugin {
  const rename = (text: string): string => text.replaceAll(PRIVATE_NAME, (name) => names.get(name) ?? name);
  return {
    postcssPlugin: 'formsheet-shorten',
    OnceExit(root) {
      root.walkAtRules((atRule) => void (atRule.params = rename(atRule.params)));
      root.walkDecls((declaration) => {
        declaration.prop = rename(declaration.prop);
        declaration.value = rename(declaration.value);
        // The minifier leaves custom properties as they are.
        if (declaration.variable) declaration.value = declaration.value.replaceAll(/\b0\./g, '.');
      });
    },
  };
}
