import type { Plugin } from 'postcss';
import { isKeyframe, isSetting, parseSelectors, splitPseudoElement } from './selectors.ts';

/** Confines every rule that paints to `.formsheet` and its inside, without changing its specificity. */
export function scope(): Plugin {
  return {
    postcssPlugin: 'formsheet-scope',
    OnceExit(root) {
      root.walkRules((rule) => {
        if (isKeyframe(rule)) return;
        rule.selectors = parseSelectors(rule.selector).map((selector) => {
          // Settings stay global, so that a token or a `dir` outside the scope still reaches it.
          if (isSetting(rule, selector)) return String(selector);
          const [element, pseudoElement] = splitPseudoElement(selector);
          return `${element.join('')}:where(.formsheet, .formsheet *)${pseudoElement}`;
        });
      });
    },
  };
}
