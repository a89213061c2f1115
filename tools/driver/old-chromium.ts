import { spawnSync } from 'node:child_process';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, rename } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';

/**
 * The nearest to the Baseline floor that can be had, and one with the early customizable select.
 * Each is the npm package @sparticuz/chromium under an alias, which holds a headless build for Linux on x64.
 */
export const OLD_CHROMIUMS = [126, 143];

export const hasOldChromiums = process.platform === 'linux' && process.arch === 'x64';

const folder = (version: number): string => path.resolve(import.meta.dirname, `../node_modules/chromium-${version}/bin`);

export const oldChromium = (version: number): string => path.join(folder(version), 'unpacked/chromium');

async function inflate(archive: string, file: string): Promise<void> {
  await pipeline(createReadStream(archive), createBrotliDecompress(), createWriteStream(file, { mode: 0o755 }));
}

/** It is unpacked under another name first, so that an interrupted run leaves no half of a browser. */
export async function unpackOldChromium(version: number): Promise<void> {
  if (existsSync(oldChromium(version))) return;
  const staged = path.join(folder(version), 'unpacking');
  await mkdir(staged, { recursive: true });
  await inflate(path.join(folder(version), 'chromium.br'), path.join(staged, 'chromium'));
  await inflate(path.join(folder(version), 'swiftshader.tar.br'), path.join(staged, 'swiftshader.tar'));
  if (spawnSync('tar', ['-xf', 'swiftshader.tar'], { cwd: staged, stdio: 'inherit' }).status !== 0) throw new Error(`tar could not unpack Chromium ${version}.`);
  await rename(staged, path.dirname(oldChromium(version)));
}
