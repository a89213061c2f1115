import { LIBRARY } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';
import { ALL_PATTERNS, markup, specimens, THEMES } from '../support/samples.ts';

const SETTINGS = {
  '320px wide': { width: 320 },
  '320px wide, right to left': { width: 320, dir: 'rtl' },
  ...Object.fromEntries(THEMES.map((name) => [`320px wide, ${name}`, { width: 320, sheets: [LIBRARY, `/dist/themes/${name}.css`] }])),
  '200% text size': { width: 620, after: 'html { font-size: 200% }' },
  '200% text size, 320px wide': { width: 320, after: 'html { font-size: 200% }' },
  'WCAG\'s text spacing': { width: 320, after: '* { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important } p { margin-bottom: 2em !important }' },
};

/** Runs in the page. */
function faults(root) {
  const shown = [...root.querySelectorAll('label, legend, input, select, textarea, button, p, small')].filter((element) => element.checkVisibility({ visibilityProperty: true }) && !element.matches('.fs-visually-hidden, select *'));
  const cut = shown.filter((element) => element.matches('button, [type="submit"], legend, p, small') && (element.scrollWidth > element.clientWidth + 1 || element.scrollHeight > element.clientHeight + 4));
  const squeezed = shown.filter((element) => element.matches('input:not([type="checkbox"], [type="radio"], [type="range"]), select') && element.clientHeight < 1.5 * Number.parseFloat(getComputedStyle(element).fontSize));
  const solid = shown.filter((element) => !element.matches('label, .fs-rating input, .fs-inset button')).map((element) => [element, element.getBoundingClientRect()]);
  const overlapping = solid.filter(([element, a], index) =>
    solid.slice(index + 1, index + 6).some(([other, b]) => !element.contains(other) && Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2),
  );
  return [...cut, ...squeezed, ...overlapping.map(([element]) => element)].map((element) => element.outerHTML.slice(0, 120));
}

for (const [name, options] of Object.entries(SETTINGS)) {
  test(`${name}: nothing overflows, is cut or overlaps`, async ({ form }) => {
    await form.open(markup(specimens()) + ALL_PATTERNS, options);
    const widest = () => form.get('form').run((root) => [...root.querySelectorAll('*')].filter((element) => element.scrollWidth > root.clientWidth).at(-1)?.outerHTML);
    expect(await form.overflow(), await widest()).toBe(0);
    expect(await form.get('form').run(faults)).toEqual([]);
  });
}

test('controls grow with the user\'s text size', async ({ form }) => {
  await form.open('<input><input type="checkbox"><button>Go</button>', { after: 'html { font-size: 200% }' });
  expect(await Promise.all((await form.all('input, button')).map(async (part) => (await part.box()).height))).toEqual([expect.closeTo(80, 0), expect.closeTo(36, 0), expect.closeTo(80, 0)]);
});

test('a select still shows one whole line under WCAG\'s text spacing', async ({ form }) => {
  const select = await form.open('<select><option>MMMMMMMM MMMMMMMM MMMMMMMM MMMMMMMM</select>', SETTINGS['WCAG\'s text spacing']);
  const rows = new Set((await select.picture()).inset(3).crop({ width: 200 }).ink(3).map(({ y }) => y));
  expect(rows.size).toBeGreaterThan(9);
  expect(rows.size).toBeLessThan(15);
});
