/** An empty module for each stylesheet. With one for them all, a misspelt path would type-check too. */
export function declarations(files: Iterable<string>): [string, string][] {
  return [...files].filter((name) => name.endsWith('.css') && !name.startsWith('sass/')).map((name) => [`${name}.d.ts`, 'export {};\n']);
}
