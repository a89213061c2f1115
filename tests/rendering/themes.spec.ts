import { contrast } from '../../tools/driver/colour.ts';
import { Picture } from '../../tools/driver/picture.ts';
import { LIBRARY, SCHEMES } from '../harness/form.ts';
import { expect, matchBaseline, test } from '../harness/test.ts';
import { changed, hasIcon } from '../support/looks.ts';
import { pattern, THEMES } from '../support/samples.ts';

const FIELDS = `<div class="fs-grid">
  <div class="fs-field"><label id="label">Label</label><input id="value" value="Value"><p class="fs-hint">Hint</p></div>
  <div class="fs-field"><label>Label</label><input id="error" placeholder="Placeholder" aria-invalid="true"><div class="fs-errors"><p>Message</p></div></div>
  <input id="readonly" value="Read-only" readonly><div class="fs-group"><span>Prefix</span><select><option>Value</select></div>
  <input type="file"><input type="range">
  <p><input type="checkbox"> <input type="radio"> <input type="checkbox" role="switch"> <input type="checkbox" checked> <input type="radio" checked> <input type="checkbox" role="switch" checked></p>
  <p><button>Primary</button> <button type="button">Plain</button> <button class="fs-danger">Danger</button> <button class="fs-link">Link</button></p>
  <div>${pattern('chips')}</div><div>${pattern('steps')}</div></div>`;

const WORDS = '#label, #value, #error, #readonly, .fs-hint, .fs-errors p, span, select, [type="file"], button, .fs-chips label, li';
const OFF_WHITE = 'html { background: #f3f4f6 }';

for (const theme of ['default', ...THEMES]) {
  test(`${theme}: words reach 4.5:1, and edges, marks and the ring 3:1, in light, off-white and dark`, async ({ form }) => {
    const pictures = [];
    for (const [scheme, after] of [...SCHEMES.map((each) => [each, '']), ['light', OFF_WHITE]]) {
      await form.open(FIELDS, { width: 640, scheme, after, sheets: theme === 'default' ? [LIBRARY] : [LIBRARY, `/dist/themes/${theme}.css`] });
      const page = await form.picture();
      const [paper, where] = [page.at(0, 0), `${scheme} ${after}`];
      for (const part of await form.all(WORDS)) {
        const picture = await part.cutFrom(page);
        const words = await (part.matches('#error').then((isEmpty) => (isEmpty ? form.token('--fs-muted') : part.colour())));
        expect.soft(contrast(words, picture.background()), `${where}: ${await part.run((element) => element.outerHTML)}`).toBeGreaterThanOrEqual(4.5);
      }
      for (const part of await form.all('#value, #error, select, [type="file"], p [type="checkbox"]')) {
        const picture = await part.cutFrom(page);
        const edges = [picture.at(picture.width / 2, picture.height - 1), ...((await part.matches('[type="checkbox"]')) ? [picture.at(picture.width / 2, 0)] : [])];
        for (const edge of edges) expect.soft(contrast(edge, paper), `${where}: ${await part.run((element) => element.outerHTML)}`).toBeGreaterThanOrEqual(3);
      }
      for (const part of await form.all('p :checked, [role="switch"]')) {
        const picture = await part.cutFrom(page);
        expect.soft(picture.inset(3).ink(3, picture.at(picture.width / 2, 1)).length, `${where}: a mark`).toBeGreaterThan(12);
      }
      const value = form.get('#value');
      await value.tabTo();
      const [focused, rest] = [await value.picture(6), await value.cutFrom(page, 6)].map((picture) => picture.crop({ x: 100, width: 1 }));
      expect.soft(changed(focused, rest), `${where}: the ring, above and below`).toBeGreaterThanOrEqual(4);
      pictures.push(page);
    }
    matchBaseline(form, `theme ${theme}`, Picture.sheet(pictures.slice(0, 2), 2));
  });
}

test('each token of the look works on any ancestor, and the strong edge follows the border until it is set', async ({ form }) => {
  const html = '<label>A</label><input><input readonly><input type="checkbox"><input type="range" value="0">';
  const tokens = '--fs-border-strong: #a00000; --fs-wash: #ffe000; --fs-track: #00a0a0; --fs-shadow: 0 0 0 3px #00a000; --fs-label-size: 20px; --fs-choice-size: 30px';
  const input = await form.open(`<section style="${tokens}">${html}</section>`);
  expect([await input.foot(), await form.get('[type="checkbox"]').border(), (await form.get('[readonly]').picture()).background()]).toEqual([[160, 0, 0], [160, 0, 0], [255, 224, 0]]);
  expect([await form.get('label').style('font-size'), (await form.get('[type="checkbox"]').box()).width, (await input.picture(2)).at(50, 0)]).toEqual(['20px', 30, [0, 160, 0]]);
  expect((await form.get('[type="range"]').picture()).find([0, 160, 160]).length).toBeGreaterThan(600);

  await form.open(`<section style="--fs-border: #a00000">${html}</section>`);
  const [border, text] = [[160, 0, 0], await form.token('--fs-text')];
  const hasRelativeColours = await form.tab.evaluate('CSS.supports("color", "rgb(from currentcolor r g b)")');
  const strong = hasRelativeColours ? border : border.map((channel, index) => Math.round(channel * 0.6 + text[index] * 0.4));
  expect([await input.border(), await input.foot(), await form.get('[type="checkbox"]').border()]).toEqual([border, strong, strong]);
});

test('a group of choices in error has red edges and one icon', async ({ form }) => {
  const radios = ['A', 'B', 'C'].map((word) => `<label><input type="radio" name="r" required> ${word}</label>`).join('');
  for (const html of [`<fieldset><legend>Pick</legend>${radios}</fieldset>`, `<div>${radios}</div>`, `<div>${radios.replaceAll(/<label>(<input.*?>)/g, '$1<label>')}</div>`]) {
    await form.open(`${html}<button>Send</button>`, { form: 'data-fs-mark="none"' });
    await form.submit();
    const invalid = await form.token('--fs-invalid');
    const page = await form.picture();
    const rows = await Promise.all((await form.all('legend, input')).map((part) => part.cutFrom(page, 6)));
    expect(rows.filter((row, index) => hasIcon(row.crop({ height: row.height - (index === 0 && html.includes('legend') ? 0 : 12) }), invalid)), html).toHaveLength(1);
    for (const radio of await form.all('input')) expect(await radio.border()).toEqual(invalid);
  }
});
