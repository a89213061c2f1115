/** Completions for editors, in VS Code's custom data format. */
import path from 'node:path';
import postcss from 'postcss';
import type { Token } from '../tokens.ts';

/** A partial, as written and as built. Only the latter holds the names that come from a custom selector. */
export interface Source {
  file: string;
  css: string;
  built: string;
}

interface Entry {
  name: string;
  description: string;
}

export interface Attribute extends Entry {
  values: Entry[];
  /** Its values combine, with spaces between them. */
  isList: boolean;
}

export interface MarkupNames {
  classes: Entry[];
  attributes: Attribute[];
}

/** For names that no partial's header describes. Any other takes its description from the source. */
const DESCRIPTIONS: Record<string, string> = {
  'fs-field': 'One field: its label, hint, control and messages.',
  'fs-hint': 'Help text for a field.',
  'fs-errors': 'The messages of a field.',
  'fs-off': 'A subtree that renders as if Formsheet were absent.',
  'fs-button': 'A link or a label that is drawn as a button.',
  'fs-wide': 'A field that spans every column of a grid.',
  'data-fs-validate': 'When the browser\'s verdicts show.',
  'data-fs-when': 'When a message or a section shows.',
  'fs-fill': 'The child of a row, or the column of a table, that takes the spare room.',
  'fs-end': 'What stands at the end: in a toolbar or a row of buttons, in a table\'s cell, or on a label\'s line.',
  'fs-primary': 'The main button of a form.',
  'fs-quiet': 'A button with no frame.',
  'fs-danger': 'A button or a panel for what cannot be undone.',
  'fs-small': 'Smaller controls, on one or on an ancestor.',
  'fs-large': 'Larger controls, on one or on an ancestor.',
  'fs-summary': 'The server\'s list of errors.',
  'fs-success': 'The server\'s confirmation.',
  'fs-warning': 'A caution that blocks nothing, in a field or on a notice.',
  'fs-vertical': 'An upright slider, or tabs as a list at the side.',
  'data-fs-flow': 'Whether the guesses about plain HTML apply.',
  'data-fs-success': 'Whether valid fields get a tick.',
  'data-fs-label': 'The label of a cell, shown where a table is stacked.',
  'data-fs-reveal': 'An option that counts as checked when it is chosen, and so opens its section.',
  'data-fs-mark': 'Which labels get a mark.',
  on: 'The guesses apply again.',
  eager: 'Verdicts show from page load.',
  off: 'Switches it off, here and further in.',
  block: 'The button also ignores the pointer while it is dimmed.',
  optional: 'Marks the optional fields, and not the required ones.',
  none: 'Marks no field.',
  default: 'Badges the choice that was preselected.',
  checked: 'The section shows while its control is checked.',
  unchecked: 'The section shows while its control is not checked.',
  missing: 'A required control is empty.',
  range: 'The value is out of range.',
  invalid: 'Any error that has no message of its own.',
};

/** These go on one pattern's element, and have no value on the root. */
export const PATTERN_PROPERTIES: Entry[] = [
  { name: '--fs-columns', description: 'The columns of a .fs-grid, as for grid-template-columns.' },
  { name: '--fs-swatch', description: 'The colour of a label in .fs-swatches.' },
];

const json = (data: object): string => `${JSON.stringify({ version: 1.1, ...data }, null, 2)}\n`;

export function cssData(tokens: Token[]): string {
  const described = tokens.map(({ name, value, description }) => ({ name, description: { kind: 'markdown', value: `${description}\n\nDefault: \`${value}\`` } }));
  return json({ properties: [...described, ...PATTERN_PROPERTIES] });
}

/** The first sentence of the comment at the top. The rest is for those who maintain the file. */
export function subject({ css }: Pick<Source, 'css'>): string {
  const { first } = postcss.parse(css);
  const text = first?.type === 'comment' ? first.text.replaceAll(/\s*\n\s*\*?\s*/g, ' ').replace(/^\* */, '') : '';
  return text.split(/(?<=\.) /)[0] ?? '';
}

/** Each name that the pattern captures, described by the partial that is called after it, or else that names it most. */
function entries(sources: Source[], pattern: RegExp, ...more: string[]): Entry[] {
  const found = (text: string): string[] => [...text.matchAll(pattern)].map(([, name = '']) => name);
  const names = sources.flatMap(({ css, built }) => found(css + built));
  return [...new Set([...names, ...more])].toSorted().map((name) => {
    const count = (text: string): number => found(text).filter((other) => other === name).length;
    const claim = ({ file, css, built }: Source): number => (name.endsWith(`-${path.basename(file, '.css')}`) ? 1000 : count(css) + Math.min(count(built), 0.5));
    return { name, description: DESCRIPTIONS[name] ?? subject(sources.reduce((best, next) => (claim(next) > claim(best) ? next : best))) };
  });
}

/** Every class and `data-fs-*` attribute that the partials name. */
export function markupNames(sources: Source[]): MarkupNames {
  const attributes = entries(sources, /(?:\[|attr\()(data-fs-[a-z-]+)/g).map(({ name, description }) => {
    // No selector names "invalid", because any other value means the same.
    const unnamed = name === 'data-fs-when' ? ['invalid'] : [];
    const isList = sources.some(({ built }) => built.includes(`${name}~=`));
    return { name, description, isList, values: entries(sources, new RegExp(`${name}~?="([a-z-]+)"`, 'g'), ...unnamed) };
  });
  return { classes: entries(sources, /\.(fs-[a-z-]+)/g), attributes };
}

export function htmlData({ classes, attributes }: MarkupNames): string {
  return json({ globalAttributes: [{ name: 'class', values: classes }, ...attributes.map(({ name, description, values }) => ({ name, description, values }))] });
}
