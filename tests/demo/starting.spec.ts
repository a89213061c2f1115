import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { load } from 'cheerio';
import { expect, test } from '../harness/test.ts';
import { read } from '../support/samples.ts';
import { address, built, copied, WITH_CLIPBOARD } from './pages.ts';

const hashOf = (text: string): string => `sha384-${createHash('sha384').update(text).digest('base64')}`;

test('"Get started" leads to a page that is styled and checks itself, whether it is downloaded or copied', async ({ emulate, site }) => {
  const { form, page } = await emulate(WITH_CLIPBOARD);
  const [downloaded, pasted] = ['downloaded.html', 'pasted.html'].map((file) => test.info().outputPath(file));
  await page.goto(address(site, load(built('index.html'))('a:contains("Get started")').attr('href')!));
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download the page').click()]);
  await download.saveAs(downloaded);
  await writeFile(pasted, await copied(page, '.starter'));
  for (const file of [downloaded, pasted]) {
    await page.goto(pathToFileURL(file).href);
    await expect(page.getByLabel('Email'), file).toHaveCSS('height', '40px');
    await page.getByRole('button', { name: 'Send' }).press('Enter');
    await page.keyboard.press('Tab');
    expect(await form.get('#email').border(), file).toEqual(await form.token('--fs-invalid'));
  }
});

test('each link to a CDN has this version, and the hash of the file that would be published', () => {
  const { version } = JSON.parse(read('package.json'));
  for (const text of [load(built('docs/installing.html'))('main').text(), built('llms-full.txt')]) {
    const links = load(text.match(/<link [^>]*https:[^>]*formsheet@[^>]*>/g)!.join(''))('link').toArray();
    for (const { attribs } of links) {
      const [, linked, file] = /formsheet@(.+?)\/(.+)/.exec(attribs.href)!;
      expect([linked, attribs.integrity, attribs.crossorigin]).toEqual([version, hashOf(read(file)), 'anonymous']);
    }
  }
});

test('each download is the built file, beside its own hash', () => {
  const $ = load(built('docs/downloads.html'));
  const listed = new Map($('.entries > div').toArray().map((entry) => [$(entry).find('a').text(), $(entry).find('.hash').text()]));
  expect([...listed.keys()]).toEqual(expect.arrayContaining(['formsheet.min.css', 'formsheet.core.min.css', 'formsheet.classes.min.css', 'formsheet.controls.min.css', 'formsheet.debug.css', 'adapters/django.css']));
  for (const [file, hash] of listed) expect([hashOf(built(file)), hashOf(read(`dist/${file}`))], file).toEqual([hash, hash]);
});
