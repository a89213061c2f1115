import type { Plugin } from 'postcss';
import type { Selector } from 'postcss-selector-parser';
import { isKeyframe, isPseudo, parseSelectors } from './selectors.ts';

const hasCombinator = (selector: Selector): boolean => selector.some((node) => node.type === 'combinator');

/** `:is(a, b):c` as `a:c` and `b:c`, unless it already has a name that the browser can file it under. */
function alternatives(selector: Selector): string[] {
  const [first, ...rest] = selector.nodes;
  if (!isPseudo(first, ':is') || first.some(hasCombinator) || rest.some((node) => node.type !== 'pseudo')) return [String(selector)];
  return first.nodes.flatMap((choice) => parseSelectors(String(choice) + rest.join('')).flatMap(alternatives));
}

/**
 * `:where(a, b)` to `:where(a), :where(b)`. Browsers file a rule under its tag,
 * class or attribute, and try one with a list on every element of the page. A
 * selector with an ancestor is left alone, since the ancestor already rules it out.
 */
export function spread(): Plugin {
  return {
    postcssPlugin: 'formsheet-spread',
    OnceExit(root) {
      root.walkRules((rule) => {
        if (isKeyframe(rule)) return;
        rule.selectors = parseSelectors(rule.selector).flatMap((selector) => {
          const [subject, ...rest] = selector.nodes;
          if (hasCombinator(selector) || !isPseudo(subject, ':where')) return [String(selector)];
          return subject.nodes.flatMap(alternatives).map((choice) => `:where(${choice})${rest.join('')}`);
        });
      });
    },
  };
}
