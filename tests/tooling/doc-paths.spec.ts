import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../../tools/driver/site.ts';
import { expect, test } from '../harness/test.ts';
import { read } from '../support/samples.ts';

/** Files of the reader's own project, and of other libraries. */
const FOREIGN = ['app.css', 'basecoat.cdn.min.css', 'bootstrap.min.css', 'intlTelInput.css', 'pico.min.css'];

/** Folders that a command makes, which a fresh clone lacks. `dist/` is built before the tests, so it is checked like any other. */
const GENERATED = ['demo/dist/', 'harm-report/', 'test-results/'];

/** Every file and folder, as `/src/` and `/src/a.css`. The old files among the fixtures would stand in for those that are gone. */
function tree(folder = ''): string[] {
  return readdirSync(path.join(PROJECT, folder), { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return [`/${folder}${entry.name}`];
    const inner = `${folder}${entry.name}/`;
    return [`/${inner}`, ...(['node_modules', '.git', 'fixtures'].includes(entry.name) || GENERATED.includes(inner) ? [] : tree(inner))];
  });
}

const TREE = tree();
const isFolder = (name: string): boolean => TREE.some((entry) => entry.endsWith(`/${name}/`));
const isTopFolder = (name: string): boolean => TREE.includes(`/${name}/`);

/** The paths in a page's code and comments that are ours: by their first folder, or as a file's name by itself. */
function pathsIn(markdown: string): string[] {
  const blocks = /```.*?```|<!--.*?-->/gs;
  const spans = [...markdown.replaceAll(blocks, '').matchAll(/`([^`]+)`/g)].map(([, code]) => code);
  const words = [...spans, ...(markdown.match(blocks) ?? [])].flatMap((code) => code.split(/[\s"'`(),;=]+/));
  const withFolder = words.map((word) => word.replace(/^.*\bformsheet(?:@[\d.]+)?\/(?=dist\/)/, '')).filter((word) => {
    const [first] = word.split('/');
    return /^[\w.-]+\/[\w./-]*$/.test(word) && first !== 'node_modules' && !first.startsWith('.') && (isFolder(first) || /^[\w-]+\/([\w-]+\.(ts|css))?$/.test(word));
  });
  return [...withFolder, ...spans.filter((span) => /^\w[\w.-]*\.(s?css|ts|js|json|md)$/.test(span) && !FOREIGN.includes(span))];
}

function exists(named: string): boolean {
  // `controls/name.css` is a file that the reader is to write.
  const file = named.replace(/\bname\.\w+$/, '');
  if (GENERATED.includes(file)) return true;
  if (isTopFolder(file.split('/')[0])) return existsSync(path.join(PROJECT, file));
  // The docs name a partial without its extension.
  return TREE.some((entry) => entry.endsWith(`/${file}`) || entry.endsWith(`/${file}.css`));
}

const missingFrom = (markdown: string): string[] => pathsIn(markdown).filter((file) => !exists(file));

test('every path that the README and the docs name is in the repository or the build', () => {
  const pages = TREE.filter((file) => /^\/(README|docs\/.*)\.md$/.test(file));
  expect(pages.flatMap((page) => pathsIn(read(page))).length).toBeGreaterThan(100);
  expect(pages.flatMap((page) => missingFrom(read(page)).map((file) => `${page}: ${file}`))).toEqual([]);
});

test('a path that is gone is noticed, however it is written', () => {
  const gone = ['gone.ts', 'src/gone/', 'gone/', 'controls/gone.css', 'controls/gone', 'gone/name.css', 'tests/cli.ts'];
  const page = `${gone.map((file) => `\`${file}\``).join(' ')} \`multipart/form-data\` \`src/css/\`\n\`\`\`css\n@import "formsheet/dist/gone.css";\n\`\`\``;
  expect(missingFrom(page).toSorted()).toEqual([...gone, 'dist/gone.css'].toSorted());
});
