import { PNG } from 'pngjs';
import { contrast, distance } from './colour.ts';
import type { Colour } from './colour.ts';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

type Point = { x: number; y: number };

/** A screenshot, and the questions that tests ask of its pixels. */
export class Picture {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly data: Buffer = Buffer.alloc(width * height * 4, 255),
  ) {}

  static decode(png: Buffer): Picture {
    const { width, height, data } = PNG.sync.read(png, { checkCRC: false });
    return new Picture(width, height, data);
  }

  /** A contact sheet: the pictures in rows. */
  static sheet(pictures: Picture[], columns: number): Picture {
    const width = Math.max(...pictures.map((picture) => picture.width));
    const height = Math.max(...pictures.map((picture) => picture.height));
    const sheet = new Picture(width * columns, height * Math.ceil(pictures.length / columns));
    sheet.data.fill(pictures[0]!.data.subarray(0, 4));
    pictures.forEach((picture, index) => sheet.#paste(picture, (index % columns) * width, Math.floor(index / columns) * height));
    return sheet;
  }

  #paste(picture: Picture, x: number, y: number): void {
    for (let row = 0; row < picture.height; row += 1) {
      picture.data.copy(this.data, ((y + row) * this.width + x) * 4, row * picture.width * 4, (row + 1) * picture.width * 4);
    }
  }

  encode(): Buffer {
    return PNG.sync.write(Object.assign(new PNG({ width: this.width, height: this.height }), { data: this.data }), { filterType: 0, deflateStrategy: 0, deflateLevel: 6 });
  }

  crop({ x = 0, y = 0, width = this.width - x, height = this.height - y }: Partial<Box>): Picture {
    const [left, top] = [Math.round(x), Math.round(y)];
    const part = new Picture(Math.min(Math.round(width), this.width - left), Math.min(Math.round(height), this.height - top));
    for (let row = 0; row < part.height; row += 1) {
      const start = ((top + row) * this.width + left) * 4;
      this.data.copy(part.data, row * part.width * 4, start, start + part.width * 4);
    }
    return part;
  }

  /** Without a margin all round. */
  inset(margin: number): Picture {
    return this.crop({ x: margin, y: margin, width: this.width - 2 * margin, height: this.height - 2 * margin });
  }

  at(x: number, y: number): Colour {
    const index = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [this.data[index]!, this.data[index + 1]!, this.data[index + 2]!];
  }

  points(matches: (colour: Colour, x: number, y: number) => boolean): Point[] {
    const points: Point[] = [];
    for (let y = 0; y < this.height; y += 1) {
      for (let x = 0; x < this.width; x += 1) if (matches(this.at(x, y), x, y)) points.push({ x, y });
    }
    return points;
  }

  /** The pixels of one colour. */
  find(colour: Colour, tolerance = 6): Point[] {
    return this.points((pixel) => distance(pixel, colour) <= tolerance);
  }

  /** The commonest colour. */
  background(): Colour {
    const counts = new Map<number, number>();
    for (let index = 0; index < this.data.length; index += 4) {
      const key = this.data.readUIntBE(index, 3);
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    const [key] = [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
    return [key >> 16, (key >> 8) & 255, key & 255];
  }

  /** The pixels that stand out from the background by at least a contrast ratio. */
  ink(ratio = 1.5, background = this.background()): Point[] {
    return this.points((pixel) => distance(pixel, background) > 0 && contrast(pixel, background) >= ratio);
  }

  /** How many pixels differ. The tolerance allows for rounding in anti-aliased edges. */
  difference(other: Picture, tolerance = 3): number {
    if (other.width !== this.width || other.height !== this.height) return Infinity;
    return this.data.equals(other.data) ? 0 : this.points((pixel, x, y) => distance(pixel, other.at(x, y)) > tolerance).length;
  }
}

/** The horizontal stretches that hold points, such as a word, an icon and an arrow. Gaps under `gap` pixels do not part them. */
export function runs(points: Point[], gap = 3): { start: number; end: number }[] {
  const result: { start: number; end: number }[] = [];
  for (const x of [...new Set(points.map((point) => point.x))].toSorted((a, b) => a - b)) {
    const last = result.at(-1);
    if (last && x - last.end < gap) last.end = x + 1;
    else result.push({ start: x, end: x + 1 });
  }
  return result;
}
