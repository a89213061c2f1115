import { SCHEMES } from '../harness/form.ts';
import { expect } from '../harness/test.ts';
import { changed } from '../support/looks.ts';
import { STRUCTURE_CUES } from '../support/structure-cues.ts';
import { test } from './settings.ts';

for (const colorScheme of SCHEMES) {
  test(`in the ${colorScheme} forced palette the marks around the fields remain`, async ({ under }) => {
    const form = await under({ forcedColors: 'active', colorScheme });
    const cues = Object.entries(STRUCTURE_CUES);
    await form.open(cues.map(([, pair]) => pair.map((html) => `<section style="height: 160px">${html}</section>`).join('')).join(''), {
      width: 1200,
      after: 'form { display: grid; grid-template-columns: repeat(4, 280px); gap: 8px }',
    });
    const page = await form.tab.screenshot();
    const pictures = await Promise.all((await form.all('form > section')).map((section) => section.cutFrom(page)));
    cues.forEach(([name], index) => expect.soft(changed(pictures[2 * index], pictures[2 * index + 1]), name).toBeGreaterThan(12));
  });
}
