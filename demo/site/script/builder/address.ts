/** The builder's settings in the page's address, so that a theme can be shared. */
import { find } from '../find.ts';

/** The text fields, by their parameters. */
const TYPED = { accent: '#accent-light', dark: '#accent-dark' };

/** The groups of radios, whose names are their parameters. */
const CHOSEN = ['theme', 'radius', 'density'];

/** Longer than any colour. */
const LONGEST_VALUE = 100;

/** Safari refuses more than a hundred changes of address in ten seconds, and a colour picker makes more. */
const PAUSE_MS = 150;

const radios = (name: string): HTMLInputElement[] => [...document.querySelectorAll<HTMLInputElement>(`#settings [name="${name}"]`)];

export const chosen = (name: string): string => radios(name).find(({ checked }) => checked)?.value ?? '';

/** Checks the radio that has this value, and says whether there is one. */
export function choose(name: string, value: string): boolean {
  const radio = radios(name).find((candidate) => candidate.value === value);
  if (radio) radio.checked = true;
  return Boolean(radio);
}

export const addressHasSettings = (): boolean => [...Object.keys(TYPED), ...CHOSEN].some((name) => new URLSearchParams(location.search).has(name));

/** A value only ever fills a text field or picks a radio that exists. Returns those that fit no radio, in words. */
export function readAddress(): string[] {
  const parameters = new URLSearchParams(location.search);
  const valueOf = (name: string): string => (parameters.get(name) ?? '').slice(0, LONGEST_VALUE);
  for (const [name, field] of Object.entries(TYPED)) find<HTMLInputElement>(field).value = valueOf(name);
  return CHOSEN.filter((name) => valueOf(name) && !choose(name, valueOf(name))).map((name) => `${name} "${valueOf(name)}"`);
}

export function addressOfSettings(): string {
  const typed = Object.entries(TYPED).map(([name, field]) => [name, find<HTMLInputElement>(field).value.trim()]);
  const settings = [...CHOSEN.map((name) => [name, chosen(name)]), ...typed].filter(([, value]) => value);
  return new URL(`?${new URLSearchParams(settings)}`, location.href).href;
}

let timer: number | undefined;

/** It replaces the address, so that Back leaves the page in one step. */
export function writeAddress(): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => history.replaceState(null, '', addressOfSettings()), PAUSE_MS);
}
