import { pattern } from './samples.ts';

const fold = pattern('fold');

const unmarked = (name: string): [string, string] => [pattern(name), pattern(name).replaceAll(' aria-current="page"', '')];

const [row, list] = [0, 1].map((index) => unmarked('tabs').map((html) => html.split(/(?=<nav)/)[index]));

/** Each mark of the boxes around the fields: markup that has it, and markup that differs only by its absence. */
export const STRUCTURE_CUES: Record<string, string[]> = {
  'the current tab': row,
  'the current tab of a list': list,
  'a fold\'s error icon': [fold, fold.replace(' aria-invalid="true"', '')],
  'a fold\'s chevron': ['<details class="fs-fold" open><summary>More</summary></details>', '<details class="fs-fold"><summary>More</summary></details>'],
  'a tag\'s cross': [pattern('tags'), pattern('tags').replace('></a>', '> </a>').replace('></button>', '> </button>')],
  'a panel\'s frame': ['<div class="fs-panel"></div>', '<div></div>'],
  'a notice\'s frame': ['<div class="fs-notice"></div>', '<div></div>'],
};
