import { expect, test } from '../harness/test.ts';
import { boxes, expectNear } from '../support/geometry.ts';
import { pattern } from '../support/samples.ts';

const billing = (inside: string): string => `
  <div class="fs-reveal"><label><input type="checkbox" id="differs" name="differs"> Billing address is different</label>
    <div data-fs-when="checked"><b>on</b>${inside}</div>
    <div data-fs-when="unchecked"><b>off</b></div>
  </div><label><input type="checkbox" id="next"> Next</label><button>Pay</button>`;

test('a section follows its checkbox, and a closed one takes no room and no focus', async ({ form }) => {
  const differs = await form.open(billing('<input id="street" name="street" value="kept">'));
  expect(await form.showing('b')).toEqual(['off']);
  expect((await form.get('[data-fs-when="checked"]').box()).height).toBe(0);
  await differs.tabTo();
  await form.tab.press('Tab');
  expect(await form.get('#next').matches(':focus')).toBe(true);
  await form.submit();
  expect(await form.submitted(), 'a hidden value is still sent').toBe('street=kept');
  await differs.click();
  expect(await form.showing('b')).toEqual(['on']);
  await form.tab.press('Tab');
  expect(await form.get('#street').matches(':focus')).toBe(true);
  await differs.click();
  expect(await form.showing('b')).toEqual(['off']);
});

test('a section follows its own radio, not the group', async ({ form }) => {
  await form.open(pattern('reveal'));
  const other = form.get('[name="other"]');
  expect(await other.shows()).toBe(true);
  await form.get('[value="search"]').click();
  expect(await other.shows()).toBe(false);
  await form.tab.press('ArrowDown');
  expect(await other.shows()).toBe(true);
});

test('nested sections each follow their own control', async ({ form }) => {
  const inner = '<div class="fs-reveal"><label><input type="checkbox" id="inner"> Company</label><div data-fs-when="CHECKED"><b>inner</b></div></div>';
  const differs = await form.open(billing(inner));
  await differs.click();
  expect(await form.showing('b')).toEqual(['on']);
  await form.get('#inner').click();
  expect(await form.showing('b')).toEqual(['on', 'inner']);
  await differs.click();
  expect(await form.showing('b')).toEqual(['off']);
});

test('a closed section in a list of choices takes no room, under the pointer or during a press', async ({ form }) => {
  await form.open('<fieldset><div class="fs-reveal"><label><input type="checkbox"> Other</label><div data-fs-when="checked"><input></div></div><label id="next"><input type="checkbox"> None</label></fieldset>');
  const next = form.get('#next');
  const { top } = await next.box();
  await next.hover();
  const hovered = await next.box();
  await form.tab.down();
  const pressed = await next.box();
  await form.tab.up();
  expectNear(hovered.top, top, 'under the pointer');
  expectNear(pressed.top, top, 'during a press');
});

test('a closed section opens when a control in it blocks the submit, so the user is never stuck', async ({ form }) => {
  const street = '<input id="street" name="street" required>';
  const nested = `<div class="fs-reveal"><label><input type="checkbox"> Deeper</label><div data-fs-when="checked">${street}</div></div>`;
  for (const inside of [street, nested]) {
    await form.open(billing(inside));
    await form.get('button').click();
    await expect.poll(() => form.get('#street').matches(':focus')).toBe(true);
    expect(await form.get('#street').shows()).toBe(true);
    await form.tab.type('High Street');
    expect(await form.get('#street').shows(), 'it stays while the user types').toBe(true);
    await form.get('button').click();
    expect(await form.submitted()).toBe('street=High Street');
  }
});

test('a section with the server\'s error is open', async ({ form }) => {
  await form.open(billing('<input aria-invalid="true">'));
  expect(await form.showing('b')).toContain('on');
});

test('the control may stand bare, before its label or in a wrapper', async ({ form }) => {
  for (const control of ['<input type="checkbox" id="c"><label for="c">A</label>', '<div class="fs-field"><label><input type="checkbox"> A</label></div>', '<p><input type="hidden"><input type="checkbox" id="c"><label for="c">A</label></p>', '<div><div><label><span><input type="checkbox"></span> A</label></div></div>']) {
    await form.open(`<div class="fs-reveal">${control}<div data-fs-when="checked"><b>on</b></div></div>`);
    await form.get('[type="checkbox"]').click();
    expect(await form.showing('b'), control).toEqual(['on']);
  }
});

test('with no control to follow, a section stays open', async ({ form }) => {
  await form.open('<div class="fs-reveal"><div data-fs-when="checked"><b>on</b><input></div></div>');
  expect(await form.showing('b')).toEqual(['on']);
});

test('a section follows the options of a select that ask for it, and not those of a select inside it', async ({ form }) => {
  const inner = '<select id="inner"><option data-fs-reveal>Chosen</select>';
  const select = await form.open(`<div class="fs-reveal"><label>Reason <select><option>Size<optgroup label="More"><option data-fs-reveal>Damaged</optgroup><option>Late</select></label>
    <div data-fs-when="checked"><b>on</b>${inner}</div><div data-fs-when="unchecked"><b>off</b></div></div>`);
  expect(await form.showing('b')).toEqual(['off']);
  await select.tabTo();
  await form.tab.type('D');
  await expect.poll(() => form.showing('b')).toEqual(['on']);
  await form.open(pattern('reveal-select').replace(' selected', ''));
  expect(await form.get('#details').shows()).toBe(false);
  await form.open(pattern('reveal-select').replaceAll(' data-fs-reveal', ''));
  expect(await form.get('#details').shows(), 'with no such option it hides nothing').toBe(true);
});

test('a closed section is hidden whatever other class it has, also during a press, and an open one fits', async ({ form }) => {
  const classes = ['fs-group', 'fs-inset', 'fs-grid', 'fs-inline', 'fs-toolbar', 'fs-actions', 'fs-field fs-float', 'fs-field fs-setting', 'fs-success', 'fs-panel', 'fs-hint'];
  const sections = classes.map((name) => `<div class="${name}" data-fs-when="checked"><input></div>`).join('');
  const toggle = await form.open(`<div class="fs-reveal"><label><input type="checkbox"> More</label>${sections}</div><label id="next"><input type="checkbox"> Next</label>`);
  const next = form.get('#next');
  expect(await form.showing('[data-fs-when]')).toEqual([]);
  const { top } = await next.box();
  await next.hover();
  await form.tab.down();
  const pressed = await next.box();
  await form.tab.up();
  expectNear(pressed.top, top, 'during a press');
  await toggle.click();
  expect([(await form.showing('[data-fs-when]')).length, await form.overflow()]).toEqual([classes.length, 0]);
  for (const section of await boxes(form, '[data-fs-when]')) expect(section.right).toBeLessThanOrEqual(384.5);
});
