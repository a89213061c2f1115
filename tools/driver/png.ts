import { deflateSync, inflateSync } from 'node:zlib';

const HEADER_END = 33;
const HEIGHT_OFFSET = 20;
const END_LENGTH = 12;

/** A PNG of only the first rows, with its checksums wrong. Decoding takes far longer than this does. */
export function topRows(png: Buffer, rows: number): Buffer {
  const height = png.readUInt32BE(HEIGHT_OFFSET);
  if (rows >= height) return png;
  const parts: Buffer[] = [];
  for (let at = HEADER_END; at < png.length; at += png.readUInt32BE(at) + 12) {
    if (png.toString('latin1', at + 4, at + 8) === 'IDAT') parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const all = inflateSync(Buffer.concat(parts));
  const kept = deflateSync(all.subarray(0, (all.length / height) * rows), { level: 0 });
  const top = Buffer.concat([png.subarray(0, HEADER_END), Buffer.from('....IDAT'), kept, Buffer.alloc(4), png.subarray(-END_LENGTH)]);
  top.writeUInt32BE(rows, HEIGHT_OFFSET);
  top.writeUInt32BE(kept.length, HEADER_END);
  return top;
}
