/** Controls, groups and insets in the places where people put them. */
import { runs } from '../../tools/driver/picture.ts';
import { expect, test } from '../harness/test.ts';
import { boxes, expectNear } from '../support/geometry.ts';
import { hasIcon } from '../support/looks.ts';

test('HTML\'s own switch is a switch', async ({ form }) => {
  const toggle = await form.open('<div><input id="a" type="checkbox" switch><label for="a">Alerts</label></div>');
  const { width, height } = await toggle.box();
  expect([Math.round(width), Math.round(height)]).toEqual([34, 20]);
  await toggle.click();
  await form.leave();
  const thumb = runs((await toggle.picture()).inset(4).ink(3, await form.token('--fs-accent')));
  expect(thumb.map(({ start }) => start > 8)).toEqual([true]);
});

test('choices and ranges keep their size after a reset that unsets all', async ({ form }) => {
  const sizes = async (before) => {
    await form.open('<p><input type="checkbox"></p><p><input type="radio"></p><p><input type="checkbox" role="switch"></p><p><input type="range"></p>', { before });
    return (await boxes(form, 'input')).map(({ width, height }) => [width, height]);
  };
  expect(await sizes('input { all: unset }')).toEqual(await sizes(''));
});

test('a link to a control, or Shift and Tab, brings its label and its whole ring into view', async ({ form }) => {
  const space = '<div style="height: 1200px"></div>';
  for (const control of ['<select id="far"></select>', '<input id="far">']) {
    const part = await form.open(`<div class="fs-summary"><a href="#far">Far</a></div>${space}
      <div class="fs-field"><label for="far">Far</label><p class="fs-hint">A hint.</p>${control}</div>${space}<button>Send</button>`);
    const isInView = async () => (await form.get('label').box()).top >= 0 && (await part.box()).bottom + 4 <= 600;
    await form.get('a').click();
    await expect.poll(isInView, control).toBe(true);
    await form.tab.press('Tab');
    await expect.poll(isInView, control).toBe(false);
    // WebKit scrolls to a text field's caret, and heeds only the page's own padding, which the manual gives.
    if (form.engine === 'webkit' && control.startsWith('<input')) await form.get('html').run((root) => void (root.style.scrollPaddingBlock = '6em 3em'));
    await form.tab.press('Shift+Tab');
    await expect.poll(isInView, control).toBe(true);
  }
});

test('the error of a group of choices marks no field among them, and aria-invalid="false" takes a control out', async ({ form }) => {
  await form.open(`
    <fieldset aria-invalid="true"><legend>Contact</legend>
      <label><input type="radio" class="error"> Phone</label>
      <div class="fs-field"><label>Number</label><input></div>
      <div class="fs-inset"><input><span>kg</span></div><select></select>
      <div class="fs-reveal"><label><input type="radio" checked class="error"> Post</label><div data-fs-when="checked"><label><input type="checkbox"> Signed</label></div></div>
      <fieldset class="fs-field"><legend>When</legend><label><input type="radio" name="when"> Early</label></fieldset>
      <label><input type="radio" aria-invalid="false"> None</label>
      <input aria-invalid="true" class="error">
    </fieldset>
    <fieldset aria-invalid="true"><legend>Born</legend>
      <input aria-invalid="FALSE"><input class="error"><div class="fs-inset error"><input></div><div class="fs-inset"><input aria-invalid="false"></div>
      <input aria-invalid="false" type="number" max="1" value="2" class="error">
    </fieldset>`);
  const [page, invalid] = [await form.picture(), await form.token('--fs-invalid')];
  for (const part of await form.all('input:not(.fs-inset > *), select, .fs-inset')) {
    expect((await part.cutFrom(page)).find(invalid, 30).length > 0, await part.run((element) => element.outerHTML)).toBe(await part.matches('.error'));
  }
  const icons = [];
  for (const legend of await form.all('legend')) icons.push(hasIcon(await legend.cutFrom(page), invalid));
  expect(icons).toEqual([true, false, false]);
});

test('at any width, a date\'s error icon is clear of its value and its calendar, and cuts neither', async ({ form }) => {
  const shapes = [...['150px', '160px', '180px', 'auto', '100%'].map((width) => ['date', '2030-12-28', width]), ['time', '10:28', '140px'], ['datetime-local', '2030-12-28T10:28', '265px']];
  const pair = ([type, value, width]) => ['false', 'true'].map((state) => `<div class="fs-field"><input type="${type}" value="${value}" style="width: ${width}" aria-invalid="${state}"></div>`).join('');
  await form.open(shapes.map(pair).join(''), { after: 'html { --fs-invalid: #f00 }' });
  const [page, inputs] = [await form.picture(), await form.all('input')];
  const grey = (picture) => picture.inset(5).points(([red, green]) => red < 170 && Math.abs(red - green) < 30);
  for (const [index, shape] of shapes.entries()) {
    const [plain, failed] = [await inputs[2 * index].cutFrom(page), await inputs[2 * index + 1].cutFrom(page)];
    expect(failed.width, String(shape)).toBe(plain.width);
    const [icon] = runs(failed.inset(5).find([255, 0, 0], 40));
    if (!icon) expect(failed.at(failed.width / 2, failed.height - 3), `${shape}: with no room for the icon, a thick edge`).toEqual([255, 0, 0]);
    else expect(grey(failed).filter(({ x }) => x >= icon.start - 2 && x < icon.end + 2), `${shape}: beside the icon`).toEqual([]);
    expectNear(grey(failed).length, grey(plain).length, `${shape}: pixels of the value and the calendar`, 25);
    if (plain.width >= 180) expect(icon, String(shape)).toBeDefined();
  }
});

test('the mask of an empty required date is as quiet as a placeholder, and a value is not', async ({ form }) => {
  await form.open('<input type="date" required><input type="date" required value="2030-12-28" max="2020-01-01">');
  const text = await form.token('--fs-text');
  const dark = [];
  for (const input of await form.all('input')) dark.push((await input.picture()).crop({ width: 110 }).find(text, 30).length > 0);
  expect(dark).toEqual([false, true]);
});

test('a select\'s arrow is clear of its value under the page\'s own padding', async ({ form }) => {
  await form.open('<div><select><option>MMMM</select><select><option>WWWW</select></div>', { after: 'select { width: auto; padding: 6px; --fs-text: #00f; --fs-muted: #f00 }' });
  for (const select of await form.all('select')) {
    const picture = await select.picture();
    expect(runs(picture.find([255, 0, 0], 110))[0].start - runs(picture.find([0, 0, 255], 110)).at(-1)!.end).toBeGreaterThanOrEqual(3);
  }
});

test('an icon changes the box of no field, and not that of a parent that shrinks to fit', async ({ form }) => {
  const controls = ['<input required size="12">', '<input required class="fs-code" maxlength="6">', '<input required>', '<textarea required></textarea>', '<input required type="date">', '<div class="fs-group"><input><select required><option value=""></select></div>'];
  const fields = controls.map((control) => `<div class="fs-field" style="width: fit-content">${control}</div>`).join('');
  // In WebKit a text field holds still only in a dialog or a popover, as the manual says.
  await form.open(`<button>Send</button>${form.engine === 'webkit' ? `<dialog open style="position: static; width: auto">${fields}</dialog>` : fields}`, { width: 620 });
  const before = await boxes(form, 'form *');
  await form.submit();
  expect(await form.get('textarea').border()).toEqual(await form.token('--fs-invalid'));
  expect(await boxes(form, 'form *')).toEqual(before);
});

test('a group of two dates cuts neither in 288px, and is one row where they fit', async ({ form }) => {
  const date = '<input type="date" value="2030-12-28">';
  for (const width of [320, 620]) {
    await form.open(`<div class="fs-group">${date}<span>to</span>${date}</div>${date.replace('>', ' style="width: auto">')}`, { width });
    const [from, to, whole] = await boxes(form, 'input');
    expect(Math.min(from.width, to.width)).toBeGreaterThanOrEqual(whole.width - 0.5);
    expect(await form.overflow()).toBe(0);
    if (width === 620) expect(to.top).toBe(from.top);
  }
});

test('in a group, an icon button is as tall as a textarea, and a wrapped button is joined', async ({ form }) => {
  const wrapped = ['div', 'span'].map((tag) => `<div class="fs-group"><input><${tag} title="Sold out"><button disabled>Buy</button></${tag}></div>`).join('');
  await form.open(`<div class="fs-group"><textarea rows="3"></textarea><button type="button" class="fs-icon">+</button></div>${wrapped}`);
  const members = await boxes(form, 'textarea, input, button');
  for (let index = 0; index < members.length; index += 2) {
    const [field, button] = members.slice(index);
    for (const [actual, expected] of [[button.top, field.top], [button.height, field.height], [button.left, field.right - 1], [button.right, 384]]) expectNear(actual, expected, `group ${index / 2}`, 0.5);
  }
  for (const button of await form.all('button')) expect([await button.style('border-top-left-radius'), await button.style('border-top-right-radius')]).toEqual(['0px', '8px']);
});

test('an inset leaves its value room beside a long button, and cuts neither', async ({ form }) => {
  const input = await form.open('<div class="fs-inset"><input value="1234567"><button type="button">Calculate the shipping</button></div>', { width: 320, after: 'html { font-size: 24px }' });
  for (const part of [input, form.get('button')]) expect(await part.run((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  const [frame, button] = await boxes(form, '.fs-inset, button');
  expect([(await input.box()).width > 120, button.left >= frame.left, button.right <= frame.right, button.bottom <= frame.bottom]).toEqual([true, true, true, true]);
});
