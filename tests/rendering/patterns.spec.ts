import path from 'node:path';
import { PATTERNS } from '../../demo/catalogue.ts';
import { contrast, parseColour } from '../../tools/driver/colour.ts';
import type { Colour } from '../../tools/driver/colour.ts';
import { SCHEMES } from '../harness/form.ts';
import { Picture } from '../../tools/driver/picture.ts';
import { PROJECT } from '../../tools/driver/site.ts';
import { expect, matchBaseline, test } from '../harness/test.ts';
import { ALL_PATTERNS, pattern } from '../support/samples.ts';

/** The first line of each run of words that a sighted user reads. WCAG exempts a control that is unavailable. It is sent to the page as text. */
function wordsIn(root: HTMLElement) {
  const opacityOf = (element: Element | null): number => (element ? Number(getComputedStyle(element).opacity) * opacityOf(element.parentElement) : 1);
  const isTuckedAway = (element: Element | null): boolean => element !== null && (element.clientWidth === 1 || isTuckedAway(element.parentElement));
  const unread = ':is(.fs-rating, .fs-swatches, .fs-matrix) label, [aria-disabled], :disabled, select, textarea, datalist, svg';
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const found = [];
  while (walker.nextNode()) {
    const [text, element] = [walker.currentNode as Text, walker.currentNode.parentElement];
    if (!text.data.trim() || element.closest(unread) || !element.checkVisibility({ visibilityProperty: true }) || isTuckedAway(element)) continue;
    const range = new Range();
    range.setStart(text, text.data.search(/\S/));
    range.setEnd(text, text.data.trimEnd().length);
    const box = [...range.getClientRects()].find(({ width }) => width > 1);
    // A row that scrolls has words out of view.
    if (!box || box.right > root.getBoundingClientRect().right) continue;
    const colour = getComputedStyle(element).webkitTextFillColor;
    const alpha = Number(/(?:\/|^rgba\(.*,) ([\d.]+)\)$/.exec(colour)?.[1] ?? 1);
    found.push({ words: text.data.trim(), box: box.toJSON(), colour, opacity: alpha * opacityOf(element) });
  }
  return found;
}

test('the words of every pattern reach 4.5:1, in light and dark', async ({ form }) => {
  for (const scheme of SCHEMES) {
    // A sticky bar would lie on its own example.
    await form.open(ALL_PATTERNS, { scheme, width: 620, after: '.fs-actions.fs-sticky { position: static }' });
    const texts = await form.get('form').run(wordsIn);
    expect(texts.length).toBeGreaterThan(150);
    const page = await form.picture();
    for (const { words, box, colour, opacity } of texts) {
      const picture = page.crop(box);
      const ground = picture.background();
      const drawn = parseColour(colour).map((channel, index) => Math.round(channel * opacity + ground[index] * (1 - opacity))) as Colour;
      expect.soft(contrast(drawn, ground), `${scheme}: ${words}`).toBeGreaterThanOrEqual(4.5);
      // A thin stroke never reaches its colour, but nothing may fade or cover the words.
      expect.soft(picture.ink(2.5, ground).length, `${scheme}: the pixels of ${words}`).toBeGreaterThan(Math.min(words.length, 20));
    }
    if (form.engine !== 'chromium') continue;
    const pictures = [];
    for (const name of Object.keys(PATTERNS)) pictures.push(await form.render(pattern(name), { scheme, width: 540 }));
    matchBaseline(form, `patterns ${scheme}`, Picture.sheet(pictures, 3));
  }
});

test('each kind of button has its own face, readable at rest and under the pointer', async ({ form }) => {
  for (const scheme of SCHEMES) {
    await form.open(pattern('buttons'), { scheme, width: 620 });
    const page = (await form.picture()).at(0, 0);
    const expected = [await form.token('--fs-accent'), await form.token('--fs-surface'), await form.token('--fs-invalid'), await form.token('--fs-surface'), page];
    for (const [index, button] of (await form.all('button')).entries()) {
      expect((await button.picture()).background()).toEqual(expected[index]);
      await button.hover();
      const face = (await button.picture()).background();
      expect(face).not.toEqual(expected[index]);
      expect(contrast(await button.colour(), face)).toBeGreaterThanOrEqual(4.5);
    }
  }
});

test('a kind beats the default button\'s fill and the reset button\'s quiet', async ({ form }) => {
  await form.open('<button class="fs-quiet">A</button><button type="reset" class="fs-danger">B</button>');
  expect((await form.get('.fs-quiet').picture()).background()).toEqual([255, 255, 255]);
  expect((await form.get('.fs-danger').picture()).background()).toEqual(await form.token('--fs-invalid'));
});

test('a busy button and a progress bar with no value move, and nothing else does', async ({ form }) => {
  await form.open('<button aria-busy="true">Saving</button><progress></progress>', { motion: true });
  for (const part of await form.all('button, progress')) {
    const first = await part.picture();
    await expect.poll(async () => (await part.picture()).difference(first), { intervals: [50] }).toBeGreaterThan(10);
  }
  await form.open(`${ALL_PATTERNS.replace('aria-busy="true"', 'aria-busy="false"')}<progress value="0.5"></progress>`, { motion: true });
  await expect.poll(() => form.tab.evaluate('document.getAnimations().length')).toBe(0);
});

test('the drop target is one large file input', async ({ form }) => {
  const drop = await form.open(`${pattern('drop')}<button>Send</button>`);
  const { left, top, height } = await drop.box();
  expect(height).toBeGreaterThan(100);
  expect(await form.tab.evaluate(`document.elementFromPoint(${left + 9}, ${top + 9}).type`)).toBe('file');
  await form.tab.upload('input', path.join(PROJECT, 'LICENSE'));
  await form.submit();
  expect(await form.submitted()).toBe('receipts=LICENSE');
});

test('a textarea grows with its text, or else keeps its handle', async ({ form }) => {
  const notes = await form.open(pattern('grow'));
  const { height } = await notes.box();
  await notes.click();
  for (let line = 0; line < 6; line += 1) await form.tab.press('Enter');
  const grows = await form.tab.evaluate('CSS.supports("field-sizing", "content")');
  expect((await notes.box()).height).toBe(grows ? (await form.sizes()).height + 6 * Number.parseFloat(await notes.style('line-height')) : height);
  expect(await notes.style('resize')).toBe('vertical');
});

test('the summary and the confirmation are framed in their colours, and a link leads to its field', async ({ form }) => {
  const input = await form.open(pattern('summary'));
  for (const [panel, token] of [['.fs-summary', '--fs-invalid'], ['.fs-success', '--fs-valid']]) {
    const picture = await form.get(panel).picture();
    expect(picture.at(0, picture.height / 2)).toEqual(await form.token(token));
  }
  await form.get('a').click();
  await expect.poll(() => input.matches(':focus')).toBe(true);
});
