import { readFileSync } from 'node:fs';
import path from 'node:path';

export const DEMO = path.resolve(import.meta.dirname, '..');

export const PROJECT = path.dirname(DEMO);

export function readProject(file: string): string {
  return readFileSync(path.join(PROJECT, file), 'utf8').trimEnd();
}

export function readDemo(file: string): string {
  return readProject(`demo/${file}`);
}
