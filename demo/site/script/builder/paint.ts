import type { Colour } from '../../../../tools/driver/colour.ts';

let context: CanvasRenderingContext2D | null | undefined;

function canvas(): CanvasRenderingContext2D {
  context ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The theme builder needs a canvas to read colours.');
  return context;
}

/** What the eye sees when CSS colours are laid one on another, the first at the back. The browser does the parsing and mixing. */
export function flatten(...layers: string[]): Colour {
  const brush = canvas();
  for (const layer of ['#fff', ...layers]) {
    brush.fillStyle = layer;
    brush.fillRect(0, 0, 1, 1);
  }
  const [red = 0, green = 0, blue = 0] = brush.getImageData(0, 0, 1, 1).data;
  return [red, green, blue];
}

export function hex(colour: Colour): string {
  return `#${colour.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/**
 * The solid colour that some text names. Only its channels are kept, so nothing typed reaches the CSS.
 * Text that a canvas ignores, or a colour that lets the back through, looks different on white and on black.
 */
export function solidColour(text: string): Colour | undefined {
  if (/currentcolor/i.test(text)) return undefined;
  // Design tools copy a hex colour without its #.
  const written = text.replace(/^[\da-f]+$/i, '#$&');
  const colour = flatten('#fff', written);
  return hex(colour) === hex(flatten('#000', written)) ? colour : undefined;
}
