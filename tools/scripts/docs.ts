/** Brings the docs' examples and tables up to date with their sources. */
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { withSections } from './doc-sections.ts';

for (const name of (await readdir('docs')).filter((file) => file.endsWith('.md'))) {
  await writeFile(`docs/${name}`, withSections(await readFile(`docs/${name}`, 'utf8')));
}
