import type { Control, Look, State } from '../../demo/catalogue.ts';
import { contrast } from '../../tools/driver/colour.ts';
import type { Colour } from '../../tools/driver/colour.ts';
import type { Form } from '../harness/form.ts';
import type { Part } from '../harness/part.ts';
import type { Picture } from '../../tools/driver/picture.ts';
import { expect } from '../harness/test.ts';

/** Room around a control's picture for its ring and its badge. */
export const MARGIN = 8;

/** How many pixels differ at 3:1, which a change of hue alone does not reach. */
export function changed(first: Picture, second: Picture): number {
  return first.points((colour, x, y) => x < second.width && y < second.height && contrast(colour, second.at(x, y)) >= 3).length;
}

export interface Seen {
  form: Form;
  /** A token's colour, in the scheme that shows. */
  token: (name: string) => Promise<Colour>;
  part: Part;
  control: Control;
  state: State;
  /** The control, with MARGIN around it. */
  picture: Picture;
  /** The same, at rest. */
  rest: Picture;
}

const isFramed = ({ control }: Seen): boolean => !['range', 'gauge', 'output', 'button'].includes(control.kind);
const page = ({ picture }: Seen): Colour => picture.at(0, picture.height - 1);
const bottomEdge = ({ picture }: Seen): Colour => picture.at(picture.width / 2, picture.height - MARGIN - 1);

/** A solid patch of a colour, which no border is thick enough to make. */
export function hasIcon(picture: Picture, colour: Colour): boolean {
  const solid = new Set(picture.find(colour).map(({ x, y }) => y * picture.width + x));
  return [...solid].some((index) => [0, 1, 2, 3].every((row) => [0, 1, 2].every((column) => solid.has(index + row * picture.width + column))));
}

function tick({ picture }: Seen, colour: Colour): number {
  return picture.inset(MARGIN + 4).find(colour, 40).length;
}

async function expectLegible(seen: Seen): Promise<void> {
  if (['choice', 'range', 'color', 'gauge'].includes(seen.control.kind)) return;
  const surface = seen.picture.inset(MARGIN + 2).background();
  expect(contrast(await seen.part.colour(), surface), 'contrast of the text').toBeGreaterThanOrEqual(4.5);
}

/** With no token, the edge is the resting one. */
async function expectFrame(seen: Seen, token?: string): Promise<void> {
  if (!isFramed(seen)) return;
  const { kind } = seen.control;
  if (token || kind !== 'choice') expect(await seen.part.border(), `the border is ${token}`).toEqual(await seen.token(token ?? '--fs-border'));
  // A radio's edge is a curve, so look for the colour anywhere on it.
  const edge = kind === 'choice' ? seen.picture.ink(3, page(seen)).length > 8 : contrast(bottomEdge(seen), page(seen)) >= 3;
  expect(edge, 'the edge reaches 3:1').toBe(true);
}

async function expectError(seen: Seen): Promise<void> {
  const invalid = await seen.token('--fs-invalid');
  await expectFrame(seen, '--fs-invalid');
  // A choice's badge stands above its box, and any other icon lies at the end.
  const corner = seen.control.kind === 'choice' ? seen.picture.crop({ height: MARGIN + 3 }) : seen.picture.crop({ x: Math.max(0, seen.picture.width - 80) });
  expect(hasIcon(corner, invalid), 'an error icon shows').toBe(true);
  if (seen.control.kind === 'choice' && seen.state.filled) expect(seen.picture.inset(MARGIN + 4).ink(3, invalid).length, 'its mark at 3:1').toBeGreaterThan(12);
  expect(contrast(invalid, page(seen))).toBeGreaterThanOrEqual(4.5);
  await expectLegible(seen);
}

/** What must be rendered for each look, in every engine. */
export const LOOKS: Record<Look, (seen: Seen) => Promise<void>> = {
  async rest(seen) {
    await expectFrame(seen);
    await expectLegible(seen);
    if (!seen.control.name.includes('worst')) expect(hasIcon(seen.picture, await seen.token('--fs-invalid')), 'no error').toBe(false);
    if (['range', 'gauge'].includes(seen.control.kind)) expect(seen.picture.inset(MARGIN + 1).ink(3, page(seen)).length, 'a fill at 3:1').toBeGreaterThan(250);
  },
  async placeholder(seen) {
    // By its pixels, because WebKit gives no computed style for a placeholder.
    const inside = seen.picture.inset(MARGIN + 4).crop({ width: 150 });
    expect(inside.ink(4.5).length, 'pixels of the placeholder at 4.5:1').toBeGreaterThan(40);
    expect(inside.find(await seen.token('--fs-text'), 20), 'it is fainter than a value').toEqual([]);
  },
  async hover(seen) {
    await expectFrame(seen, '--fs-accent');
    await expectLegible(seen);
    expect(seen.picture.difference(seen.rest)).toBeGreaterThan(40);
  },
  async press(seen) {
    await expectLegible(seen);
    expect(seen.picture.difference(seen.rest, 8)).toBeGreaterThan(200);
  },
  async focus(seen) {
    const { width, height } = await seen.part.box();
    const accent = await seen.token('--fs-accent');
    expect(await seen.part.style('outline-style')).toBe('solid');
    expect(Number.parseFloat(await seen.part.style('outline-width'))).toBeGreaterThanOrEqual(2);
    const outside = seen.picture.find(accent, 30).filter(({ x, y }) => Math.min(x, y, seen.picture.width - 1 - x, seen.picture.height - 1 - y) <= MARGIN);
    expect(outside.length, 'pixels of the ring').toBeGreaterThan(width + height);
    for (const rows of [[0, MARGIN + 2], [seen.picture.height - MARGIN - 2, MARGIN + 2]]) {
      const [now, before] = [seen.picture, seen.rest].map((picture) => picture.crop({ x: MARGIN + Math.min(width / 2, 20), width: 1, y: rows[0], height: rows[1] }));
      expect(changed(now, before), 'pixels of its width that change at 3:1').toBeGreaterThanOrEqual(2);
    }
    if (seen.state.attributes) await expectFrame(seen, '--fs-invalid');
  },
  error: expectError,
  range: expectError,
  async success(seen) {
    const valid = await seen.token('--fs-valid');
    await expectFrame(seen, '--fs-valid');
    await expectLegible(seen);
    expect(tick(seen, valid), 'pixels of the tick').toBeGreaterThan(12);
  },
  async checked(seen) {
    const accent = await seen.token('--fs-accent');
    await expectFrame(seen, '--fs-accent');
    expect(seen.picture.inset(MARGIN + 4).ink(3, accent).length, 'pixels of the mark at 3:1').toBeGreaterThan(12);
  },
  async readonly(seen) {
    await expectLegible(seen);
    const inside = seen.picture.inset(MARGIN + 2).background();
    expect(inside, 'it is washed').not.toEqual(seen.rest.inset(MARGIN + 2).background());
    const [edge, hairline] = [seen.picture, seen.rest].map((picture) => picture.at(picture.width / 2, MARGIN));
    expect(bottomEdge(seen), 'its frame is even').toEqual(edge);
    expect(contrast(edge, inside), 'its frame shows').toBeGreaterThan(1.1);
    expect(contrast(edge, inside), 'and is fainter than a hairline').toBeLessThan(contrast(hairline, seen.rest.inset(MARGIN + 2).background()));
    expect(await seen.part.style('opacity')).toBe('1');
    expect(await seen.part.colour()).toEqual(await seen.token('--fs-text'));
  },
  async disabled(seen) {
    expect(Number(await seen.part.style('opacity'))).toBeLessThan(0.7);
    expect(seen.picture.ink(1.3, page(seen)).length, 'it still shows').toBeGreaterThan(40);
    if (seen.control.kind !== 'button') expect(await seen.form.get(`[for="${seen.part.selector.slice(1)}"]`).colour()).toEqual(await seen.token('--fs-muted'));
  },
};
