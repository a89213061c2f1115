import path from 'node:path';
import { contrast } from '../../tools/driver/colour.ts';
import { PROJECT } from '../../tools/driver/site.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { expectBeside, expectNear, middle } from '../support/geometry.ts';
import { changed } from '../support/looks.ts';
import { pattern } from '../support/samples.ts';

test('a link or a label is drawn as a button is, in each kind and size, at rest, under the pointer and focused', async ({ form }) => {
  const looks = async (tag, attributes, kind) => {
    await form.open(`<div class="fs-actions"><${tag} id="it" ${attributes} class="${kind} ${tag === 'button' ? '' : 'fs-button'}">Go</${tag}></div>`);
    const [part, pictures] = [form.get('#it'), []];
    for (const act of [() => form.leave(), () => part.hover(), () => form.tab.move(1, 1).then(() => part.tabTo())]) pictures.push((await act(), await part.picture(5)));
    return pictures;
  };
  for (const kind of ['', 'fs-primary fs-large', 'fs-quiet fs-small']) {
    const [expected, link] = [await looks('button', 'type="button"', kind), await looks('a', 'href="#"', kind)];
    for (const [index, picture] of link.entries()) await expectSame(picture, expected[index], `${kind}, look ${index}`);
  }
  await form.open('<button type="button">A</button><a class="fs-button" href="#">B</a><label class="fs-button">C</label>');
  const [button, link, label] = await Promise.all((await form.all('form > *')).map((part) => part.box()));
  expectBeside(button, link);
  expectBeside(link, label);
  expect([link.top, label.top, label.height]).toEqual([button.top, button.top, button.height]);
});

test('a label as a button shows the focus of its hidden file input, which works', async ({ form }) => {
  await form.open(`${pattern('link-button')}<button>Send</button>`, { width: 620 });
  const rest = await form.get('label').picture(5);
  await form.get('input').tabTo();
  expect(changed(await form.get('label').picture(5), rest)).toBeGreaterThan(rest.width * 3);
  await form.tab.upload('input', path.join(PROJECT, 'LICENSE'));
  await form.submit();
  expect(await form.submitted()).toBe('attachment=LICENSE');
});

test('an icon button is a square of the common height, with its icon in the middle', async ({ form }) => {
  await form.open(`${pattern('icon-button')}<a class="fs-button fs-icon" href="#"><svg width="24" height="24"></svg></a>`);
  const { height } = await form.sizes();
  for (const part of await form.all('.fs-icon')) {
    const [box, icon] = [await part.box(), await form.get(`${part.selector} svg`).box()];
    expect([Math.round(box.width), Math.round(box.height)]).toEqual([height, height]);
    expectNear(middle(icon), middle(box));
    expectNear(icon.left - box.left, box.right - icon.right);
  }
});

test('a button as a link lies in its sentence as a link would, and submits', async ({ form }) => {
  await form.open(pattern('link').replace(/<button.*?>(.*)<\/button>/, '<a href="#">$1</a>'));
  const [line, link] = [await form.get('p').box(), await form.get('a').words()];
  const button = await form.open(pattern('link'));
  expect((await form.get('p').box()).height).toBe(line.height);
  for (const side of ['top', 'left', 'right']) expectNear((await button.words())[side] - (await form.get('p').box())[side], link[side] - line[side], side);
  expect((await button.picture()).background()).toEqual([255, 255, 255]);
  await button.click();
  expect(await form.submitted()).toBe('resend=');
});

test('a pressed button differs by more than its colour, and an unavailable one looks disabled but takes the focus', async ({ form }) => {
  const picture = async (attribute) => (await form.open(`<button type="button" ${attribute}>Go</button>`)).picture(5);
  const plain = await picture('');
  await expectSame(await picture('aria-pressed="false"'), plain);
  expect(changed(await picture('aria-pressed="true"'), plain)).toBeGreaterThan(100);
  const [disabled, unavailable, button] = [await picture('disabled'), await picture('aria-disabled="true"'), form.get('button')];
  await expectSame(unavailable, disabled);
  await button.hover();
  await expectSame(await button.picture(5), disabled, 'under the pointer');
  await button.tabTo();
  expect(changed(await button.picture(5), disabled)).toBeGreaterThan(200);
});

test('a link of ours has the colour of a button that reads as one, and a ring', async ({ form }) => {
  const button = await form.open(pattern('link'), { width: 620 });
  const link = form.get('a');
  expect(await link.colour()).toEqual(await button.colour());
  await link.tabTo();
  expect((await link.picture(5)).find(await form.token('--fs-accent')).length).toBeGreaterThan(200);
});

test('the current page of a pager is filled with the accent, and can be read', async ({ form }) => {
  await form.open(pattern('pager'));
  const [current, accent] = [form.get('[aria-current]'), await form.token('--fs-accent')];
  expect([(await current.picture()).background(), (await form.get('a').picture()).background()]).toEqual([accent, await form.token('--fs-surface')]);
  expect(contrast(await current.colour(), accent)).toBeGreaterThanOrEqual(4.5);
});
