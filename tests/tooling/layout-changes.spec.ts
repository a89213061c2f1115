/** The comparison behind the compatibility tests, on changes that are known. */
import { changes } from '../compatibility/changes.ts';
import { BARE_EXAMPLES } from '../compatibility/examples.ts';
import { layOut } from '../compatibility/lay-out.ts';
import { FIRST, SECOND } from '../compatibility/release.ts';
import { expect, test } from '../harness/test.ts';

test('the gap that 0.2 left in a group is found, by example and by part', async ({ form }) => {
  const found = changes(await layOut(form, [FIRST.sheet], BARE_EXAMPLES), await layOut(form, [SECOND.sheet], BARE_EXAMPLES));
  expect(found).toContain('a field and its button at 360px: <input> and <button "Go"> were joined, and are 7px apart');
});

const HTML = `<form>
  <div class="fs-field"><label for="a">Name</label><input id="a"></div>
  <div class="fs-field" id="second"><label for="b">Town</label><input id="b"></div>
  <div class="fs-actions"><button id="save">Save</button><button id="clear">Clear</button></div>
</form>`;

const CHANGES: Record<string, RegExp> = {
  '#a { display: none }': /<input a> showed, and is hidden/,
  '#a { width: 80% }': /<input a> was full-width, and is not/,
  '#clear { width: 100% }': /<button clear> had its natural width, and is full-width/,
  '#clear { width: 150px }': /<button clear> has another width/,
  '#a { height: 90px }': /<input a> has another height/,
  '#clear { order: -1 }': /<button clear> was after <button save>, and is before it/,
  '.fs-actions { flex-direction: column }': /<button clear> was after <button save>, and is below it/,
  '.fs-actions { gap: 0 }': /<button save> and <button clear> were \d+px apart, and are joined/,
  '#second { margin-top: 48px }': /<input a> and "Town" were \d+px apart, and are \d+px apart/,
  '#clear { translate: 0 5px }': /<button save> and <button clear> were level, and are 5px out/,
  '#second label { padding-left: 12px }': /"Town" and <input b> started 0px apart sideways, and start 12px apart/,
};

test('each kind of change is named, and a refined size is none', async ({ form }) => {
  const refined = ':root { --fs-height: 44px; --fs-gap: 28px; --fs-font-size: 16px }';
  const edits = [...Object.keys(CHANGES), refined].map((css) => ({ name: css, html: HTML, css }));
  const found = changes(await layOut(form, [SECOND.sheet], edits.map(({ name }) => ({ name, html: HTML }))), await layOut(form, [SECOND.sheet], edits));
  const under = (css: string): string => found.filter((change) => change.startsWith(css)).join('\n');
  for (const [css, change] of Object.entries(CHANGES)) expect.soft(under(css), css).toMatch(change);
  expect(under(refined)).toBe('');
});
