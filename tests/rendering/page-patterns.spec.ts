/** Patterns that arrange several fields: the survey grid, the steps and the dialog. */
import { VIEWPORT } from '../../tools/driver/tab.ts';
import { expect, matchBaseline, test } from '../harness/test.ts';
import { expectBeside, expectNear, middle } from '../support/geometry.ts';
import { hasIcon } from '../support/looks.ts';
import { pattern } from '../support/samples.ts';

const SEND = '<button>Send</button>';
const centre = ({ left, width }) => left + width / 2;

test('matrix: each choice stands under its heading, and its whole cell is the target', async ({ form }) => {
  await form.open(pattern('matrix') + SEND, { width: 620 });
  for (const column of [2, 3, 4]) {
    const [heading, cell] = [form.get(`thead th:nth-child(${column})`), form.get(`tbody td:nth-child(${column})`)];
    expectNear(centre(await form.get(`${cell.selector} input`).box()), centre(await heading.words()));
    const { left, top } = await cell.box();
    await form.tab.move(left + 2, top + 2);
    await form.tab.down();
    await form.tab.up();
    expect(await form.get(`${cell.selector} input`).matches(':checked')).toBe(true);
  }
  await form.tab.press('ArrowLeft');
  await form.submit();
  expect(await form.submitted()).toBe('food=fair&service=fair');
});

test('matrix: on a phone each row is a list with its words, and at any width an unanswered row is marked', async ({ form }) => {
  for (const width of [320, 620]) {
    await form.open(pattern('matrix').replace(' checked', '') + SEND, { width });
    if (width === 320) expectBeside(await form.get('input').box(), await form.get('label').words());
    await form.submit();
    const [invalid, marked] = [await form.token('--fs-invalid'), []];
    for (const heading of await form.all('tbody th')) marked.push(hasIcon(await heading.picture(), invalid));
    expect([marked, await form.overflow()]).toEqual([[true, false], 0]);
    matchBaseline(form, `matrix ${width}`, await form.picture());
  }
});

test('steps: done, current and to come each have a marker of their own', async ({ form }) => {
  await form.open(pattern('steps'));
  const [accent, accents] = [await form.token('--fs-accent'), []];
  for (const step of await form.all('li')) accents.push((await step.picture()).crop({ width: 24, height: 24 }).find(accent, 30).length);
  expect([accents[0] > 300, accents[1] > 60 && accents[1] < 200, accents[2]]).toEqual([true, true, 0]);
  expect((await form.get('li').picture()).crop({ x: 6, y: 6, width: 12, height: 12 }).ink(3, accent).length, 'the tick').toBeGreaterThan(10);

  await form.open(`<ol class="fs-steps">${'<li>Confirmation</li>'.repeat(7)}</ol>`, { width: 320 });
  expect(await form.overflow()).toBe(0);
});

test('dialog: it opens in the middle with no script, a long form scrolls inside it, and Escape hides it', async ({ form }) => {
  const long = pattern('dialog').replace('<div class="fs-field', `${'<label>More <input></label>'.repeat(12)}$&`);
  const byCommand = long.replace('popovertarget="rename"', 'commandfor="rename" command="show-modal"').replace(' popover ', ' ');
  await form.open('');
  for (const html of [long, ...((await form.tab.evaluate('"command" in HTMLButtonElement.prototype')) ? [byCommand] : [])]) {
    const opener = await form.open(html);
    const dialog = form.get('dialog');
    expect(await dialog.shows()).toBe(false);
    await opener.click();
    const box = await dialog.box();
    expectNear(middle(box), VIEWPORT.height / 2);
    expectNear(centre(box), VIEWPORT.width / 2);
    await form.get('.fs-primary').tabTo();
    await expect.poll(async () => (await form.get('.fs-primary').box()).bottom).toBeLessThanOrEqual(box.bottom);
    expect(box.bottom).toBeLessThan(VIEWPORT.height);
    await form.tab.press('Escape');
    expect(await dialog.shows()).toBe(false);
  }
  await (await form.open(pattern('dialog'))).click();
  matchBaseline(form, 'dialog', await form.tab.screenshot());
});
