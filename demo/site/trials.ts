import postcss from 'postcss';
import type { Library } from './library.ts';
import { choicesWith } from './script/settings.ts';
import type { Setting } from './script/settings.ts';
import { switcher } from './switcher.ts';
import { capitalised } from './text.ts';

export function themeNames({ themes }: Library): string[] {
  return ['default', ...themes.keys()];
}

export function settingSwitcher(library: Library, setting: Setting, options: Parameters<typeof switcher>[2] = {}): string {
  const words = { ltr: 'Left to right', rtl: 'Right to left' };
  return switcher(capitalised(setting), choicesWith(themeNames(library))[setting], { setting, words, ...options });
}

/** Lets the reader try the themes and schemes. With no script they act on this page alone, on everything that has the class `trial`. */
export function trials(library: Library): string {
  return `<div class="toolbar">${settingSwitcher(library, 'theme')}${settingSwitcher(library, 'scheme')}</div>`;
}

/** The built themes, each applied to the root that names it, and to the trials while its radio is checked. */
export function trialThemes({ themes }: Library): string {
  const sheets = [...themes].map(([name, css]) => {
    const root = postcss.parse(css);
    root.walkRules((rule) => {
      rule.selector = `:where(:root[data-theme="${name}"]:not(.own-theme), :root:has(#theme-${name}:checked) .trial)`;
    });
    return root.toString();
  });
  return sheets.join('\n');
}
