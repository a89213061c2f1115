import { contrast } from '../../tools/driver/colour.ts';
import { SCHEMES } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';

const search = (gate: string): string => `<input type="search" name="q" required><button ${gate}>Search</button>`;
const isLive = async (form): Promise<boolean> => (await form.get('button').picture()).find(await form.token('--fs-accent'), 30).length > 1500;

for (const gate of ['data-fs-gate', 'data-fs-gate="block"']) {
  test(`${gate}: dimmed while the search is empty, live once typed in, by pointer and by Enter`, async ({ form }) => {
    const query = await form.open(search(gate));
    expect(await isLive(form)).toBe(false);
    await query.type('maps');
    expect(await isLive(form)).toBe(true);
    await form.tab.press('Enter');
    expect(await form.submitted()).toBe('q=maps');
    await form.get('button').click();
    expect(await form.submitted()).toBe('q=maps');
    await query.type('');
    expect(await isLive(form)).toBe(false);
  });
}

test('a press on the dimmed button reveals what is wrong, and the blocking one ignores the pointer but not the keyboard', async ({ form }) => {
  const query = await form.open(search('data-fs-gate'));
  const invalid = await form.token('--fs-invalid');
  await form.submit();
  expect(await query.border()).toEqual(invalid);
  await form.open(search('data-fs-gate="BLOCK"'));
  await form.submit();
  expect(await query.border()).not.toEqual(invalid);
  await form.get('button').tabTo();
  await form.tab.press('Enter');
  expect(await query.border()).toEqual(invalid);
});

test('neither kind applies under novalidate or formnovalidate', async ({ form }) => {
  for (const [html, attributes] of [[search('data-fs-gate="block"'), 'novalidate'], [search('class="fs-primary" data-fs-gate="block" formnovalidate'), '']]) {
    await form.open(html, { form: attributes });
    expect(await isLive(form)).toBe(true);
    await form.get('button').click();
    expect(await form.submitted()).toBe('q=');
  }
});

test('a dimmed button can be read', async ({ form }) => {
  for (const scheme of SCHEMES) {
    await form.open(search('data-fs-gate'), { scheme });
    const button = form.get('button');
    expect(contrast(await button.colour(), (await button.picture()).background())).toBeGreaterThanOrEqual(4.5);
  }
});
