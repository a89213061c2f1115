import { find } from '../find.ts';

function judge(failures: string[], hasUnreadColour: boolean): [kind: string, words: string] {
  // The ratios are then those of the theme's own accent, which is not what was asked about.
  if (hasUnreadColour) return ['waits', 'Contrast is checked once the accent is a solid colour.'];
  return failures.length > 0 ? ['fails', `Too little contrast. ${failures.join(' ')}`] : ['passes', 'Every ratio meets WCAG AA, in light and dark.'];
}

export function showVerdict(failures: string[], hasUnreadColour: boolean): void {
  const [verdict, [kind, words]] = [find('#verdict'), judge(failures, hasUnreadColour)];
  // Rewriting the same words would have them read out again.
  if (verdict.textContent !== words) verdict.textContent = words;
  for (const name of ['waits', 'fails']) verdict.classList.toggle(name, name === kind);
}
