export type Colour = [red: number, green: number, blue: number];

function luminance(colour: Colour): number {
  const [red, green, blue] = colour.map((value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4)) as Colour;
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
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
