/** The parts of the docs that come from the source. Each lies between `<!-- from: name -->` and `<!-- end -->`. */
import { readFileSync } from 'node:fs';
import { features } from 'web-features';
import { readTokens } from '../../src/compiler/tokens.ts';
import { OLD_CHROMIUMS } from '../driver/old-chromium.ts';
import { OLD_FIREFOX } from '../driver/old-firefox.ts';
import { BASELINE, FLOOR } from './compatibility.ts';
import { fileTable, partTables, savingsTable } from './shipped-files.ts';
import { table } from './table.ts';

/** By their ids in web-features. */
const REQUIRED = ['masks', 'has', 'user-pseudos', 'color-mix', 'nth-child-of', 'appearance', 'logical-properties', 'overflow-clip', 'container-queries', 'dir-pseudo', 'round-mod-rem'];

export const FALLBACKS: Record<string, string> = {
  'customizable-select': 'The same closed control, with the browser\'s own picker and options as plain text.',
  'overflow-clip-margin': 'Only a select with a `selectedcontent` gets the styled picker.',
  'open-pseudo': 'The select\'s arrow does not turn over.',
  'starting-style': 'The picker appears at once.',
  'contrast-color': 'Text on the accent is worked out with a relative colour.',
  'relative-color': 'Text on the accent is white, so set `--fs-on-accent` for a light accent. The strong edge is the border mixed with the text colour. Chrome has all that is needed from 131, and Safari from 18.',
  'field-sizing': '`.fs-grow` keeps its `rows` and its resize handle, and a column of `.fs-table` does not grow with its values.',
  'background-clip-border-area': 'A field\'s strong bottom edge ends in its corners, and does not fade into the sides.',
  attr: '`.fs-grow` starts two rows high if `rows` is over 10.',
  'alt-text-generated-content': 'The required mark shows, and is also part of the control\'s accessible name.',
  'text-indent-hanging': 'A label after its choice has its later lines indented, where the page makes it a flex or grid item.',
  'container-style-queries': 'A `.fs-reveal`, a table that lays out a form and the summary of Rails are read with `:has()` instead.',
  'details-content': 'A closed `.fs-fold` shows only its error icon for a control that blocks the submit.',
  'scroll-initial-target': 'A row of `.fs-tabs` that scrolls starts at its first link, not the current one.',
  'registered-custom-properties': 'A grid whose `--fs-columns` comes from a class stacks only when the window is under 29em.',
  'text-wrap': 'The shorthand `text-wrap` does the same for a label.',
  'content-visibility': 'The browser\'s own handling of `hidden="until-found"`.',
  'scrollbar-width': 'List boxes and textareas have the browser\'s own scrollbars.',
  'scrollbar-color': 'The same.',
  autofill: 'An autofilled control in error keeps its usual red border, with no icon.',
  'forced-colors': 'Nothing: that browser forces no colours.',
  'font-family-ui': 'A one-time code is in another monospace font.',
  'print-color-adjust': 'The prefixed property does the same.',
  'box-decoration-break': 'The prefixed property does the same.',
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
    const hue = /color-mix\(in srgb, (#\w+) .*, (Canvas\w*)/.exec(value);
    const plain = value === 'initial' ? 'Unset' : `\`${value.replace(/^var\(--_fs-[a-z-]+, (.*)\)$/, '$1')}\``;
    return [`\`${name}\``, `\`${name.replace('--fs-', '$')}\``, hue ? `\`${hue[1]}\` mixed with \`${hue[2]}\`` : plain, description];
  });
  return table(['Token', 'Sass', 'Default', 'Sets'], rows);
}

/** The versions of the machine's own browsers, as last run. */
const RUN = [[...OLD_CHROMIUMS, 156].map((version) => `Chromium ${version}`).join(', '), `${OLD_FIREFOX}, ESR 153`, 'None. WebKitGTK 2.50 stands in.'];

function floorTable(): string {
  return `${table(['', ...COLUMNS.slice(2)], [['Supported from', ...FLOOR.map(String)], ['Run', ...RUN]])}\n\nThat is browserslist's \`${BASELINE}\`.`;
}

function section(name: string): string {
  if (name === 'tokens') return tokenTable();
  if (name === 'files') return fileTable();
  if (name === 'savings') return savingsTable();
  if (name === 'parts') return partTables();
  if (name === 'floor') return floorTable();
  if (name === 'required features') return table(COLUMNS, REQUIRED.map(support));
  if (name === 'newer features') return table([...COLUMNS, 'Without it'], Object.entries(FALLBACKS).map(([id, fallback]) => support(id).concat(fallback)));
  return `\`\`\`html\n${readFileSync(name, 'utf8')}\`\`\``;
}

export function withSections(markdown: string): string {
  return markdown.replaceAll(/<!-- from: (.*?) -->\n[^]*?<!-- end -->/g, (_, name: string) => `<!-- from: ${name} -->\n${section(name)}\n<!-- end -->`);
}
