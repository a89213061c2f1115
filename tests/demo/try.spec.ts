import type { Page } from '@playwright/test';
import { MOST_CHARACTERS } from '../../demo/site/script/try/limit.ts';
import { Site } from '../../tools/driver/site.ts';
import { expect, test as base } from '../harness/test.ts';
import { pattern } from '../support/samples.ts';
import { address, cutFrames, WITH_SCRIPT } from './pages.ts';

const test = base.extend<{ visitor: Page }>({
  visitor: async ({ emulate, site }, use) => {
    const { page } = await emulate(WITH_SCRIPT);
    await page.goto(address(site, 'try/index.html'));
    await use(page);
  },
});

const stageOf = (page: Page) => page.frameLocator('#stage');

const paste = (page: Page, html: string) => page.getByLabel('Your HTML').fill(html);

const turn = (page: Page, name: string) => page.locator('#looks').getByLabel(name).press('Space');

test('a pasted form looks as it would on a page that links each build, and keeps what was typed into it', async ({ visitor, emulate, site }) => {
  const html = '<style>form { width: 300px }</style><form name="body"><label for="title">Title</label><input id="title" name="name" required><input type="hidden" name="matches"><button>Save</button></form>';
  // Not by a locator, which calls a method of the form that the hidden input's name covers.
  const boxes = (frame) => frame.locator(':root').evaluate((root) => [...root.querySelectorAll('form, form :not([type="hidden"])')].map((part, _, all) => [part.offsetWidth, part.offsetHeight, part.offsetTop - all[0].offsetTop, getComputedStyle(part).borderRadius]));
  await paste(visitor, html);
  await stageOf(visitor).getByLabel('Title').fill('Kept');
  await expect(stageOf(visitor).getByLabel('Title')).toHaveAttribute('name', 'name');

  const { page } = await emulate();
  const seen = new Set<string>();
  for (const [choice, sheets] of [['Bare', []], ['Paint alone', ['formsheet.controls.min.css']], ['Full', ['formsheet.min.css']]] as const) {
    const links = ['font.css', ...sheets].map((file) => `<link rel="stylesheet" href="${address(site, file)}">`).join('');
    await page.goto(site.origin + site.publish('.html', `<!doctype html><html style="font-family: Inter">${links}${html}`));
    await page.evaluate('document.body.offsetWidth, document.fonts.ready');
    await page.getByLabel('Title').fill('Kept');
    await page.getByLabel('Title').blur();
    await turn(visitor, choice);
    const expected = await boxes(page);
    await expect.poll(() => boxes(stageOf(visitor)), choice).toEqual(expected);
    seen.add(String(expected));
  }
  expect(seen.size).toBe(3);
  await expect(stageOf(visitor).getByLabel('Title')).toHaveValue('Kept');
});

test('the sample shows its mistake under the debug sheet, its errors when it is sent, and the site\'s appearance', async ({ visitor }) => {
  const [room, email] = [stageOf(visitor).getByLabel('Room'), stageOf(visitor).getByLabel('Email')];
  await expect(room).toHaveCSS('--fs-problem', '');
  await turn(visitor, 'Debug sheet');
  await expect(room).toHaveCSS('--fs-problem', /name/);
  await expect.poll(() => cutFrames(visitor)).toEqual([]);
  await turn(visitor, 'Debug sheet');
  await expect(room).toHaveCSS('--fs-problem', '');

  const untouched = await email.evaluate((input) => getComputedStyle(input).borderColor);
  await stageOf(visitor).getByRole('button', { name: 'Book' }).press('Enter');
  await expect(email).not.toHaveCSS('border-color', untouched);
  await expect(visitor.getByLabel('Errors')).toBeChecked();

  await visitor.getByRole('button', { name: 'Appearance' }).press('Enter');
  for (const name of ['Dark', 'Mono', 'Right to left']) await visitor.getByLabel(name).press('Space');
  for (const [name, value] of Object.entries({ 'color-scheme': 'dark', 'border-radius': '4px', direction: 'rtl' })) await expect(email).toHaveCSS(name, value);
});

test('a pasted page runs no script, sends nothing, loads nothing and goes nowhere', async ({ visitor, site }) => {
  const elsewhere = await new Site().start();
  const there = `${elsewhere.origin}/submit`;
  await visitor.evaluate('document.fonts.ready');
  const [asked, here] = [site.requests.length, visitor.url()];
  await paste(visitor, `<html><head><base href="${there}" target="_top"><meta http-equiv="refresh" content="0; url=${there}">
    <link rel="stylesheet" href="${there}"><link rel="prefetch" href="${there}"><script src="${there}"></script>
    <style>@import "${there}"; @font-face { font-family: F; src: url(${there}) } p { font-family: F; background: url(${there}), url(/relative) }</style></head>
    <body onload="top.ran = true" background="${there}"><p>Still here</p><script>top.ran = true</script>
    <img src="${there}" srcset="${there} 2x" onerror="top.ran = true"><video src="${there}" poster="${there}"></video>
    <iframe src="${there}"></iframe><object data="${there}"></object><embed src="${there}">
    <noscript><meta http-equiv="refresh" content="0; url=${there}"></noscript>
    <div><template shadowrootmode="open"><a href="${there}">In a shadow root</a></template></div>
    <a href="${there}" ping="${there}">Away</a> <a href="${there}" target="_top">Top</a> <a href="/relative" target="_blank">New</a>
    <a href="">Empty</a> <a href="#word">Fragment</a> <a href="javascript:top.ran = true">Script</a> <a href="${there}" download>Save</a>
    <svg width="200" height="40"><image href="${there}"/><use href="${there}#a"/><a xlink:href="${there}"><set attributeName="href" to="${there}"/><text y="20">Drawn</text></a></svg>
    <form action="${there}" method="post"><input id="word" name="word" value="secret"><button onclick="top.ran = true">Send</button><button formaction="${there}" formtarget="_top">Other</button></form>`);
  const stage = stageOf(visitor);
  for (const words of ['Away', 'Top', 'New', 'Empty', 'Fragment', 'Script', 'Save', 'Drawn', 'Send', 'Other']) await stage.getByText(words, { exact: true }).click();
  await stage.locator('#word').press('Enter');

  // A request of the test's own, which any made earlier would have come before.
  await fetch(`${elsewhere.origin}/last`);
  elsewhere.stop();
  await expect(stage.getByText('Still here')).toBeVisible();
  await expect(stage.getByText('In a shadow root')).toHaveCount(0);
  expect([elsewhere.requests, site.requests.slice(asked)]).toEqual([['/last'], []]);
  expect([visitor.url(), visitor.context().pages().length, await visitor.evaluate('window.ran')]).toEqual([here, 1, undefined]);
});

test('text over the stated limit is refused and kept, and text at the limit is shown', async ({ visitor }) => {
  const source = visitor.getByLabel('Your HTML');
  const ofLength = (characters: number): string => '<p>Shown \u{1f600}</p>'.padEnd(characters + 1, `${' '.repeat(999)}\n`);
  await expect(visitor.locator('#source-hint')).toContainText('up to 100,000 characters');
  await source.evaluate((area: HTMLTextAreaElement, value) => Object.assign(area, { value }).setSelectionRange(value.length, value.length), ofLength(MOST_CHARACTERS));
  await source.press('x');
  await expect(source).toHaveAccessibleDescription(/This is 100,001 characters, and the limit is 100,000/);
  await expect(source).toHaveAttribute('aria-invalid', 'true');
  expect((await source.inputValue()) === `${ofLength(MOST_CHARACTERS)}x`).toBe(true);
  await expect(stageOf(visitor).locator('body *')).toHaveCount(0);

  await source.press('Backspace');
  await expect(stageOf(visitor).getByText('Shown')).toBeVisible();
  await expect(visitor.locator('#source-errors')).toBeEmpty();
});

test('the frame grows and shrinks with the form, and settles under a page that is always taller than its window', async ({ visitor }) => {
  const height = () => visitor.locator('#stage').evaluate((frame: HTMLElement) => frame.offsetHeight);
  await paste(visitor, '<details><summary>More</summary><div style="height: 2000px"></div></details>');
  await stageOf(visitor).getByText('More').press('Enter');
  await expect.poll(height).toBeGreaterThan(2000);
  await stageOf(visitor).getByText('More').press('Enter');
  await expect.poll(height).toBeLessThan(600);

  await paste(visitor, '<body style="min-height: 200vh">Tall');
  await stageOf(visitor).getByText('Tall').waitFor();
  const first = await height();
  for (let frame = 0; frame < 5; frame += 1) await visitor.evaluate('new Promise(requestAnimationFrame)');
  expect(await height()).toBe(first);
});

test('the debug sheet finds in a pasted form just what it finds on a page of one\'s own', async ({ visitor, emulate, site }) => {
  const senders = ['onsubmit="top.ran = true"', 'hx-post="/in"', 'wire:submit.prevent="save"', 'action="javascript:top.ran = true"', 'action="/in"'];
  const html = senders.map((sender) => `<form ${sender}><label>Secret <input type="password" name="secret"></label><label>Town <input formcontrolname="town"></label><button>Send</button></form>`).join('');
  const problems = (frame) => frame.locator('form, form *').evaluateAll((all) => all.map((part) => getComputedStyle(part).getPropertyValue('--fs-problem')));
  const { page } = await emulate();
  await page.goto(site.origin + site.publish('.html', `<!doctype html><link rel="stylesheet" href="${address(site, 'formsheet.debug.css')}">${html}`));
  const expected = await problems(page);
  expect(expected.filter(Boolean), 'only the last form is sent by GET').toHaveLength(1);
  await paste(visitor, html);
  await turn(visitor, 'Debug sheet');
  await expect.poll(() => problems(stageOf(visitor))).toEqual(expected);
  for (const button of await stageOf(visitor).getByRole('button').all()) await button.press('Enter');
  expect(await visitor.evaluate('window.ran')).toBeUndefined();
  expect(await stageOf(visitor).locator('body').innerHTML()).not.toContain('top.ran');
});

test('a form that its page centres in the window is shown whole, and a trap far above it adds no room', async ({ visitor }) => {
  const form = '<form style="flex: none; height: 900px"><input aria-label="Trap" style="position: absolute; top: -9999px"></form>';
  for (const css of ['body { height: 100vh; display: flex; align-items: center }', 'html, body { height: 100% } body { display: flex; align-items: end; overflow: hidden }', 'form { position: fixed; top: 50%; translate: 0 -50% }']) {
    await paste(visitor, `<style>body { margin: 0 } ${css}</style><p hidden>${css}</p>${form}`);
    await expect(stageOf(visitor).locator('p')).toHaveText(css);
    const [frame, shown] = [(await visitor.locator('#stage').boundingBox())!, (await stageOf(visitor).locator('form').boundingBox())!];
    expect([shown.y >= frame.y, shown.y + shown.height <= frame.y + frame.height, frame.height < 1000], css).toEqual([true, true, true]);
  }
});

test('what was pasted is there after a reload, and the sample comes back once it is cleared', async ({ visitor }) => {
  await paste(visitor, '<label>Mine <input></label>');
  await visitor.reload();
  await expect(stageOf(visitor).getByLabel('Mine')).toBeVisible();
  await paste(visitor, '');
  await visitor.reload();
  await expect(stageOf(visitor).getByLabel('Room')).toBeVisible();
});

test('a field may have any name, also that of a property of its form', async ({ visitor }) => {
  const names = ['attributes', 'nodeName', 'childNodes', 'closest', 'getBoundingClientRect', 'action'];
  await paste(visitor, `<form>${names.map((name) => `<input name="${name}" id="${name}">`).join('')}</form>`);
  await expect.poll(() => stageOf(visitor).locator(':root').evaluate((root) => Array.from(root.querySelectorAll('input'), ({ name, id }) => [name, id]))).toEqual(names.map((name) => [name, name]));
});

test('a snippet with no form shows its message on its button and on Enter, and is told that it has no form', async ({ visitor }) => {
  const [message, note] = [stageOf(visitor).getByText('Enter your age.'), visitor.getByText('These fields are in no form')];
  await expect(note).toBeHidden();
  await paste(visitor, pattern('messages'));
  await expect(note).toBeVisible();
  for (const control of [stageOf(visitor).getByRole('button'), stageOf(visitor).getByLabel('Age')]) {
    await expect(message).toBeHidden();
    await control.press('Enter');
    await expect(message).toBeVisible();
    await turn(visitor, 'Errors');
  }
});
