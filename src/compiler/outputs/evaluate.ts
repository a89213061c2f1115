/** Works out a CSS value as a browser would at its default settings. */
import { calc } from '@csstools/css-calc';
import { color, serializeRGB } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import valueParser from 'postcss-value-parser';

export type Scheme = 'light' | 'dark';

/** Browsers differ a little in the dark. These are Chromium's. */
const SYSTEM_COLOURS: Record<Scheme, Record<string, string>> = {
  light: { canvas: '#fff', canvastext: '#000' },
  dark: { canvas: '#121212', canvastext: '#fff' },
};

const REM = 16;

/** The value with each `var()` replaced by its property, or else by its fallback. */
export function substitute(value: string, properties: Map<string, string>): string {
  return valueParser.stringify(valueParser(value).nodes, (node) => {
    if (node.type !== 'function' || node.value !== 'var') return undefined;
    const [name, , ...fallback] = node.nodes;
    return substitute(properties.get(name?.value ?? '') ?? valueParser.stringify(fallback), properties);
  });
}

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export function toColour(value: string, scheme: Scheme): number[] | undefined {
  const css = value.replaceAll(/\bcanvas(text)?\b/gi, (name) => SYSTEM_COLOURS[scheme][name.toLowerCase()] ?? name);
  const node = parseComponentValue(tokenize({ css }));
  const data = node && color(node);
  if (!data || typeof data.alpha !== 'number') return undefined;
  const [red = 0, green = 0, blue = 0, alpha = 1] = String(serializeRGB(data)).match(/[\d.]+/g)?.map(Number) ?? [];
  return [red, green, blue, alpha];
}

/** A number and its unit, with `rem` turned into pixels. */
export function toQuantity(value: string): { value: number; unit: string } | undefined {
  const sum = calc(`calc(${value.replaceAll(/([\d.]+)rem\b/g, (_, size: string) => `${Number(size) * REM}px`)})`, { precision: 3 });
  const [, number, unit = ''] = /^(-?[\d.]+)([a-z]*)$/.exec(sum) ?? [];
  return number === undefined ? undefined : { value: Number(number), unit };
}
