import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { replaceFolder } from '../src/compiler/write.ts';
import { DEMO, PROJECT } from './site/files.ts';
import { siteFiles } from './site/site.ts';

const dist = path.join(PROJECT, 'dist');
const sheets = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.css'));
const files = await siteFiles(new Map(sheets.map((file) => [file.replaceAll(path.sep, '/'), readFileSync(path.join(dist, file), 'utf8')])));
await replaceFolder(path.join(DEMO, 'dist'), files);
console.log(`Wrote ${files.size} files to demo/dist/`);
