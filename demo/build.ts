import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { replaceFolder } from '../src/compiler/write.ts';
import { DEMO, PROJECT } from './site/files.ts';
import { siteFiles } from './site/site.ts';

const dist = path.join(PROJECT, 'dist');
const built = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) => /\.(css|json)$/.test(file));
const files = await siteFiles(new Map(built.map((file) => [file.replaceAll(path.sep, '/'), readFileSync(path.join(dist, file), 'utf8')])));
await replaceFolder(path.join(DEMO, 'dist'), files);
console.log(`Wrote ${files.size} files to demo/dist/`);
