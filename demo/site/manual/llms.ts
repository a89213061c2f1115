import type { Library } from '../library.ts';
import { byKind } from './names.ts';
import type { Name } from './names.ts';
import { plainText, README } from './read.ts';
import type { Doc } from './read.ts';

const NAMES = 'names.md';

const inCode = (names: string[]): string => names.map((name) => `\`${name}\``).join(', ');

function namesPage(names: Name[]): string {
  const lists = byKind(names).map(([title, ofKind]) => `## ${title}\n\n${ofKind.map(({ name, description }) => `- \`${name}\`: ${description}`).join('\n')}\n`);
  return ['# All names\n', ...lists].join('\n');
}

/** A model that reads only the index still learns which names exist, and so need not guess at one. */
function vocabulary(names: Name[], { downloads }: Library): string {
  const lines = byKind(names).map(([title, ofKind]) => `- ${title}: ${inCode(ofKind.map(({ name }) => name))}`);
  return ['These are all of its names. Plain HTML needs none of them.\n', ...lines, `- Files to link, in \`dist/\`: ${inCode([...downloads.keys()])}`].join('\n');
}

/** The manual for language models: an index, the whole in one file, and the Markdown that the index links to. */
export function llmsFiles(docs: Doc[], names: Name[], library: Library): [string, string][] {
  const readme = docs.find(({ source }) => source === README);
  const pitch = plainText(readme?.sections[0]?.tokens.slice(0, 1) ?? []).replaceAll('\n', ' ');
  const entries = docs.map(({ title, source, summary }) => `- [${source === README ? 'Overview' : title}](${source})${summary ? `: ${summary}` : ''}`);
  const index = `# ${readme?.title}

> ${pitch}

${vocabulary(names, library)}

## Manual

${entries.join('\n')}
- [All names](${NAMES}): What each class, attribute and token is for

## Optional

- [The whole manual in one file](llms-full.txt)
`;
  const pages = docs.map(({ source, markdown }): [string, string] => [source, `${markdown.replaceAll(/^<!--.*-->\n?/gm, '')}\n`]);
  pages.push([NAMES, namesPage(names)]);
  return [['llms.txt', index], ['llms-full.txt', pages.map(([source, text]) => `<!-- ${source} -->\n\n${text}`).join('\n')], ...pages];
}
