import { expect, expectSame, test } from '../harness/test.ts';
import { hasIcon } from '../support/looks.ts';
import { pattern } from '../support/samples.ts';

const MEMBERS = '<span>$</span><input><button>Go</button>';

test('members join into one control, rounded only at its ends, and submit their values', async ({ form }) => {
  const amount = await form.open(pattern('group'));
  const members = await form.all('.fs-field .fs-group > *');
  const boxes = await Promise.all(members.map((member) => member.box()));
  const sizes = await form.sizes();
  expect(boxes.map(({ height }) => Math.round(height))).toEqual(Array(3).fill(sizes.height));
  expect([boxes[1].left - boxes[0].right, boxes[2].left - boxes[1].right].map(Math.round)).toEqual([-1, -1]);
  expect(await Promise.all(members.flatMap((member) => ['left', 'right'].map((side) => member.style(`border-top-${side}-radius`))))).toEqual([sizes.radius, 0, 0, 0, 0, sizes.radius].map((radius) => `${radius}px`));
  await amount.type('12');
  await form.tab.press('Enter');
  expect(await form.submitted()).toBe('amount=12&period=month&voucher=');
});

test('hidden inputs and hidden members at its ends change nothing', async ({ form }) => {
  const expected = await form.render(`<div class="fs-group">${MEMBERS}</div>`);
  for (const hidden of ['<input type="HIDDEN">', '<button type="button" hidden>X</button><span hidden>Y</span>', '<datalist></datalist>', '<label class="fs-visually-hidden">L</label>']) {
    await expectSame(await form.render(`<div class="fs-group">${hidden}${MEMBERS}${hidden}</div>`), expected, hidden);
  }
});

test('the group takes the ring for its input, and a button keeps its own', async ({ form }) => {
  const input = await form.open('<div class="fs-group"><span>$</span><input><button type="button">Go</button></div>');
  const accent = await form.token('--fs-accent');
  const ringAtStart = async () => (await form.get('.fs-group').picture(6)).crop({ width: 6 }).find(accent).length > 20;
  await input.tabTo();
  expect(await ringAtStart()).toBe(true);
  await form.tab.press('Tab');
  expect(await ringAtStart()).toBe(false);
  expect((await form.get('button').picture(6)).crop({ width: 6 }).find(accent).length, 'over its neighbour').toBeGreaterThan(20);
});

test('an error shows all round its member', async ({ form }) => {
  const input = await form.open('<div class="fs-group"><span>$</span><input required><select></select></div><button>Go</button>');
  await form.submit();
  const [picture, invalid] = [await input.picture(), await form.token('--fs-invalid')];
  expect(hasIcon(picture, invalid)).toBe(true);
  for (const x of [0, picture.width - 2]) expect(picture.crop({ x, width: 2 }).find(invalid).length).toBeGreaterThan(picture.height - 6);
});

test('the prefix of a disabled group is muted with it', async ({ form }) => {
  const prefix = async (attribute) => (await form.open(`<div class="fs-group"><span>$</span><input ${attribute}></div>`), (await form.get('span').picture()).ink(3).length);
  expect(await prefix('disabled')).toBeLessThan((await prefix('')) / 2);
});

test('a control in an extra wrapper stays usable', async ({ form }) => {
  const input = await form.open('<div class="fs-group"><span>$</span><div><input name="a"></div></div>', { width: 240 });
  await input.type('5');
  await form.tab.press('Enter');
  expect([await form.submitted(), await form.overflow()]).toEqual(['a=5', 0]);
});
