import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROJECT } from '../../driver/site.ts';

export const BUILT = path.join(PROJECT, 'demo/dist');

export const PAGES = readdirSync(BUILT).filter((file) => file.endsWith('.html'));

/** The built site is opened from disk, which is the hardest place for its links to work. */
export const address = (file: string): string => pathToFileURL(path.join(BUILT, file)).href;
