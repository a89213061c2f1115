import postcss from 'postcss';

export interface Token {
  name: string;
  value: string;
  description: string;
}

/** The public tokens: the declarations in the first rule of `tokens.css`, each with the comment above it. */
export function readTokens(css: string): Token[] {
  const tokens: Token[] = [];
  postcss.parse(css).nodes.find((node) => node.type === 'rule')?.walkDecls(/^--fs-/, (declaration) => {
    const comment = declaration.prev();
    tokens.push({ name: declaration.prop, value: declaration.value, description: comment?.type === 'comment' ? comment.text : '' });
  });
  return tokens;
}
