export const MOST_CHARACTERS = 100_000;

export const inFigures = (count: number): string => count.toLocaleString('en');

/** Why some text is not shown, if it is not. */
export function refusalOf(text: string): string | undefined {
  // A pair of surrogates is one character.
  const characters = text.replaceAll(/[\u{10000}-\u{10ffff}]/gu, ' ').length;
  if (characters <= MOST_CHARACTERS) return undefined;
  return `This is ${inFigures(characters)} characters, and the limit is ${inFigures(MOST_CHARACTERS)}. Your text is all still here: cut it down to the form.`;
}
