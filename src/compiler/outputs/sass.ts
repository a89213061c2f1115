import path from 'node:path';
import postcss from 'postcss';
import type { Root } from 'postcss';
import { readTokens } from '../tokens.ts';

const setting = (token: string): string => token.replace('--fs-', '$');

/** `tokens.css` as a Sass module with one setting for each token. */
export function sassTokens(css: string): string {
  const tokens = readTokens(css);
  const root = postcss.parse(css);
  root.walkComments((comment) => void comment.remove());
  root.nodes.find((node) => node.type === 'rule')?.walkDecls(/^--fs-/, (declaration) => {
    // inspect() keeps the quotes of a string, which interpolation alone would drop.
    declaration.value = `#{meta.inspect(${setting(declaration.prop)})}`;
  });
  // The defaults are plain text, so that Sass does not try to evaluate them.
  const settings = tokens.map(
    ({ name, value, description }) => `// ${description}\n${setting(name)}: string.unquote(${JSON.stringify(value)}) !default;\n`,
  );
  return ['@use "sass:meta";\n@use "sass:string";\n', ...settings, root.toString().trimStart()].join('\n');
}

/** A bundle without what `tokens.css` gave it. It stays CSS, so that Sass does not evaluate its functions. */
export function withoutTokens(bundle: Root): string {
  const rules = bundle.clone();
  rules.each((node) => {
    if (path.basename(node.source?.input.file ?? '') === 'tokens.css') node.remove();
  });
  return rules.toString();
}

/** A Sass module that offers the settings, and then loads the rules. */
export function sassEntry(rules: string): string {
  return `@forward "tokens";\n@use "${rules}" as rules;\n`;
}
