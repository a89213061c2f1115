import { resolve, transform } from '../compile.ts';
import type { MarkupNames } from '../outputs/custom-data.ts';
import { guard } from '../passes/guard.ts';
import { tidy } from '../passes/tidy.ts';
import { notes } from './notes.ts';
import { unknownNames } from './unknown-names.ts';

export const DEBUG = 'formsheet.debug.css';

/** The sheet that points out mistakes. Unlike the others it is not flattened, as it must win. */
export async function debugSheet(css: string, from: string, names: MarkupNames): Promise<string> {
  return String(await transform(await resolve(`${css}\n${unknownNames(names)}`, from), guard(), notes(), tidy()));
}
