import postcss from 'postcss';
import { readTokens } from './tokens.ts';

const setting = (token: string): string => token.replace('--fs-', '$');

/** `tokens.css` as a Sass module with one setting for each token. */
export function sassTokens(css: string): string {
  const tokens = readTokens(css);
  const root = postcss.parse(css);
  root.walkComments((comment) => void comment.remove());
  root.nodes.find((node) => node.type === 'rule')?.walkDecls((declaration) => {
    // inspect() keeps the quotes of a string, which interpolation alone would drop.
    declaration.value = `#{meta.inspect(${setting(declaration.prop)})}`;
  });
  // The defaults are plain text, so that Sass does not try to evaluate them.
  const settings = tokens.map(
    ({ name, value, description }) => `// ${description}\n${setting(name)}: string.unquote(${JSON.stringify(value)}) !default;\n`,
  );
  return ['@use "sass:meta";\n@use "sass:string";\n', ...settings, root.toString().trimStart()].join('\n');
}

/** A Sass module that loads the partials which the given entry points import. */
export function sassEntry(...entryPoints: string[]): string {
  const partials: string[] = [];
  for (const css of entryPoints) {
    postcss.parse(css).walkAtRules('import', (rule) => void partials.push(rule.params.replaceAll(/^"|\.css"$/g, '')));
  }
  const uses = partials
    .filter((name) => name !== 'tokens' && !name.startsWith('formsheet'))
    .map((name) => `@use "../${name}.css" as ${name.replace('/', '-')};\n`);
  return `@forward "tokens";\n${uses.join('')}`;
}
