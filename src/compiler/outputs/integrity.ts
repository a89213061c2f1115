import { createHash } from 'node:crypto';

/** The Subresource Integrity hash of each stylesheet, as JSON. */
export function integrity(files: Map<string, string>): string {
  const hashes = [...files]
    .filter(([name]) => name.endsWith('.css'))
    .map(([name, text]) => [name, `sha384-${createHash('sha384').update(text).digest('base64')}`]);
  return `${JSON.stringify(Object.fromEntries(hashes), null, 2)}\n`;
}
