import { readFileSync } from 'node:fs';
import path from 'node:path';
import { CONTROLS, PATTERNS, specimen, STATES, statesOf } from '../../demo/catalogue.ts';
import { PROJECT } from '../../tools/driver/site.ts';

export const read = (file: string): string => readFileSync(path.join(PROJECT, file), 'utf8');

export const pattern = (name: string): string => read(`demo/patterns/${name}.html`);

export const fixture = (name: string): string => read(`tests/fixtures/forms/${name}.html`);

export const control = (name: string) => CONTROLS.find((candidate) => candidate.name === name)!;

export const state = (name: string) => STATES.find((candidate) => candidate.name === name)!;

/** Every control in each of the named states that it has. With no names, in all that need no action. */
export function specimens(...names: string[]): { id: string; html: string; control: (typeof CONTROLS)[number]; state: (typeof STATES)[number] }[] {
  return CONTROLS.flatMap((each, row) =>
    statesOf(each)
      .filter(({ name, action }) => (names.length > 0 ? names.includes(name) : !action))
      .map((shown, column) => ({ id: `c${row}-${column}`, html: specimen(each, shown, `c${row}-${column}`), control: each, state: shown })),
  );
}

export const THEMES = ['sturdy', 'mono', 'filled'];

export const markup = (list: { html: string }[]): string => list.map(({ html }) => html).join('');

/** Far below the window a sticky bar covers its field, as it should. In a box that does not scroll it stays in its place. */
export const ALL_PATTERNS = Object.keys(PATTERNS).map((name) => `<div${name === 'sticky' ? ' style="overflow: hidden"' : ''}>${pattern(name)}</div>`).join('');

const SHOWN = ['Invalid from the start', 'Valid from the start', 'Out of range', 'Read-only', 'Disabled', 'Checked', 'Placeholder'];

/** Each control at rest and in one other state, taken in turn, so that a picture of them all stays small. */
const SOME_STATES = CONTROLS.map((each, index) => {
  const states = statesOf(each).filter(({ name }) => SHOWN.includes(name));
  return specimen(each, STATES[0], `a${index}`) + (states.length > 0 ? specimen(each, states[index % states.length], `b${index}`) : '');
}).join('');

/** For comparing two renderings of the library. Show it at SAMPLER_PAGE. */
export const SAMPLER = `<div class="fs-grid">${SOME_STATES}</div>${ALL_PATTERNS}`;

export const SAMPLER_PAGE = { width: 620 };
