import type { Plugin } from 'postcss';

/** Drops the comments, whose rules have been rewritten, and the uneven indents that nesting leaves. */
export function tidy(): Plugin {
  return {
    postcssPlugin: 'formsheet-tidy',
    OnceExit(root) {
      root.walkComments((comment) => void comment.remove());
      root.walkRules((rule) => void (rule.nodes.length === 0 && rule.remove()));
      root.walk((node) => {
        let indent = '';
        for (let parent = node.parent; parent && parent.type !== 'root'; parent = parent.parent as typeof parent) indent += '  ';
        if (node.type === 'decl') {
          node.raws = { before: `\n${indent}`, between: ': ' };
          node.value = node.value.trim().replaceAll(/\s*\n\s*/g, ' ');
        } else if (node.type !== 'comment') {
          const gap = node === root.first ? '' : node.prev() ? '\n\n' : '\n';
          node.raws = { before: gap + indent, between: ' ', after: `\n${indent}`, semicolon: true };
          if (node.type === 'rule') node.selector = node.selectors.join(`,\n${indent}`);
        }
      });
      root.raws.after = '\n';
    },
  };
}
