import { contrast } from '../../../../tools/driver/colour.ts';
import { element } from '../element.ts';
import { find } from '../find.ts';
import { flatten } from './paint.ts';
import { PAIRS, SCHEMES } from './pairs.ts';
import type { Paint, Pair, Scheme } from './pairs.ts';

export const previewOf = (scheme: Scheme): HTMLElement => find(`.preview[data-scheme="${scheme}"]`);

export function paintOf(scheme: Scheme, [probe, property]: Paint): string {
  return getComputedStyle(find(`.probes ${probe}`, previewOf(scheme)))[property];
}

/** From what the preview is really painted with, so that it is right for any theme. */
function measure(scheme: Scheme, { front, back }: Pair): number {
  const behind = [getComputedStyle(previewOf(scheme)).backgroundColor, ...(back ? [paintOf(scheme, back)] : [])];
  return contrast(flatten(...behind, paintOf(scheme, front)), flatten(...behind));
}

/** Fills in the table, and gives what fails, in words. */
export function showRatios(): string[] {
  const failures: string[] = [];
  // All are measured before any is written, because a read after a write has the page styled again.
  const measured = PAIRS.map((pair) => ({ pair, light: measure('light', pair), dark: measure('dark', pair) }));
  for (const [index, { pair, ...ratios }] of measured.entries()) {
    for (const scheme of SCHEMES) {
      // Rounded down, so that a ratio that fails never reads as one that passes.
      const ratio = Math.floor(ratios[scheme] * 10) / 10;
      const fails = ratio < pair.minimum;
      const cell = find(`#ratios tbody tr:nth-child(${index + 1}) [data-scheme="${scheme}"]`);
      cell.replaceChildren(`${ratio.toFixed(1)} `, fails ? 'fails' : element('span', 'unseen', 'passes'));
      cell.classList.toggle('fails', fails);
      if (fails) failures.push(`${pair.name} is ${ratio.toFixed(1)}:1 in ${scheme}, and needs ${pair.minimum}:1.`);
    }
  }
  return failures;
}
