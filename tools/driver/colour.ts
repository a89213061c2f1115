export type Colour = [red: number, green: number, blue: number];

const LINEAR = Float64Array.from({ length: 256 }, (_, value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4));

function luminance(colour: Colour): number {
  return 0.2126 * LINEAR[colour[0]]! + 0.7152 * LINEAR[colour[1]]! + 0.0722 * LINEAR[colour[2]]!;
}

/** WCAG 2's contrast ratio. */
export function contrast(first: Colour, second: Colour): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The largest difference in one channel. */
export function distance(first: Colour, second: Colour): number {
  return Math.max(Math.abs(first[0] - second[0]), Math.abs(first[1] - second[1]), Math.abs(first[2] - second[2]));
}

/** Reads a computed colour, which engines give as `rgb()` or as `color(srgb)`. */
export function parseColour(text: string): Colour {
  const scale = text.startsWith('color(') ? 255 : 1;
  const channels = text.match(/[\d.]+(e-?\d+)?/g);
  if (!channels) throw new Error(`Not a computed colour: ${text}`);
  return channels.slice(0, 3).map((value) => Math.round(Number(value) * scale)) as Colour;
}
