import { readFileSync } from 'node:fs';
import path from 'node:path';

export const DEMO = path.resolve(import.meta.dirname, '..');

export function readDemo(file: string): string {
  return readFileSync(path.join(DEMO, file), 'utf8').trimEnd();
}
