/** Rules for the classes and values that Formsheet does not have, made from those that it has. */
import type { Attribute, MarkupNames } from '../outputs/custom-data.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz-_'];

const DIGITS = [...'0123456789'];

/** FullStory's classes, which go on form controls. Bootstrap's `fs-1` to `fs-6` pass because no digit is tried. */
const FOREIGN = ['fs-exclude', 'fs-mask', 'fs-unmask'];

/**
 * Matches a list of words that has one which starts with `stem` and is not known. No selector can say that of
 * each word. So it finds a word that starts as some known ones do, in a list that has none of those, and
 * for the first `depth` letters also tries every letter with which no known word goes on.
 */
function strayWord(attribute: string, stem: string, known: string[], depth: number): string {
  const has = (word: string): string => `[${attribute}~="${word}"${attribute === 'class' ? '' : ' i'}]`;
  const starts = (prefix: string): string[] => [`^="${prefix}`, `*=" ${prefix}`, `*="\\9 ${prefix}`].map((test) => `[${attribute}${test}" i]`);
  const under = (prefix: string): string[] => known.filter((word) => word.startsWith(prefix));

  function strays(prefix: string): string[] {
    const words = under(prefix);
    // Further in only a word after a space is tried, since `strayClass` tests the first.
    if (words.length === 0) return prefix.length > stem.length + 1 ? [`[${attribute}*=" ${prefix}"]`] : starts(prefix);
    const isTried = prefix.length < stem.length + depth;
    const letters = isTried ? LETTERS : LETTERS.filter((letter) => words.length > 1 && under(prefix + letter).length > 0);
    const further = letters.flatMap((letter) => strays(prefix + letter));
    // What follows the stem itself may be a digit, which is another library's.
    if (prefix === stem) return [stem ? `:is(${starts(stem)}):is(${has(stem)},${further})` : `:is(${further})`];
    const noneKnown = `:not(${words.flatMap((word) => (FOREIGN.includes(word) ? starts(word) : has(word)))})`;
    return [`:is(${starts(prefix)}):is(${[noneKnown, ...further]})`];
  }
  return strays(stem).join('');
}

/**
 * A far shorter test of the classes, which takes the first word apart from the rest. It misses a later
 * word that starts with a known one, or stands beside a known later one that has the same initial.
 */
function strayClass(known: string[]): string {
  const others = [...FOREIGN, ...DIGITS.map((digit) => `fs-${digit}`)];
  const first = `[class^=fs-]:not(${known.map((word) => `.${word}[class^=${word}]`)},${others.map((start) => `[class^=${start}]`)})`;
  const later = LETTERS.map((letter) => {
    const allowed = [...known, ...FOREIGN].filter((word) => word.startsWith(`fs-${letter}`)).map((word) => `[class*=" ${word}"]`);
    return `[class*=" fs-${letter}"]${allowed.length > 0 ? `:not(${allowed})` : ''}`;
  });
  return `[class*=fs-]:is(${first},${later})`;
}

const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });

function valueRule({ name, values: entries, isList }: Attribute): string {
  const values = entries.map((entry) => entry.name);
  // JSX writes a bare attribute as "true", and the gate is the one that may be bare.
  const bare = name === 'data-fs-gate';
  const allowed = ['', ...values, ...(bare ? ['true'] : [])].map((value) => `[${name}="${value}" i]`);
  const selector = `[${name}]${isList ? strayWord(name, '', values, 1) : `:not(${allowed})`}`;
  const advice = either.format([...values.map((value) => `"${value}"`), ...(bare ? ['no value'] : [])]);
  return `${selector} { --fs-problem: '${name} does not have this value: write ${advice}.' }`;
}

export function unknownNames({ classes, attributes }: MarkupNames): string {
  const names = classes.map(({ name }) => name);
  // `fs-button fs-button-primary`, from the habit of other libraries.
  const suffixed = names.filter((name) => !names.some((other) => other.startsWith(`${name}-`))).map((name) => `.${name}[class*=" ${name}-"]`);
  // The thorough one is too long for a neighbour to test, so the quick one finds the notes of controls.
  const [quick, thorough] = [strayClass(names), strayWord('class', 'fs-', [...names, ...FOREIGN], 2)];
  const classRule = `${quick}, :is(${thorough},${suffixed}) { --fs-problem: "An fs- class here is not one of Formsheet's: correct its spelling, or remove it." }`;
  // The others are bare, or take any text.
  return [classRule, ...attributes.filter(({ values }) => values.length > 0).map(valueRule)].join('\n');
}
