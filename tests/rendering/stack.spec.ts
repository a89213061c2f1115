/** The table that stacks on a phone. */
import { VIEWPORT } from '../../tools/driver/tab.ts';
import { expect, test } from '../harness/test.ts';
import { boxes, expectLevel, expectNear } from '../support/geometry.ts';
import { pattern } from '../support/samples.ts';

/** The narrowest window that every driver can make. The page in it is 320px wide. */
const PHONE = 500;

test('in a wide window it is a table, and its cells have no names', async ({ form }) => {
  await form.open(pattern('stack'), { width: 620 });
  expectLevel((await boxes(form, 'select, input')).slice(0, 2));
  expect([await form.get('[data-fs-label]').style('content', '::before'), await form.get('thead th').shows()]).toEqual(['none', true]);
});

test.describe('on a phone', () => {
  test.beforeEach(({ form }) => form.tab.resize(PHONE));
  test.afterEach(({ form }) => form.tab.resize(VIEWPORT.width));

  test('each row is a block, whose cells have their names before them', async ({ form }) => {
    for (const dir of ['ltr', 'rtl'] as const) {
      await form.open(pattern('stack'), { width: 320, dir });
      const [meal, nights] = await boxes(form, 'select, input');
      expect([nights.left, nights.width, nights.top - meal.bottom].map(Math.round)).toEqual([meal.left, meal.width, 8].map(Math.round));
      const [picture, cell] = [await form.picture(), await form.get('[data-fs-label]').box()];
      const name = picture.crop({ x: dir === 'ltr' ? cell.left : Math.ceil(meal.right) + 2, y: Math.round(meal.top), width: 100, height: 40 }).ink(2);
      expectNear(name.reduce((sum, { y }) => sum + y, 0) / name.length, 20, 'the name is level with the value', 2);
      expect([(await form.get('thead').box()).height, await form.overflow()]).toEqual([0, 0]);
    }
  });

  test('nothing scrolls, whatever the cells hold', async ({ form }) => {
    const cells = [`<input value="${'Long '.repeat(20)}">`, `<select><option>${'Long '.repeat(20)}</select>`, '<input type="datetime-local">', '<input type="file">', '<textarea></textarea>', `Words with <code>${'a'.repeat(60)}</code> in them`, pattern('pager'), '<div class="fs-group"><span>$</span><input></div>', '<button>Remove this line from the order</button>'];
    await form.open(`<table class="fs-table fs-stack"><tr>${cells.map((html) => `<td data-fs-label="A name of several words">${html}`).join('')}</table>`, { width: 320 });
    expect(await form.overflow()).toBe(0);
    expect((await boxes(form, 'td *:not(option)')).filter(({ right }) => right > 304)).toEqual([]);
  });

  test('a heading that can be used stays in sight, and a total beside its name', async ({ form }) => {
    await form.open(pattern('table').replace('fs-table', '$& fs-stack').replace('Item</th>', '<a href="#sort">Item</a></th>'), { width: 320 });
    expect((await boxes(form, 'thead th')).map(({ width }) => width > 1)).toEqual([true, false, false, false]);
    expectLevel([await form.get('tfoot th').words(), await form.get('tfoot td').words()]);
  });
});
