/** The parts of the docs that come from the source. Each lies between `<!-- from: name -->` and `<!-- end -->`. */
import { readFileSync } from 'node:fs';
import { features } from 'web-features';
import { readTokens } from '../src/compiler/tokens.ts';
import { table } from './table.ts';

/** By their ids in web-features. */
const REQUIRED = ['has', 'user-pseudos', 'color-mix', 'nth-child-of', 'appearance', 'logical-properties', 'overflow-clip', 'container-queries', 'dir-pseudo'];

const FALLBACKS: Record<string, string> = {
  'customizable-select': 'The same closed control, with the browser\'s own picker and options as plain text.',
  'open-pseudo': 'The select\'s arrow does not turn over.',
  'starting-style': 'The picker appears at once.',
  'contrast-color': 'Text on the accent is the page\'s background colour. Set `--fs-on-accent` if your accent needs another.',
  'field-sizing': '`.fs-grow` keeps its `rows` and its resize handle.',
  'alt-text-generated-content': 'The required mark shows, and is also part of the control\'s accessible name.',
  'scrollbar-color': 'List boxes and textareas have the browser\'s own scrollbars.',
  autofill: 'An autofilled control in error keeps its usual red border, with no icon.',
  'print-color-adjust': 'Ticks and fills print only with backgrounds on.',
};

function support(id: string): string[] {
  const feature = features[id];
  if (feature?.kind !== 'feature') throw new Error(`web-features has no feature called ${id}`);
  const { baseline, support: since } = feature.status;
  const status = baseline === 'high' ? 'Widely' : baseline === 'low' ? 'Newly' : 'Limited';
  return [feature.name.replace(/<.*>/, '`$&`'), status, ...[since.chrome, since.firefox, since.safari].map((version) => version ?? 'no')];
}

const COLUMNS = ['Feature', 'Baseline', 'Chrome', 'Firefox', 'Safari'];

function tokenTable(): string {
  const rows = readTokens(readFileSync('src/css/tokens.css', 'utf8')).map(({ name, value, description }) => {
    const hue = /color-mix\(in srgb, (#\w+) .*, (\w+)\)/.exec(value);
    return [`\`${name}\``, `\`${name.replace('--fs-', '$')}\``, hue ? `\`${hue[1]}\` mixed with \`${hue[2]}\`` : `\`${value}\``, description];
  });
  return table(['Token', 'Sass', 'Default', 'Sets'], rows);
}

function section(name: string): string {
  if (name === 'tokens') return tokenTable();
  if (name === 'required features') return table(COLUMNS, REQUIRED.map(support));
  if (name === 'newer features') return table([...COLUMNS, 'Without it'], Object.entries(FALLBACKS).map(([id, fallback]) => support(id).concat(fallback)));
  return `\`\`\`html\n${readFileSync(name, 'utf8')}\`\`\``;
}

export function withSections(markdown: string): string {
  return markdown.replaceAll(/<!-- from: (.*?) -->\n[^]*?<!-- end -->/g, (_, name: string) => `<!-- from: ${name} -->\n${section(name)}\n<!-- end -->`);
}
