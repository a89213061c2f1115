import postcss from 'postcss';
import type { Library } from './library.ts';
import { capitalised } from './text.ts';

/** Radios that the styles follow with `:has()`, so that they need no script. The first is the default. */
export function switcher(name: string, choices: string[]): string {
  const group = name.toLowerCase();
  const labels = choices.map((choice, index) => `<label><input type="radio" name="${group}" id="${group}-${choice}" value="${choice}"${index === 0 ? ' checked' : ''}> ${capitalised(choice)}</label>`);
  return `<fieldset class="switcher fs-off"><legend class="unseen">${name}</legend>${labels.join('')}</fieldset>`;
}

export function themeNames({ themes }: Library): string[] {
  return ['default', ...themes.keys()];
}

export const schemeSwitcher = (): string => switcher('Scheme', ['auto', 'light', 'dark']);

/** Lets the reader try the themes and schemes on everything that has the class `trial`. */
export function trials(library: Library): string {
  return `<div class="toolbar">${switcher('Theme', themeNames(library))}${schemeSwitcher()}</div>`;
}

/** The built themes, each moved from the root to the trials, and applied while its radio is checked. */
export function trialThemes({ themes }: Library): string {
  const sheets = [...themes].map(([name, css]) => {
    const root = postcss.parse(css);
    root.walkRules((rule) => {
      rule.selector = `:where(:root:has(#theme-${name}:checked) .trial)`;
    });
    return root.toString();
  });
  return sheets.join('\n');
}
