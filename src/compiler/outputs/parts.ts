/** `dist/parts/`: each source's own rules. It names what it needs, so that a user's build has each rule once. */
import path from 'node:path';
import { builtPath } from '../sources.ts';
import type { Source } from '../sources.ts';

const inSass = (file: string): string => file.replace(/\.css$/, '.scss');

/** From a part to another file, both by their paths under `dist/`. Without its dot, a bundler would look for a package. */
const link = (from: string, to: string): string => path.posix.relative(path.posix.dirname(from), to).replace(/^(?!\.)/, './');

const partPath = (source: Source): string => `parts/${builtPath(source)}`;

const isTokens = ({ file }: Source): boolean => file === 'tokens.css';

/**
 * No partial names `tokens.css` or `reset.css`, which the user loads first. Some tools repeat
 * what two files import, and a reset that came again would undo the controls before it.
 */
function cssPart(source: Source): string {
  const imports = source.needs.map((need) => `@import "${link(partPath(source), partPath(need))}";\n`);
  return [imports.join(''), String(source.own)].filter((text) => text.trim()).join('\n');
}

/** The rules stay in a CSS file, so that Sass does not evaluate their functions. It cannot be the part beside this one, whose imports Sass would leave in. */
function sassPart(source: Source): [string, string][] {
  const file = inSass(partPath(source));
  if (isTokens(source)) return [[file, `@forward "${link(file, 'sass/tokens.scss')}";\n`]];
  // Forwarded, so that whatever brings in the tokens offers their settings.
  const needs = source.needs.map((need) => `@forward "${link(file, inSass(partPath(need)))}";\n`).join('');
  if (source.own.nodes.length === 0) return [[file, needs]];
  const rules = `sass/rules/${builtPath(source)}`;
  return [
    [file, `${needs}@use "${link(file, rules)}" as rules;\n`],
    [rules, String(source.own)],
  ];
}

export function parts(sources: Source[]): [string, string][] {
  return sources.flatMap((source): [string, string][] => [[partPath(source), cssPart(source)], ...sassPart(source)]);
}
