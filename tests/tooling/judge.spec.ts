import { mkdir, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { PROJECT } from '../../tools/driver/site.ts';
import { judge, judgeStyled } from '../../tools/judge/judge.ts';
import { expect } from '../harness/test.ts';
import { run, test } from './workspace.ts';

/** For each harm, markup and a stylesheet that does it. */
const HARMS = {
  overflow: ['<input>', 'input { width: 900px }'],
  hidden: ['<p>Words</p>', 'p { display: none }'],
  unhidden: ['<p hidden>Words</p>', 'p { display: block }'],
  'value cut': ['<input value="2030">', 'input { width: 12px }'],
  'two required marks': ['<label>Name <abbr>*</abbr></label>', 'label::after { content: "*" }'],
  'line break lost': ['One<br>Two', 'br { display: none }'],
  'space lost': ['<label>Your <b>full</b> name</label>', 'label { display: flex }'],
  'sentence broken': ['<label>Your <b>full</b> name</label>', 'b { display: block }'],
  'unit parted': ['<input size="2"> days', 'input { display: block; margin: 6px }'],
  touching: ['Name:<input>', 'input { width: 100% }'],
  'out of order': ['<label>Show <select></select> entries</label>', 'select { float: left; width: 100%; margin: 6px 0 }'],
  'not level': ['<input type="checkbox"> Agree', 'input { vertical-align: -9px }'],
  cramped: ['<input><label for="b">Next</label><input id="b">', 'input { display: block; margin: 6px 0 }'],
  'row broken': ['<input size="2"> <input size="2">', 'input { display: block; margin: 6px }'],
  parted: ['<input type="radio" id="a"><label for="a">One</label>', 'label { display: block }'],
  mispaired: ['<input type="radio" id="a"><label for="a">One</label><input type="radio">', 'label { margin-left: 30px }'],
  'list spacing': ['<p><input type="radio" name="r"> One<p><input type="radio" name="r"> Two', 'p { margin: 40px }'],
  'word broken': ['<label>Dialect</label>', 'label { display: block; width: 30px; overflow-wrap: anywhere }'],
  'button wraps': ['<button><b>Save the draft</b></button>', 'button { width: 70px }'],
};

const ROW = '<div><label for="q">Find</label> <input id="q"> <button>Go</button></div>';

/** The ways in which a page sets that markup in a row. */
const OWN_ROWS = {
  flex: 'div { display: flex; flex-wrap: wrap; align-items: start; gap: 8px }',
  grid: 'div { display: grid; grid-template-columns: auto auto auto; align-items: start; gap: 8px }',
  floats: 'div > * { float: left; margin-right: 8px }',
};

/** For each harm, a stylesheet that does it to any of those rows. */
const ROW_HARMS = {
  'row broken': 'input { width: 100%; grid-column: 1 / -1 }',
  'row askew': 'button { margin-top: 8px }',
  'row uneven': 'button { height: 36px }',
};

const kinds = (harms: string[]): string[] => [...new Set(harms.map((harm) => harm.split(':')[0]))];

test('the judge names each harm, and finds none where the stylesheet changes nothing', async ({ form, site }) => {
  for (const [harm, [html, css]] of Object.entries(HARMS)) {
    const sheet = site.publish('.css', css);
    await form.open(html, { sheets: [sheet], width: 640 });
    expect.soft(kinds(await judge(form.tab, sheet)), html).toContain(harm);
  }
  await form.open('<p><label for="a">Name</label> <input id="a"></p><p><label><input type="checkbox"> Agree</label></p>', { sheets: [] });
  expect(await judge(form.tab, '/dist/')).toEqual([]);
});

test('the judge compares a row of the page\'s own making with itself', async ({ form, site }) => {
  const found = async (css: string, after: string, width = 640): Promise<string[]> => {
    const sheet = site.publish('.css', css);
    await form.open(ROW, { sheets: [sheet], after, width });
    return kinds(await judgeStyled(form.tab, sheet));
  };
  for (const [way, own] of Object.entries(OWN_ROWS)) {
    for (const [harm, css] of Object.entries(ROW_HARMS)) expect.soft(await found(css, own), `${way}: ${css}`).toEqual([harm]);
    expect.soft(await found('input, button { box-sizing: border-box; height: 40px }', own), `${way}, grown evenly`).toEqual([]);
    expect.soft(await found(`${ROW_HARMS['row broken']} button { width: 30px }`, own, 360), `${way}, on a phone`).toEqual([]);
  }
});

test('a styled page is not charged with the harms that it had, nor with those to an invisible control', async ({ form, site }) => {
  const sheet = site.publish('.css', '#b, #c { margin: 0 }');
  const html = '<p>Own<input id="a"></p><p>New<input id="b"></p><p>Unseen<input id="c"></p>';
  await form.open(html, { before: '#b, #c { margin: 0 8px } #c { opacity: 0 }', sheets: [sheet] });
  expect(await judge(form.tab, sheet)).toEqual(['touching: "Own" and <input text a>', 'touching: "New" and <input text b>']);
  expect(await judgeStyled(form.tab, sheet)).toEqual(['touching: "New" and <input text b>']);
});

const command = (...args) => run(PROJECT, 'env', '-u', 'CI', 'FORMSHEET_ENGINES=chromium', process.execPath, '--import', 'tsx', 'tools/judge/cli.ts', ...args);

test('the command judges a styled page in a 900px window, under the build that it is given', async ({ scratch }) => {
  // Only a window of that width makes the row, and only a build that paints makes the field taller than the button.
  const own = '@media (width: 900px) { div { display: flex; align-items: start } }';
  await writeFile(path.join(scratch, 'row.html'), `<style>${own}</style><div><input aria-label="Find"><button class="fs-off">Go</button></div>`);
  const judged = (build: string) => command(scratch, '--no-pictures', '--build', build);
  await expect(judged('formsheet.controls.min.css')).rejects.toMatchObject({ code: 1, stdout: expect.stringMatching(/row.html, chromium, 900px: row (uneven|askew)[^]*chromium: 0 of 1 unharmed/) });
  expect((await judged('tokens.css')).stdout).toContain('chromium: 1 of 1 unharmed');
  await expect(judged('nothing.css')).rejects.toMatchObject({ code: 2, stderr: expect.stringContaining('There is no dist/nothing.css') });
});

test('the command judges a folder in any encoding, saves pictures, and names a bad argument', async ({ scratch }) => {
  const [forms, out] = [path.join(scratch, 'forms'), path.join(scratch, 'pictures')];
  await mkdir(forms);
  await expect(command(forms)).rejects.toMatchObject({ code: 2, stderr: expect.stringContaining('holds no HTML file') });
  await writeFile(path.join(forms, 'sound.html'), '<label>Name <input></label>');
  await writeFile(path.join(forms, 'touching.HTM'), Buffer.from('Pr\u00e9nom<input style="width: 9em; margin: 0">', 'latin1'));
  await expect(command(forms, '--out', out)).rejects.toMatchObject({ code: 1, stdout: expect.stringMatching(/touching.HTM, chromium, 640px: touching: "Pr\u00e9nom"[^]*1 of 2 harmed/) });
  expect(await readdir(out)).toHaveLength(4);
});
