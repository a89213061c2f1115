import { inForm } from '../../demo/site/example.ts';
import type { Picture } from '../../driver/picture.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { address, PAGES } from './pages.ts';

const SETTINGS = { reducedMotion: 'reduce', viewport: { width: 1280, height: 800 } };

for (const file of PAGES.filter((name) => !['index.html', 'recipes.html', 'sent.html'].includes(name))) {
  test(`each snippet of ${file}, pasted into an empty page, renders the same`, async ({ emulate }) => {
    const [demo, empty] = [await emulate(SETTINGS), await emulate({ ...SETTINGS, viewport: { width: 640, height: 800 } })];
    await demo.form.visit(address(file));
    const examples = await demo.page.locator('.example').evaluateAll((all) =>
      all.map((example) => ({
        html: example.querySelector('[data-language="html"]').textContent,
        css: example.querySelector('[data-language="css"]')?.textContent,
        needsForm: Boolean(example.querySelector('.stage > form')),
      })),
    );
    expect(examples.length).toBeGreaterThan(0);
    for (const [index, { html, css, needsForm }] of examples.entries()) {
      // Alone and pinned to the corner, so that both lie on the same pixels.
      const size = await demo.page.locator('.stage').nth(index).evaluate((stage) => {
        const { width, height } = stage.getBoundingClientRect();
        for (const other of document.querySelectorAll('.stage[style]')) other.hidden = true;
        document.body.style.visibility = 'hidden';
        stage.style.cssText = `visibility: visible; position: fixed; inset: 0 auto auto 0; box-sizing: border-box; width: ${width}px; height: ${height}px; background: Canvas`;
        return { x: 0, y: 0, width, height: Math.min(height, innerHeight) };
      });
      await empty.form.open(needsForm && !html.includes('<form') ? inForm(html) : html, { form: false, width: size.width, after: `body { padding: 32px } ${css ?? ''}` });
      const [shown, pasted]: Picture[] = [await demo.form.tab.screenshot(size), await empty.form.tab.screenshot(size)];
      expect(shown.ink().length).toBeGreaterThan(50);
      // A curve's anti-aliasing varies in a few pixels with what Chromium drew there before.
      await expectSame(pasted, shown, html.slice(0, 80), { slack: 20, tolerance: 8 });
    }
  });
}
