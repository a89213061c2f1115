import { mkdir, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { PROJECT } from '../../tools/driver/site.ts';
import { judge } from '../../tools/judge/judge.ts';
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
};

test('the judge names each harm, and finds none where the stylesheet changes nothing', async ({ form, site }) => {
  for (const [harm, [html, css]] of Object.entries(HARMS)) {
    const sheet = site.publish('.css', css);
    await form.open(html, { sheets: [sheet], width: 640 });
    expect.soft((await judge(form.tab, sheet)).map((found) => found.split(':')[0]), html).toContain(harm);
  }
  await form.open('<p><label for="a">Name</label> <input id="a"></p><p><label><input type="checkbox"> Agree</label></p>', { sheets: [] });
  expect(await judge(form.tab, '/dist/')).toEqual([]);
});

test('the command judges a folder in any encoding, saves pictures, and names a bad argument', async ({ scratch }) => {
  const [forms, out] = [path.join(scratch, 'forms'), path.join(scratch, 'pictures')];
  const harm = (...args) => run(PROJECT, 'env', '-u', 'CI', 'FORMSHEET_ENGINES=chromium', 'npx', 'tsx', 'tools/judge/cli.ts', ...args);
  await mkdir(forms);
  await expect(harm(forms)).rejects.toMatchObject({ code: 2, stderr: expect.stringContaining('holds no HTML file') });
  await writeFile(path.join(forms, 'sound.html'), '<label>Name <input></label>');
  await writeFile(path.join(forms, 'touching.HTM'), Buffer.from('Pr\u00e9nom<input style="width: 9em; margin: 0">', 'latin1'));
  await expect(harm(forms, '--out', out)).rejects.toMatchObject({ code: 1, stdout: expect.stringMatching(/touching.HTM, chromium, 640px: touching: "Pr\u00e9nom"[^]*1 of 2 harmed/) });
  expect(await readdir(out)).toHaveLength(4);
});
