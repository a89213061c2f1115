import type { Control } from '../../demo/catalogue.ts';
import type { Picture } from '../../tools/driver/picture.ts';
import { expect } from '../harness/test.ts';
import { changed, MARGIN } from './looks.ts';

/** Every mark and every state's cue is there by shape and lightness, in whatever palette. */
export function expectCues(control: Control, pictures: Record<string, Picture>): void {
  const rest = pictures['At rest'];
  const page = rest.at(0, 0);
  const usual = pictures.Filled ?? pictures.Checked ?? rest;
  const inside = (picture: Picture): Picture => picture.inset(MARGIN + 3);
  const check = (count: number, least: number, cue: string): void => expect.soft(count, `${control.name}: ${cue}`).toBeGreaterThan(least);

  check(rest.ink(3, page).length, 30, 'it shows');
  if (['range', 'gauge'].includes(control.kind)) check(rest.inset(MARGIN + 1).ink(3, page).length, 150, 'its fill');
  if (control.kind === 'select') check(inside(rest).crop({ x: inside(rest).width - 30 }).ink(3, page).length, 5, 'its arrow');
  if (control.kind === 'button') check(inside(rest).ink(3).length, 60, 'its words');
  if (pictures.Checked) check(pictures.Checked.inset(MARGIN + 4).ink(3, pictures.Checked.at(MARGIN + 8, MARGIN + 2)).length, 12, 'its mark');
  if (pictures.Checked) check(changed(pictures.Checked, rest), 100, 'checked');
  if (pictures.Placeholder) check(inside(pictures.Placeholder).ink(3, page).length, 60, 'its placeholder');
  if (pictures['Refused by the server']) check(changed(pictures['Refused by the server'], usual), 50, 'the server\'s error');
  if (pictures['Invalid from the start']) check(changed(pictures['Invalid from the start'], rest), 50, 'the browser\'s error');
  if (pictures['Valid from the start']) check(changed(inside(pictures['Valid from the start']), inside(usual)), 8, 'the tick');
  if (pictures['Read-only']) check(changed(pictures['Read-only'], usual), 30, 'read-only');
  if (pictures.Disabled) check(pictures.Disabled.difference(usual, 30), 40, 'disabled');
}
