import postcss from 'postcss';
import type { ChildNode, Declaration, Plugin, Root, Rule } from 'postcss';
import type { Selector } from 'postcss-selector-parser';
import { parseSelectors, searches, splitSubject } from '../passes/selectors.ts';
import { simplify } from '../passes/simplify.ts';
import { hosts, plainPart, selfHosted } from './hosts.ts';
import type { Hosts } from './hosts.ts';

const EXEMPT = '.fs-off,.fs-off *,[hidden],[hidden] *';

/** Every rule has the weight of one id, so that it beats the library and the page, and the later of two wins. */
const weighted = (selector: string): string => `:where(${selector}):not(#fs-debug)`;

const declare = (prop: string, value: string): Declaration => postcss.decl({ prop, value });

const plainRule = (selectors: string[], ...nodes: Declaration[]): Rule => postcss.rule({ selector: weighted(selectors.join(',')) }).append(nodes);

/** The value of the last of these properties that has one. */
const lastOf = (names: string[], fallback?: string): string => names.reduce((rest, name) => `var(${name}${rest && `, ${rest}`})`, fallback ?? '');

/** Takes a rule out of the sheet, and returns a maker of copies that have another selector. */
function template(root: Root, name: string): (selector: string, ...more: ChildNode[]) => Rule {
  const rule = root.nodes.find((node): node is Rule => node.type === 'rule' && node.selector === `[${name}]`);
  if (!rule) throw root.error(`The debug sheet needs a rule for [${name}].`);
  rule.remove();
  return (selector, ...more) => rule.clone({ selector }).prepend(more);
}

function selectorsOf(rule: Rule): Selector[] {
  const selectors = parseSelectors(rule.selectors.map((selector) => `${selector}:not(${EXEMPT})`).join(',')).map(simplify);
  if (selectors.some(({ nodes }) => (splitSubject(nodes)[0].at(-1)?.value ?? ' ') !== ' ')) throw rule.error('Write the selector of a mistake as `element` or `ancestor element`.');
  return selectors;
}

const dependsOnAncestor = ({ nodes }: Selector): boolean => splitSubject(nodes)[0].some(searches);

/** The parts of `a:has(b) c`, which as one selector would make every change in the page restyle many `c`s. */
interface Handover {
  /** Each `a`, which forgets what an outer one has learnt. */
  ancestor: string;
  /** `a:has(b):has(c)`, which shows the note and hands the verdict down. */
  owner: string;
  /** `a c`, which takes it. */
  suspect: string;
}

function handover({ nodes }: Selector): Handover {
  const [context, subject] = splitSubject(nodes);
  const [outer, last] = splitSubject(context.slice(0, -1));
  const ancestor = outer.join('') + plainPart(last);
  return { ancestor, owner: `${context.slice(0, -1).join('')}:has(${subject.join('')})`, suspect: `${ancestor} ${subject.join('')}` };
}

/** Gives each rule that sets `--fs-problem` its outline, and the rules that show its sentence. */
export function notes(): Plugin {
  return {
    postcssPlugin: 'formsheet-notes',
    OnceExit(root) {
      const [mistake, suspect, row, note] = [template(root, 'mistake'), template(root, 'suspect'), template(root, 'row'), template(root, 'note')];
      const problems: Declaration[] = [];
      root.walkDecls('--fs-problem', (problem) => void (problem.value !== 'initial' && problems.push(problem)));
      const start = problems[0]?.parent?.prev();
      const handed: { index: number; suspects: string[] }[] = [];

      for (const [index, problem] of problems.entries()) {
        const rule = problem.parent as Rule;
        const selectors = selectorsOf(rule);
        const show = (places: Hosts[]): Rule[] => {
          const all = (kind: keyof Hosts): string[] => places.flatMap((place) => place[kind]);
          const sides = (['before', 'after'] as const).filter((side) => all(side).length > 0).map((side) => `${weighted(all(side).join(','))}::${side}`);
          const rows = all('rows').length > 0 ? [row(weighted(all('rows').join(',')))] : [];
          return [...rows, note(sides.join(','), declare(`--_fs-note-${index}`, `${problem.value.trim()} "\\a"`))];
        };
        if (!selectors.some(dependsOnAncestor)) {
          rule.replaceWith(mistake(weighted(selectors.join(',')), problem.clone()), ...show(selectors.map(hosts)));
          continue;
        }
        const parts = selectors.map(handover);
        const each = (kind: keyof Handover): string[] => parts.map((part) => part[kind]);
        const [sentence, line] = [`--_fs-handed-${index}`, `--_fs-handed-line-${index}`];
        handed.push({ index, suspects: each('suspect') });
        rule.replaceWith(
          plainRule(each('ancestor'), declare(sentence, 'initial'), declare(line, 'initial')),
          plainRule(each('owner'), declare(sentence, problem.value), declare(line, 'dashed')),
          plainRule(each('suspect'), declare(`--_fs-taken-${index}`, `var(${sentence})`), declare(`--_fs-taken-line-${index}`, `var(${line})`)),
          ...show(each('owner').map(selfHosted)),
        );
      }

      const suspects = weighted(handed.flatMap((each) => each.suspects).join(','));
      const taken = (name: string): string[] => handed.map(({ index }) => `--_fs-${name}-${index}`);
      // Before the other mistakes, so that a verdict that was not handed down does not undo theirs.
      start?.after([
        postcss.rule({ selector: suspects }).append(declare('--fs-problem', lastOf(taken('taken')))),
        suspect(`${suspects}:where(:not(:focus-visible))`, declare('--_fs-suspect-line', lastOf(taken('taken-line'), 'none'))),
      ]);
      // One host may show several sentences, so each has a property of its own.
      root.append(postcss.rule({ selector: '::before,::after' }).append(declare('--_fs-notes', problems.map((_, index) => `var(--_fs-note-${index}, "")`).join(' '))));
    },
  };
}
