import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';

/** Replaces a folder. The files are written beside it first, so that it is never left half made. */
export async function replaceFolder(folder: string, files: Map<string, string | Buffer>): Promise<void> {
  await mkdir(path.dirname(folder), { recursive: true });
  const staged = await mkdtemp(path.join(path.dirname(folder), '.dist-'));
  const retired = `${staged}-old`;
  try {
    await chmod(staged, 0o755);
    for (const [name, text] of files) {
      const file = path.join(staged, name);
      await mkdir(path.dirname(file), { recursive: true });
      await writeFile(file, text);
    }
    if (existsSync(folder)) await rename(folder, retired);
    await rename(staged, folder);
  } finally {
    await rm(staged, { recursive: true, force: true });
    await rm(retired, { recursive: true, force: true });
  }
}
