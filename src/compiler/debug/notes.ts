import postcss from 'postcss';
import type { ChildNode, Declaration, Plugin, Root, Rule } from 'postcss';
import { parseSelectors } from '../passes/selectors.ts';
import { simplify } from '../passes/simplify.ts';
import { hosts } from './hosts.ts';
import type { Hosts } from './hosts.ts';

const EXEMPT = '.fs-off,.fs-off *,[hidden],[hidden] *';

/** Every rule has the weight of one id, so that it beats the library and the page, and the later of two wins. */
const weighted = (selector: string): string => `:where(${selector}):not(#fs-debug)`;

const slot = (index: number): string => `--_fs-note-${index}`;

/** Takes a rule out of the sheet, and returns a maker of copies that have another selector. */
function template(root: Root, name: string): (selector: string, ...more: ChildNode[]) => Rule {
  const rule = root.nodes.find((node): node is Rule => node.type === 'rule' && node.selector === `[${name}]`);
  if (!rule) throw root.error(`The debug sheet needs a rule for [${name}].`);
  rule.remove();
  return (selector, ...more) => rule.clone({ selector }).prepend(more);
}

/** Gives each rule that sets `--fs-problem` its outline, and the rules that show its sentence. */
export function notes(): Plugin {
  return {
    postcssPlugin: 'formsheet-notes',
    OnceExit(root) {
      const [mistake, row, note] = [template(root, 'mistake'), template(root, 'row'), template(root, 'note')];
      const problems: Declaration[] = [];
      root.walkDecls('--fs-problem', (problem) => void (problem.value !== 'initial' && problems.push(problem)));

      // One host may show several sentences, so each has a property of its own.
      const sentences = postcss.decl({ prop: '--_fs-notes', value: problems.map((_, index) => `var(${slot(index)}, "")`).join(' ') });
      for (const [index, problem] of problems.entries()) {
        const rule = problem.parent as Rule;
        const selectors = parseSelectors(rule.selectors.map((selector) => `${selector}:not(${EXEMPT})`).join(',')).map(simplify);
        const places = selectors.map(hosts);
        const all = (kind: keyof Hosts): string => weighted(places.flatMap((place) => place[kind]).join(','));
        const sentence = problem.clone({ prop: slot(index), value: `${problem.value} "\\a"` });
        rule.replaceWith(
          mistake(weighted(selectors.join(',')), problem.clone()),
          row(all('rows')),
          note(`${all('before')}::before,${all('after')}::after`, sentence, sentences.clone()),
        );
      }
    },
  };
}
