import type { Token, Tokens } from 'marked';
import { table } from '../table.ts';
import { escapeText } from '../text.ts';
import { plainText, rowAnchor } from './read.ts';

const SENTENCE_LENGTH = 40;

/** A table of the manual. On a phone each row is a block: its first cell is its heading, and the others have their columns' names. */
export function manualTable(token: Tokens.Table, render: (tokens: Token[]) => string): string {
  const cell = ({ text, tokens, align, header }: Tokens.TableCell, column: number): string => {
    const kind = align === 'right' ? ' class="figure"' : text.length > SENTENCE_LENGTH ? ' class="sentence"' : '';
    if (header && text) return `<th scope="col"${kind}>${render(tokens)}</th>`;
    const label = column > 0 && plainText(token.header[column]?.tokens ?? []);
    return `<td${kind}${label ? ` data-fs-label="${escapeText(label)}"` : ''}>${render(tokens)}</td>`;
  };
  const row = (cells: Tokens.TableCell[]): string => {
    const anchor = rowAnchor(cells, token);
    return `<tr${anchor ? ` id="${anchor}"` : ''}>${cells.map(cell).join('')}</tr>`;
  };
  return table(row(token.header), token.rows.map(row), { stacks: true });
}
