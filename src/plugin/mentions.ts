/** Finds our names in files of any language. A name that is kept in vain costs bytes, and one that is missed breaks a page. */
import { readFileSync } from 'node:fs';

/** `fs-mark`, `fs_mark` and `fsMark`, as far as the letters go. Or `fs` before something that a template fills in. */
const MENTION = /[fF][sS](?:[-_][-\w]*|[A-Z][a-zA-Z]*|(?=\$?\{|#\{|<[%?]|["'`]\s*[+~]))/g;

/** As HTML, JavaScript, a URL and Markdown may write it. */
const ESCAPED_HYPHEN = /&#0*45;|&#x0*2d;|\\u002d|\\x2d|%2d|\\-/gi;

/** What makes a mention the end of another word, as in `prefs-`. An escape such as `\n` or `%2C` does not. */
const INSIDE_A_WORD = /(?<!\\|\\x.|\\u...|%.)(?<!data)[a-z]$/i;

/** Enough of what comes before a mention to hold an escape or `data-`. */
const LOOK_BEHIND = 6;

/** The same for every spelling of a name. */
const letters = (name: string): string => name.replace(/^data-/, '').replaceAll(/[-_]/g, '').toLowerCase();

/** Names are ASCII. UTF-16 and UTF-32 pad it with zeros, and the other encodings of the web leave it as it is. */
function readText(file: string): string {
  try {
    return readFileSync(file, 'latin1').replaceAll('\0', '').replaceAll(ESCAPED_HYPHEN, '-');
  } catch (error) {
    // An editor's temporary file may be gone by now.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return '';
    throw error;
  }
}

/** A mention may be only the start of a name, as in `fs-${kind}`, so it stands for all that it could become. */
function namesMeant(mention: string, before: string, names: string[]): string[] {
  // A token, such as --fs-warning.
  if (/(?<![!{<-])--$/.test(before)) return [];
  const start = letters(mention);
  if (INSIDE_A_WORD.test(before)) return names.filter((name) => letters(name) === start);
  const isAttribute = /data[-_]$/i.test(before);
  return names.filter((name) => letters(name).startsWith(start) && (!isAttribute || name.startsWith('data-')));
}

/** Those of the names that the files may write. */
export function namesIn(files: string[], names: string[]): Set<string> {
  const [used, seen] = [new Set<string>(), new Set<string>()];
  for (const file of files) {
    const text = readText(file);
    for (const { 0: mention, index } of text.matchAll(MENTION)) {
      const before = text.slice(Math.max(0, index - LOOK_BEHIND), index);
      if (seen.has(before + mention)) continue;
      seen.add(before + mention);
      for (const name of namesMeant(mention, before, names)) used.add(name);
    }
  }
  return used;
}
