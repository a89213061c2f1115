import postcss from 'postcss';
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

/** The Sass module of a bundle, at its released path. It is made of the parts, so that it shares their rules. */
export function sassEntry(bundle: string): string {
  return `@forward "tokens";\n@use "../parts/${bundle}.scss" as rules;\n`;
}
