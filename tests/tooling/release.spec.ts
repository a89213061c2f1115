import { createHash } from 'node:crypto';
import { RELEASES } from '../compatibility/release.ts';
import { expect } from '../harness/test.ts';
import { read } from '../support/samples.ts';
import { withPostcss, withSass } from './compilers.ts';
import { test } from './workspace.ts';

const DIGESTS = {
  '0.1': '7e0aefd1a3e7ec4f55474858bc86351836964bc8cc01f71ab0989f84263b8880',
  '0.2': 'a6906e363a52c8877027d22e727edf3a9583c4a97438ff227024cf3abea005b2',
  '0.3': 'dfb225ea4210ac923b8c66fb819d6a941790c68858ebfab100a4c86ffc261961',
};

for (const release of RELEASES) {
  test(`the fixtures of ${release.version} are unedited, and each of its names is still public`, () => {
    const text = release.files(/./).map((file) => release.read(file)).join('').replaceAll('\r', '');
    expect(createHash('sha256').update(text).digest('hex')).toBe(DIGESTS[release.version]);
    const api = JSON.parse(read('tests/api.json'));
    for (const kind of ['classes', 'tokens', 'sassSettings', 'paths']) expect(api[kind]).toEqual(expect.arrayContaining(release.api[kind]));
  });

  test(`the list of partials of ${release.version} still draws all that the bundle does for its patterns`, async ({ consumer, form, site }) => {
    const html = release.files(/^patterns\//).map((file) => `<div>${release.read(file)}</div>`).join('');
    const render = async (file) => form.render(html, { width: 620, sheets: [site.publish('.css', await withPostcss(consumer, release.read(file)))] });
    expect((await render('partials.css')).difference(await render('main.css'))).toBe(0);
  });
}

test('each released Sass and PostCSS entry compiles, and brands a released form', async ({ consumer, form, site }) => {
  // By their text, because most are the same in every release.
  const entries = new Map(RELEASES.flatMap((release) => release.files(/^\w+\.s?css$/).map((file) => [release.read(file), `${release.version}'s ${file}`])));
  for (const [source, name] of entries) {
    for (const tool of name.endsWith('.scss') ? ['sass', 'sass2'] : ['postcss']) {
      const css = await (tool === 'postcss' ? withPostcss(consumer, source) : withSass(tool, consumer, source));
      await form.open(RELEASES[0].read('recipes/contact.html'), { form: false, sheets: [site.publish('.css', css)] });
      const button = form.get('button');
      expect([await button.colour('background-color'), await button.style('border-top-left-radius')], `${name} in ${tool}`).toEqual([[10, 125, 85], '3px']);
    }
  }
});
