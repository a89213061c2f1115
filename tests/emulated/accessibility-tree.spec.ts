import { expect, test } from '../harness/test.ts';
import { pattern } from '../support/samples.ts';

/** What Chromium hands to assistive technology. */
async function tree(page): Promise<{ role: string; name: string; description: string }[]> {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  return nodes.filter((node) => !node.ignored).map((node) => ({ role: node.role?.value, name: node.name?.value.trim(), description: node.description?.value }));
}

const named = async (page, ...roles: string[]) => (await tree(page)).filter(({ role }) => roles.includes(role));

test('a control is described by the message that shows, and by no other', async ({ emulate }) => {
  const { form, page } = await emulate();
  const age = await form.open(pattern('messages'));
  expect(await named(page, 'spinbutton')).toEqual([{ role: 'spinbutton', name: 'Age', description: 'In whole years.' }]);
  expect(JSON.stringify(await tree(page))).not.toMatch(/Enter|must be/);
  await form.submit();
  expect((await named(page, 'spinbutton'))[0].description).toBe('In whole years. Enter your age.');
  await age.type('7');
  await form.leave();
  expect((await named(page, 'spinbutton'))[0].description).toBe('In whole years. Age must be from 12 to 120.');
  expect(JSON.stringify(await tree(page))).not.toContain('Enter');
});

test('a mark is read out only where nothing else tells: on a group\'s legend, and on an optional field', async ({ emulate }) => {
  const { form, page } = await emulate();
  await form.open('<label>A <input required></label><fieldset><legend>B</legend><input type="radio" required></fieldset><div data-fs-mark="optional"><label>C <input></label></div><label>D <b>E</b> <input required></label>');
  expect((await named(page, 'textbox', 'group')).map(({ name }) => name.replace(' ', '')).toSorted()).toEqual(['A', 'B*', 'C(optional)', 'DE']);
});

test('controls whose words or boxes are out of sight keep their names', async ({ emulate }) => {
  const { form, page } = await emulate();
  await form.open(['rating', 'segmented', 'group', 'chips', 'swatches', 'matrix', 'setting', 'inset', 'code'].map(pattern).join(''), { width: 620 });
  expect((await named(page, 'radio', 'checkbox', 'switch', 'textbox', 'rowheader', 'columnheader')).map(({ name }) => name)).toEqual(
    expect.arrayContaining(['1 star', '5 stars', 'Week', 'Voucher', 'Halal', 'Ochre', 'Fair', 'The food', 'Weekly digest', 'Search', 'Code from the text message']),
  );
});

test('a closed section is not in the tree', async ({ emulate }) => {
  const { form, page } = await emulate();
  await form.open(pattern('reveal'));
  expect(await named(page, 'textbox')).toHaveLength(1);
  await form.get('[value="search"]').click();
  expect(await named(page, 'textbox')).toEqual([]);
});
