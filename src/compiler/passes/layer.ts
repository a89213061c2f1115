import type { Plugin } from 'postcss';

/** Moves the whole sheet into `@layer formsheet`. */
export function layer(): Plugin {
  return {
    postcssPlugin: 'formsheet-layer',
    OnceExit(root, { AtRule }) {
      const wrapper = new AtRule({ name: 'layer', params: 'formsheet', source: root.source });
      wrapper.append(root.nodes);
      root.append(wrapper);
    },
  };
}
