import { plainText, README } from './read.ts';
import type { Doc } from './read.ts';

/** The manual for language models: an index, the whole in one file, and the Markdown that the index links to. */
export function llmsFiles(docs: Doc[]): [string, string][] {
  const readme = docs.find(({ source }) => source === README);
  const pitch = plainText(readme?.sections[0]?.tokens.slice(0, 1) ?? []).replaceAll('\n', ' ');
  const entries = docs.map(({ title, source, summary }) => `- [${source === README ? 'Overview' : title}](${source})${summary ? `: ${summary}` : ''}`);
  const index = `# ${readme?.title}\n\n> ${pitch}\n\n## Manual\n\n${entries.join('\n')}\n\n## Optional\n\n- [The whole manual in one file](llms-full.txt)\n`;
  const pages = docs.map(({ source, markdown }): [string, string] => [source, `${markdown.replaceAll(/^<!--.*-->\n?/gm, '')}\n`]);
  return [['llms.txt', index], ['llms-full.txt', pages.map(([source, text]) => `<!-- ${source} -->\n\n${text}`).join('\n')], ...pages];
}
