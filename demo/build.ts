import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { replaceFolder } from '../src/compiler/write.ts';
import { DEMO } from './site/files.ts';
import { siteFiles } from './site/site.ts';

const files = siteFiles(await readFile(path.join(DEMO, '../dist/formsheet.min.css'), 'utf8'));
await replaceFolder(path.join(DEMO, 'dist'), files);
console.log(`Wrote ${files.size} files to demo/dist/`);
