/** The tokens in the Design Tokens Community Group's format, which takes plain values and no formulas. */
import postcss from 'postcss';
import type { Root } from 'postcss';
import valueParser from 'postcss-value-parser';
import { substitute, toColour, toQuantity } from './evaluate.ts';
import type { Scheme } from './evaluate.ts';
import type { Token } from '../tokens.ts';

interface Typed {
  $type: string;
  $value: unknown;
}

function colour(value: string, scheme: Scheme): Typed | undefined {
  const channels = toColour(value, scheme);
  if (!channels) return undefined;
  const rgb = channels.slice(0, 3).map(Math.round);
  const hex = `#${rgb.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  const [components, alpha] = [rgb.map((channel) => Number((channel / 255).toFixed(4))), Number(channels[3]?.toFixed(3))];
  return { $type: 'color', $value: { colorSpace: 'srgb', components, alpha, hex } };
}

function shadow(value: string, scheme: Scheme): Typed | undefined {
  const parts = postcss.list.space(value);
  const ink = colour(parts.pop() ?? '', scheme);
  const sizes = parts.map(toQuantity);
  if (!ink || sizes.length < 2 || sizes.some((size) => size?.unit !== 'px' && size?.value !== 0)) return undefined;
  const [offsetX, offsetY, blur, spread] = [0, 1, 2, 3].map((index) => ({ value: sizes[index]?.value ?? 0, unit: 'px' }));
  return { $type: 'shadow', $value: { color: ink.$value, offsetX, offsetY, blur, spread } };
}

function quantity(value: string, { name, description }: Token): Typed | undefined {
  const amount = toQuantity(value);
  if (amount?.unit === '') return { $type: name.endsWith('weight') ? 'fontWeight' : 'number', $value: amount.value };
  if (amount?.unit === 's' || amount?.unit === 'ms') return { $type: 'duration', $value: amount };
  // An em depends on where it is used, so the token's comment says what it comes to.
  const pixels = amount?.unit === 'px' ? amount.value : amount?.unit === 'em' && /([\d.]+)px/.exec(description)?.[1];
  return pixels === false || pixels === undefined ? undefined : { $type: 'dimension', $value: { value: Number(pixels), unit: 'px' } };
}

/** What stands in for a token that is unset: its last fallback in the bundle, which is the one for the newest browsers. */
export function fallbackOf(name: string, bundle: Root): string | undefined {
  let fallback: string | undefined;
  bundle.walkDecls(({ value }) => {
    valueParser(value).walk((node) => {
      if (node.type === 'function' && node.nodes[0]?.value === name && node.nodes.length > 2) fallback = valueParser.stringify(node.nodes.slice(2));
    });
  });
  return fallback;
}

/** Colours and shadows go under `light` and `dark`, and the rest under `base`. The format has no type for words, so marks are left out. */
export function designTokens(tokens: Token[], bundle: Root): string {
  const values = new Map(tokens.map(({ name, value }) => [name, value === 'initial' ? (fallbackOf(name, bundle) ?? value) : value]));
  const group = (typed: (value: string, token: Token) => Typed | undefined): Record<string, object> =>
    Object.fromEntries(
      tokens.flatMap((token) => {
        const plain = typed(substitute(`var(${token.name})`, values), token);
        const $extensions = { formsheet: { property: token.name, value: token.value } };
        return plain ? [[token.name.replace('--fs-', ''), { ...plain, $description: token.description, $extensions }]] : [];
      }),
    );
  const painted = (scheme: Scheme): Record<string, object> => group((value) => colour(value, scheme) ?? shadow(value, scheme));
  return `${JSON.stringify({ base: group(quantity), light: painted('light'), dark: painted('dark') }, null, 2)}\n`;
}
