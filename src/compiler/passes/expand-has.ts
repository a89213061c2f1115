import type { Node, Selector } from 'postcss-selector-parser';
import { isPseudo, parseSelectors } from './selectors.ts';

const isPlainCompound = (selector: Selector): boolean => selector.every((node) => node.type !== 'pseudo' && node.type !== 'combinator');
const startsCompound = (node: Node): boolean => (node.prev()?.type ?? 'combinator') === 'combinator';

/** A tag can only be written first in its compound. */
const isPlainList = (node: Node): boolean =>
  isPseudo(node, ':is') && node.every((choice) => isPlainCompound(choice) && (choice.first.type !== 'tag' || startsCompound(node)));

/** Every way to spell a selector with one choice from each of its `:is()` lists. */
function spellings(selector: Selector): string[] {
  return selector.nodes.reduce(
    (starts: string[], node) => starts.flatMap((start) => (isPseudo(node, ':is') ? node.map((choice) => start + choice) : [start + node])),
    [''],
  );
}

/**
 * `:has(+ :is(a, b))` to `:has(+ a, + b)`. Chromium takes any pseudo-class inside
 * `:has()`, even `:is()`, to mean that the match can change with a control's
 * state, and then restyles every earlier sibling on each keystroke.
 */
export function expandHas(selector: Selector): void {
  selector.walkPseudos((pseudo) => {
    if (pseudo.value !== ':has') return;
    if (!pseudo.every((argument) => argument.every((node) => node.type !== 'pseudo' || isPlainList(node)))) return;
    const expanded = parseSelectors(pseudo.nodes.flatMap(spellings).join(','));
    pseudo.removeAll();
    for (const argument of expanded) pseudo.append(argument);
  });
}
