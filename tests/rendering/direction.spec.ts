import { runs } from '../../tools/driver/picture.ts';
import { expect, expectSame, matchBaseline, test } from '../harness/test.ts';
import { expectNear } from '../support/geometry.ts';
import { SAMPLER, SAMPLER_PAGE } from '../support/samples.ts';

const SIDED = '<select aria-invalid="true"></select><input list="l"><input type="range" value="20"><input type="number" max="1" value="2"><textarea aria-invalid="true"></textarea><input type="checkbox" role="switch" checked><progress value="0.2"></progress><meter value="0.2"></meter>';

test('right to left, every element lies where the mirror would put it', async ({ form }) => {
  const boxes = () => form.get('form').run((root) => [...root.querySelectorAll(':is(input, select, textarea, button, label, legend, progress, meter, span, small):not(select *, dialog *, .fs-link, input + label)')].map((element) => ({ ...element.getBoundingClientRect().toJSON(), html: element.cloneNode().outerHTML })));
  await form.open(SAMPLER, SAMPLER_PAGE);
  const ltr = await boxes();
  await form.open(SAMPLER, { ...SAMPLER_PAGE, dir: 'rtl' });
  (await boxes()).forEach((box, index) => {
    expectNear(SAMPLER_PAGE.width - box.right, ltr[index].left, box.html);
    expectNear(box.top, ltr[index].top, box.html);
  });
  if (form.engine === 'chromium') matchBaseline(form, 'right to left', await form.picture());
});

test('arrows, icons, thumbs and fills change sides', async ({ form }) => {
  const marks = async (dir) => {
    await form.open(`${SIDED}<input required value=" " data-tick>`, { dir, form: 'data-fs-validate="eager"', after: 'textarea { resize: none } input[type="number"] { color: #0000; appearance: textfield }' });
    const found = [];
    for (const part of await form.all('input, select, textarea, progress, meter')) {
      const picture = (await part.picture()).inset((await part.matches('progress, meter')) ? 1 : 4);
      const ink = picture.ink(2);
      expect(ink.length, part.selector).toBeGreaterThan(8);
      const centre = ink.reduce((sum, { x }) => sum + x + 0.5, 0) / ink.length;
      found.push(dir === 'ltr' ? centre : picture.width - centre);
    }
    return found;
  };
  const ltr = await marks('ltr');
  (await marks('rtl')).forEach((centre, index) => expectNear(centre, ltr[index], `control ${index}`, 3));
});

test('the badge stays in one piece beside words of the other direction', async ({ form }) => {
  await form.open('<label><input type="radio" checked> At the door</label>', { dir: 'rtl', form: 'data-fs-mark="default"' });
  const [label, words] = [await form.get('label').box(), await form.get('label').words()];
  const beyond = await form.tab.screenshot({ x: Math.round(words.left) - 120, y: Math.round(label.top), width: 118, height: Math.round(label.height) });
  expect(beyond.ink(3).length, 'the badge has its word, after the label').toBeGreaterThan(40);
  expect((await form.get('input').box()).left - words.right, 'nothing is between the choice and its words').toBeLessThan(12);
});

test('directions nest either way, in any letter case', async ({ form }) => {
  for (const [outer, inner] of [['ltr', 'rtl'], ['rtl', 'ltr']]) {
    const expected = await form.render(`<div>${SIDED}</div>`, { dir: inner });
    await expectSame(await form.render(`<div dir="${inner.toUpperCase()}">${SIDED}</div>`, { dir: outer }), expected, `${inner} in ${outer}`);
  }
});

test('the icon keeps clear of the value where a field finds its own direction', async ({ form }) => {
  for (const [dir, html] of [['rtl', '<input type="tel" value="0123">'], ['rtl', '<input dir="auto" value="abc">'], ['ltr', '<input dir="auto" value="&#x5d0;&#x5d1;">']]) {
    const input = await form.open(html, { dir, form: 'aria-invalid="true"' });
    const [left, right] = runs((await input.picture()).inset(4).ink(), 12);
    expect(right?.start - left.end, html).toBeGreaterThan(200);
  }
});

test('right to left, the error icon of a date or a time lies on none of its value', async ({ form }) => {
  const values = { date: '2030-06-15', time: '10:30', 'datetime-local': '2030-06-15T10:30' };
  await form.open(Object.entries(values).map(([type, value]) => `<input type="${type}" value="${value}" aria-invalid="true">`).join(''), { dir: 'rtl' });
  const [red, text] = [await form.token('--fs-invalid'), await form.token('--fs-text')];
  for (const input of await form.all('input')) {
    const picture = (await input.picture()).inset(6);
    const icon = picture.find(red, 20).map(({ x }) => x);
    expect(icon.length).toBeGreaterThan(60);
    expect(picture.find(text, 60).filter(({ x }) => x >= Math.min(...icon) - 1 && x <= Math.max(...icon) + 1)).toEqual([]);
  }
});
