import type { Locator } from '@playwright/test';
import { inForm } from '../../demo/site/static-forms.ts';
import { expect, test } from '../harness/test.ts';
import { address, DESKTOP, ownPart, PAGES, turnTo } from './pages.ts';

/** Where each element lies in its form, and every style that it and its generated content end up with. */
const rendering = (form: Locator): Promise<string[]> =>
  form
    .evaluate((root) => {
      // So that what is positioned is measured from the form, not from the page.
      root.style.position = 'relative';
      const origin = root.getBoundingClientRect();
      const names = [...getComputedStyle(root)].filter((name) => !name.startsWith('--'));
      const lines = [root, ...root.querySelectorAll('*')].filter((element) => element.checkVisibility()).flatMap((element, index) => {
        const { left, top, width, height } = element.getBoundingClientRect();
        const box = [left - origin.left, top - origin.top, width, height].map((length) => Math.round(length * 64) / 64);
        const styles = [null, '::before', '::after'].map((part) => getComputedStyle(element, part)).filter((style, part) => part === 0 || style.content !== 'none');
        return [`${index} ${element.localName} at ${box}`, ...styles.flatMap((style) => names.map((name) => `${index} ${element.localName} ${name}: ${style.getPropertyValue(name)}`))];
      });
      // One string crosses from the browser far more quickly than thousands.
      return lines.join('\n');
    })
    .then((text) => text.split('\n'));

for (const folder of ['controls', 'patterns']) {
  test(`the snippet of each page in ${folder}/, pasted into an empty page, renders the same`, async ({ emulate, site }) => {
    const [demo, empty] = [(await emulate({ ...DESKTOP, javaScriptEnabled: true })).page, (await emulate(DESKTOP)).page];
    const links = ['font.css', 'formsheet.min.css'].map((file) => `<link rel="stylesheet" href="${address(site, file)}">`).join('');
    await empty.goto(site.origin + site.publish('.html', `<!doctype html><html lang="en" style="color-scheme: light dark; font-family: Inter, system-ui, sans-serif">${links}<body>Text`));
    const files = PAGES.filter((file) => file.startsWith(`${folder}/`) && !file.endsWith('/index.html'));
    expect(files.length).toBeGreaterThan(15);
    for (const file of files) {
      await turnTo(demo, site, file, ownPart(file));
      const [snippet, width] = await demo.evaluate<[string, number]>('[document.querySelector(".example code").textContent, document.querySelector(".exhibit").offsetWidth]');
      await empty.evaluate(([html, size]) => void Object.assign(document.body, { innerHTML: html, style: `width: ${size}px` }), [inForm(snippet), width]);
      const [shown, pasted] = await Promise.all([rendering(demo.locator('.exhibit > form')), rendering(empty.locator('body > form'))]);
      expect(shown.filter((line) => line.includes(' at ')).length, file).toBeGreaterThan(1);
      expect(pasted.length, file).toBe(shown.length);
      expect.soft(shown.filter((line, index) => line !== pasted[index]).slice(0, 10), file).toEqual([]);
    }
  });
}
