import { SCHEMES } from '../harness/form.ts';
import { Picture } from '../../tools/driver/picture.ts';
import { expect, matchBaseline } from '../harness/test.ts';
import { expectCues } from '../support/cues.ts';
import { changed, MARGIN } from '../support/looks.ts';
import { ALL_PATTERNS, markup, pattern, specimens } from '../support/samples.ts';
import { cutWall, openWall } from '../support/wall.ts';
import { test } from './settings.ts';

/** A brand that would be lost on either palette, were it not overruled. */
const BRAND = 'form { --fs-accent: #777; --fs-surface: #888; --fs-text: #777 }';

for (const colorScheme of SCHEMES) {
  test(`in the ${colorScheme} forced palette every mark, state and ring remains`, async ({ under }) => {
    const form = await under({ forcedColors: 'active', colorScheme });
    await openWall(form, { after: BRAND });
    const wall = await form.tab.screenshot();
    expect([await form.tab.evaluate('matchMedia("(forced-colors: active)").matches'), wall.at(0, 0)[0] < 128]).toEqual([true, colorScheme === 'dark']);
    const controls = await cutWall(form, wall);
    for (const [control, pictures] of controls) expectCues(control, pictures);
    const shown = [...controls].filter(([{ name }]) => /^(Number|Select|List box|Checkbox|Radio|Switch|Range|File|Submit|Reset|Progress)$/.test(name));
    matchBaseline(form, `forced ${colorScheme}`, Picture.sheet(shown.flatMap(([, pictures]) => Object.values(pictures)), 8));

    await test.step('focus', async () => {
      const operable = specimens('At rest').filter(({ control }) => !['gauge', 'output'].includes(control.kind));
      await form.open(markup(operable), { after: `${BRAND} body { columns: 4; width: 1200px }` });
      const unfocused = await form.tab.screenshot({ x: 0, y: 0, width: 1200, height: 1000 });
      for (const { id, control } of operable) {
        const part = form.get(`#${id}`);
        await part.tabTo();
        const { x, y, width, height } = await part.box();
        const before = unfocused.crop({ x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN });
        expect.soft(changed(await part.picture(MARGIN), before), `${control.name}: the ring`).toBeGreaterThan(width + height);
      }
    });

    await test.step('the track does not show through the thumb', async () => {
      const range = await (await form.open('<input type="range">')).picture();
      const [x, y] = [range.width / 2, range.height / 2];
      expect(range.crop({ x: x - 4, y: y - 1, width: 8, height: 2 }).difference(range.crop({ x: x - 4, y: y - 4, width: 8, height: 2 }))).toBe(0);
    });

    await test.step('patterns', async () => {
      for (const name of ['segmented', 'cards', 'rating', 'chips', 'swatches']) {
        const chosen = await form.render(pattern(name));
        expect.soft(changed(await form.render(pattern(name).replace(' checked', '')), chosen), `${name}: the choice`).toBeGreaterThan(100);
        expect.soft(changed(await form.render(pattern(name), { form: 'aria-invalid="true"' }), chosen), `${name}: the error`).toBeGreaterThan(80);
      }
      await form.open(ALL_PATTERNS, { width: 1200, after: 'form { columns: 3 }' });
      for (const part of await form.all(':is(.fs-segmented, .fs-float, .fs-chips, .fs-swatches) label, .fs-actions > :not(.fs-icon, [aria-disabled], dialog *), .fs-steps li, .fs-inset kbd')) {
        expect.soft((await part.picture()).ink(3).length, await part.run((element) => element.textContent)).toBeGreaterThan(40);
      }
      matchBaseline(form, `forced patterns ${colorScheme}`, await form.picture());
    });
  });
}
