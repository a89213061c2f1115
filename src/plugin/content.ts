/** From the patterns of `content` to files. */
import { statSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { fault } from './options.ts';

/** As PostCSS's `dir-dependency` message names them. */
export interface Folder {
  dir: string;
  glob: string;
}

export interface Content {
  files: string[];
  /** Where a new file would count. */
  folders: Folder[];
}

function kindOf(file: string): 'file' | 'folder' | undefined {
  try {
    return statSync(file).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** The start of a pattern that exists is taken as it is written, so that `app/(shop)/[id]/*.tsx` means those folders. */
function splitPattern(pattern: string): Folder {
  const segments = pattern.replaceAll(path.sep, '/').split('/');
  for (let count = segments.length; count > 0; count -= 1) {
    const dir = path.resolve(`${segments.slice(0, count).join('/')}/`);
    if (kindOf(dir) === 'folder') return { dir, glob: segments.slice(count).join('/') || '**/*' };
  }
  return { dir: process.cwd(), glob: segments.join('/') };
}

function match(pattern: string): Content {
  if (kindOf(pattern) === 'file') return { files: [path.resolve(pattern)], folders: [] };
  const folder = splitPattern(pattern);
  const ignore = folder.glob.includes('node_modules') ? [] : ['**/node_modules/**'];
  const files = globSync(folder.glob, { cwd: folder.dir, ignore, expandDirectories: false });
  return { files: files.map((file) => path.resolve(folder.dir, file)), folders: [folder] };
}

/** Each pattern must match, as a misspelt one would silently cost its pages their styles. */
export function findContent(patterns: string[]): Content {
  const isExclusion = (pattern: string): boolean => pattern.startsWith('!');
  const leftOut = new Set(patterns.filter(isExclusion).flatMap((pattern) => match(pattern.slice(1)).files));
  const found = patterns
    .filter((pattern) => !isExclusion(pattern))
    .map((pattern) => {
      const { files, folders } = match(pattern);
      const kept = files.filter((file) => !leftOut.has(file));
      if (kept.length > 0) return { files: kept, folders };
      throw fault(`"content" has "${pattern}", which matches no file${files.length > 0 ? ' that a "!" pattern does not leave out' : ''}. Patterns start from ${process.cwd()}.`);
    });
  return { files: [...new Set(found.flatMap(({ files }) => files))].toSorted(), folders: found.flatMap(({ folders }) => folders) };
}
