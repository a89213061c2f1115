/** The stylesheet with parts taken away, to show how much tuning each part could win at most. */
import postcss from 'postcss';
import type { Rule } from 'postcss';

function withEachRule(css: string, change: (rule: Rule) => void): string {
  const root = postcss.parse(css);
  root.walkRules(change);
  return root.toString();
}

type Reductions = Record<string, (css: string) => string>;

const SHARED: Reductions = {
  'As shipped': (css) => css,
  'Without any rule that uses `:has()`': (css) => withEachRule(css, (rule) => void (rule.selector.includes(':has(') && rule.remove())),
};

export const SMALLER: Reductions = {
  ...SHARED,
  'Declarations alone': (css) => withEachRule(css, (rule) => void (rule.selector = 'a')),
};

export const FASTER: Reductions = {
  ...SHARED,
  'With messages overlapped in a flex row': (css) => `${css}.fs-errors{display:flex}[data-fs-when]{flex:0 0 100%;margin-inline-end:-100%}`,
  'With messages skipped while off screen': (css) => `${css}.fs-errors{content-visibility:auto}`,
  'With no room kept for messages': (css) => `${css}.fs-errors{display:block}[data-fs-when]{display:none}`,
};
