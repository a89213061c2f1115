import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../../tools/driver/site.ts';
import { RELEASE, released, RELEASED_API } from '../compatibility/release.ts';
import { expect } from '../harness/test.ts';
import { read } from '../support/samples.ts';
import { withPostcss, withSass } from './compilers.ts';
import { test } from './workspace.ts';

test('the released fixtures are unedited, and every released name is still public', () => {
  const files = readdirSync(path.join(PROJECT, RELEASE), { recursive: true }).map(String).filter((file) => path.extname(file));
  const text = files.toSorted().map(released).join('').replaceAll('\r', '');
  expect(createHash('sha256').update(text).digest('hex')).toBe('239cecceafa515ce4be9b766c93be67da205f0124b7b04d1932c7e31e5cfa9bf');
  const api = JSON.parse(read('tests/api.json'));
  for (const kind of ['classes', 'tokens', 'sassSettings', 'paths']) expect(api[kind]).toEqual(expect.arrayContaining(RELEASED_API[kind]));
});

test('each released Sass and PostCSS entry compiles, and brands a released form', async ({ consumer, form, site }) => {
  const sheets = {};
  for (const file of ['main.css', 'partials.css']) sheets[file] = await withPostcss(consumer, released(file));
  for (const version of ['sass', 'sass2']) {
    for (const file of ['main.scss', 'core.scss', 'partials.scss']) sheets[`${file} in ${version}`] = await withSass(version, consumer, released(file));
  }
  for (const [name, css] of Object.entries(sheets)) {
    await form.open(released('recipes/contact.html'), { form: false, sheets: [site.publish('.css', css)] });
    const button = form.get('button');
    expect([await button.colour('background-color'), await button.style('border-top-left-radius')], name).toEqual([[10, 125, 85], '3px']);
  }
});

test('the released list of partials still draws all that the bundle does for the released patterns', async ({ consumer, form, site }) => {
  const html = readdirSync(path.join(PROJECT, RELEASE, 'patterns')).map((file) => `<div>${released(`patterns/${file}`)}</div>`).join('');
  const render = async (file) => form.render(html, { width: 620, sheets: [site.publish('.css', await withPostcss(consumer, released(file)))] });
  expect((await render('partials.css')).difference(await render('main.css'))).toBe(0);
});
