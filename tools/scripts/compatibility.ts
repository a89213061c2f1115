/** Reads a stylesheet against MDN's compatibility data. */
import { createRequire } from 'node:module';
import type { CompatData, Identifier } from '@mdn/browser-compat-data/types';
import browserslist from 'browserslist';
import type { ChildNode } from 'postcss';

// By require, because Node.js 20 warns of a JSON import.
const data: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

export const BROWSERS = ['chrome', 'firefox', 'safari'] as const;

/** The floor of this release. With no date it would move, and take support from those who have it. */
export const BASELINE = 'baseline widely available on 2026-12-22';

export const FLOOR: number[] = BROWSERS.map((browser) =>
  Math.min(...browserslist(BASELINE).filter((name) => name.startsWith(`${browser} `)).map((name) => Number.parseFloat(name.slice(browser.length)))),
);

/** Features that are no property, keyword, selector or at-rule. */
const IN_VALUES: [pattern: RegExp, key: string][] = [
  [/color-mix\(/, 'css.types.color.color-mix'],
  [/contrast-color\(/, 'css.types.color.contrast-color'],
  [/rgb\(from/, 'css.types.color.rgb.relative_syntax'],
  [/lch\(from/, 'css.types.color.lch.relative_syntax'],
  [/attr\(.*type\(/, 'css.types.attr.type_function'],
  [/\/ ""/, 'css.properties.content.alt_text'],
];

const entry = (key: string): Identifier | undefined => key.split('.').reduce<Identifier | undefined>((parent, name) => parent?.[name], data as unknown as Identifier);

/** The first version of each browser that has the feature without a prefix or a flag, or Infinity. */
export function since(key: string): number[] {
  return BROWSERS.map((browser) => {
    const statements = [entry(key)?.['__compat']?.support[browser] ?? []].flat().filter((each) => !each.prefix && !each.flags && !each.alternative_name);
    return Math.min(...statements.map(({ version_added: added }) => Number.parseFloat(String(added).replace('\u2264', '')) || Infinity));
  });
}

export const isAboveFloor = (key: string): boolean => since(key).some((version, index) => version > (FLOOR[index] ?? 0));

/** The keys of the features in one declaration. */
export function declared(property: string, value: string): string[] {
  const keywords = (value.match(/[a-z-]+/g) ?? []).map((keyword) => `css.properties.${property}.${keyword}`);
  return [`css.properties.${property}`, ...keywords].filter(entry).concat(inValue(value));
}

export const inValue = (value: string): string[] => IN_VALUES.filter(([pattern]) => pattern.test(value)).map(([, key]) => key);

/** The keys of the features in a node, leaving out its children and the parts that one vendor names. */
export function used(node: ChildNode): string[] {
  if (node.type === 'decl') return node.prop.startsWith('-webkit') ? [] : declared(node.prop, node.value);
  if (node.type === 'rule') return [...node.selector.matchAll(/:([a-z][a-z-]*)/g)].map(([, name]) => `css.selectors.${name}`).filter(entry);
  return node.type === 'atrule' ? [`css.at-rules.${node.name}`] : [];
}
