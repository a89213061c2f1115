/** Rules for the classes and values that Formsheet does not have, made from those that it has. */
import type { Attribute, MarkupNames } from '../outputs/custom-data.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz-_'];

/** FullStory's classes, which go on form controls. Bootstrap's `fs-1` to `fs-6` pass because no digit is tried. */
const FOREIGN = ['fs-exclude', 'fs-mask', 'fs-unmask'];

/**
 * Matches a list of words that has one which starts with `stem` and is not known. No selector
 * can say that of each word, so this spells out every way in which a word can leave the known ones.
 */
function strayWord(attribute: string, stem: string, known: string[], flag: '' | ' i'): string {
  const has = (word: string): string => `[${attribute}~="${word}"${flag}]`;
  const starts = (prefix: string): string[] => [`^="${prefix}`, `*=" ${prefix}`, `*="\\9 ${prefix}`].map((test) => `[${attribute}${test}" i]`);

  function strays(prefix: string): string[] {
    const [only, ...others] = known.filter((word) => word.startsWith(prefix));
    if (!only) return starts(prefix);
    if (others.length > 0 || prefix === stem) {
      const cutShort = prefix && !known.includes(prefix) ? [has(prefix)] : [];
      const tests = [...cutShort, ...LETTERS.flatMap((letter) => strays(prefix + letter))].join(',');
      return [prefix ? `:is(${starts(prefix)}):is(${tests})` : `:is(${tests})`];
    }
    if (FOREIGN.includes(only)) return [`:is(${starts(prefix)}):not(${starts(only)})`];
    // The second finds `fs-button fs-button-primary`.
    return [`:is(${starts(prefix)}):is(:not(${has(only)}),${starts(`${only}-`)})`];
  }
  return strays(stem).join('');
}

const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });

function valueRule({ name, values: entries, isList }: Attribute): string {
  const values = entries.map((entry) => entry.name);
  // JSX writes a bare attribute as "true", and the gate is the one that may be bare.
  const bare = name === 'data-fs-gate';
  const allowed = ['', ...values, ...(bare ? ['true'] : [])].map((value) => `[${name}="${value}" i]`);
  const selector = `[${name}]${isList ? strayWord(name, '', values, ' i') : `:not(${allowed})`}`;
  const advice = either.format([...values.map((value) => `"${value}"`), ...(bare ? ['no value'] : [])]);
  return `${selector} { --fs-problem: '${name} does not have this value: write ${advice}.' }`;
}

export function unknownNames({ classes, attributes }: MarkupNames): string {
  const stray = strayWord('class', 'fs-', [...classes.map(({ name }) => name), ...FOREIGN], '');
  return [`${stray} { --fs-problem: "An fs- class here is not one of Formsheet's: correct its spelling, or remove it." }`, ...attributes.map(valueRule)].join('\n');
}
