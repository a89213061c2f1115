import type { Plugin } from 'postcss';

/** Stops the build, at the file and line, on source that would break a promise or silently do nothing. */
export function guard(): Plugin {
  return {
    postcssPlugin: 'formsheet-guard',
    OnceExit(root) {
      root.walk((node) => {
        if (node.type === 'comment') return;
        const text = node.type === 'rule' ? node.selector : node.type === 'decl' ? String(node) : node.params;
        if (/[^\s -~]/.test(text)) throw node.error('The stylesheet must be ASCII. Write this character as an escape.');
        if (/\burl\(/i.test(text)) throw node.error('The stylesheet must make no request, so url() is not allowed.');
        const unknown = node.type === 'rule' && /:--[\w-]+/.exec(text);
        if (unknown) throw node.error(`Unknown custom selector ${unknown[0]}`);
        if (node.type === 'atrule' && node.name === 'import') throw node.error(`Cannot inline @import ${text}`);
      });
    },
  };
}
