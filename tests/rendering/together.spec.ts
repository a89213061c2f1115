import { expect, test } from '../harness/test.ts';
import { CONTAINERS, faults, ITEMS } from '../support/screens.ts';

for (const [container, around] of Object.entries(CONTAINERS)) {
  test(`${container}: every control and pattern is level, clear, whole and joined, at each size and width, in either direction`, async ({ form }) => {
    await form.open(Object.entries(ITEMS).map(([name, html]) => `<section title="${name}">${around(html)}</section>`).join(''));
    const found: string[] = [];
    for (const className of ['', 'fs-small', 'fs-large']) {
      for (const width of [900, 328]) {
        for (const dir of ['ltr', 'rtl']) {
          await form.get('form').run((root, settings) => void Object.assign(root, settings), { className, dir, style: `width: ${width}px` });
          found.push(...(await form.get('form').run(faults)).map((fault) => `${fault} (${className} ${width}px ${dir})`));
        }
      }
    }
    expect(found).toEqual([]);
  });
}
