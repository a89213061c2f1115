import { contrast } from '../../../../tools/driver/colour.ts';
import type { Colour } from '../../../../tools/driver/colour.ts';
import { hex } from './paint.ts';

export interface Choices {
  light: Colour | undefined;
  dark: Colour | undefined;
  radius: string;
  density: string;
}

export type Tokens = Record<string, string>;

const DENSITIES: Record<string, Tokens> = {
  compact: { '--fs-height': '2.125rem', '--fs-gap': '1.25rem' },
  roomy: { '--fs-height': '3rem', '--fs-gap': '2rem' },
};

/** Written out, so that the ratio shown also holds in a browser that cannot work it out for itself. */
const textOn = (accent: Colour): string => (contrast(accent, [255, 255, 255]) >= 4.5 ? '#fff' : '#000');

const bySchemes = (light: string, dark: string): string => (light === dark ? light : `light-dark(${light}, ${dark})`);

/** Only what was chosen, so that the rest still follows the theme. The light accent serves both schemes, but the dark one only its own. */
export function tokensFor(choices: Choices, themeAccent: Colour): Tokens {
  const [light, dark] = [choices.light ?? themeAccent, choices.dark ?? choices.light];
  return {
    ...(dark && { '--fs-accent': bySchemes(hex(light), hex(dark)), '--fs-on-accent': bySchemes(textOn(light), textOn(dark)) }),
    ...(choices.radius && { '--fs-radius': choices.radius }),
    ...DENSITIES[choices.density],
  };
}

export function rootRule(tokens: Tokens): string {
  const lines = Object.entries({ 'color-scheme': 'light dark', ...tokens }).map(([name, value]) => `  ${name}: ${value};`);
  return `:root {\n${lines.join('\n')}\n}`;
}

export function linkTags(theme: string): string {
  const sheets = ['formsheet.min.css', ...(theme === 'default' ? [] : [`themes/${theme}.css`])];
  return sheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('\n');
}
