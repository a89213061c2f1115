import { LIBRARY } from '../harness/form.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { ALL_PATTERNS, read, SAMPLER, SAMPLER_PAGE } from '../support/samples.ts';

const PROSE = `<h1>Title</h1><p>Words, <small>small print</small>, <a href="#">a link</a> and <code>code</code>.<br>More.</p>
  <ul><li>One<li>Two</ul><ol><li>One</ol><hr><table><tr><th>A<td>B</table><details open><summary>More</summary>Text</details>
  <div class="helptext" id="help" aria-invalid="true">Help</div><blockquote dir="rtl">Quote</blockquote><a type="button" href="#">Not a button</a>`;

test('a page with no form is unchanged', async ({ form }) => {
  await expectSame(await form.render(PROSE, { form: false }), await form.render(PROSE, { form: false, sheets: [] }));
});

test('prose inside a form is unchanged', async ({ form }) => {
  const prose = PROSE.replace(/<div class="helptext".*?<\/div>/, '');
  await expectSame(await form.render(prose), await form.render(prose, { sheets: [] }));
});

test('it follows a colour scheme that changes on a subtree, either way', async ({ form }) => {
  const fields = '<label>A <input required value="x" aria-invalid="true"></label><select><option>B</select><input type="checkbox" checked><input type="range"><button>Go</button>';
  const section = (scheme) => `<section style="color-scheme: ${scheme}; background: Canvas; color: CanvasText; padding: 8px">${fields}</section>`;
  for (const [page, part] of [['light', 'dark'], ['dark', 'light']]) {
    await form.open(section(part), { scheme: part });
    const expected = await form.get('section').picture();
    await form.setScheme(page);
    await expectSame(await form.get('section').picture(), expected);
    expect(await form.get('html').style('color-scheme')).toBe(page);
  }
});

test('resets loaded first, a shadow root, quirks mode and another encoding change nothing', async ({ form }) => {
  // The resets also set the page's own line height and padding.
  const page = { ...SAMPLER_PAGE, after: 'html { line-height: 1.5 } body { padding: 16px }' };
  // Firefox's own calendar icon, which no stylesheet can reach, sits a pixel lower in quirks mode.
  const html = form.engine === 'firefox' ? SAMPLER.replaceAll('type="date', 'style="mask: linear-gradient(to left, #000 8px, #0000 0 64px, #000 0)" $&') : SAMPLER;
  const expected = await form.render(html, page);
  const cases = {
    '* reset': { before: '*, ::before, ::after { box-sizing: border-box; margin: 0; border: 0 solid; padding: 0 }' },
    'normalize.css': { before: read('tests/node_modules/normalize.css/normalize.css') },
    'modern-normalize': { before: read('tests/node_modules/modern-normalize/modern-normalize.css') },
    // In quirks mode the body is as tall as the window at least, and a form has a margin below.
    'quirks mode': { doctype: '', after: `${page.after} form { margin: 0 }` },
    Shift_JIS: { headers: { 'content-type': 'text/html; charset=shift_jis' } },
  };
  for (const [name, options] of Object.entries(cases)) await expectSame(await form.render(html, { ...page, ...options }), expected, name);

  const shadow = `<div id="host"><template shadowrootmode="open"><link rel="stylesheet" href="${LIBRARY}"><form style="--fs-duration: 0s">${html}</form></template></div>`;
  await expectSame(await form.render(shadow, { ...page, sheets: [], form: false }), expected, 'shadow root');
});

test('a sheet that reaches a shadow root after its first paint styles it, in either direction', async ({ form }) => {
  const field = '<label>Name <input required aria-invalid="true"></label>';
  for (const [dir, html] of [['ltr', field + ALL_PATTERNS], ['rtl', field]]) {
    const page = { ...SAMPLER_PAGE, dir };
    const expected = await form.render(html, page);
    const shadow = `<div id="late"><template shadowrootmode="open"><link rel="stylesheet"><form style="--fs-duration: 0s">${html}</form></template></div>`;
    await form.render(shadow, { ...page, sheets: [], form: false });
    await form.get('#late').run((host, href) => void (host.shadowRoot.querySelector('link').href = href), LIBRARY);
    await expect.poll(() => form.get('#late').run((host) => host.shadowRoot.querySelector('link').sheet !== null)).toBe(true);
    await expectSame(await form.picture(), expected, dir);
  }
});

test('one later class overrides any declaration, in any state', async ({ form }) => {
  const own = { color: 'rgb(1, 2, 3)', 'background-color': 'rgb(4, 5, 6)', 'background-image': 'none', 'border-top-color': 'rgb(7, 8, 9)', 'border-top-left-radius': '11px', 'box-shadow': 'none', 'outline-offset': '13px', 'outline-color': 'rgb(9, 8, 7)', 'padding-right': '5px', 'margin-bottom': '3px', 'font-size': '21px', opacity: '0.9', cursor: 'help', position: 'static', float: 'none', visibility: 'visible' };
  const declarations = Object.entries(own).map((pair) => pair.join(': ')).join('; ');
  const input = await form.open(SAMPLER, { after: `.mine { ${declarations} }` });
  await input.click();
  const lost = await form.get('form').run((root, wanted) => {
    // The rows of a list box are the browser's to colour, and a hidden element has no used values.
    const elements = [...root.querySelectorAll(':not(option, datalist)')];
    for (const element of elements) element.classList.add('mine');
    // The parts of a table can have no margin, and WebKit computes none.
    const applies = (name, element) => name !== 'margin-bottom' || !getComputedStyle(element).display.startsWith('table-') || element.matches('caption');
    return elements.flatMap((element) => Object.entries(wanted).filter(([name, value]) => applies(name, element) && getComputedStyle(element).getPropertyValue(name) !== value).map(([name]) => `${name} of ${element.cloneNode().outerHTML}`));
  }, own);
  expect(lost).toEqual([]);
});

test('under default-src \'self\' the pixels are the same, and nothing more is fetched', async ({ form, site }) => {
  // That policy also forbids the swatches' style attributes.
  const html = SAMPLER.replaceAll(/ style="[^"]*"/g, '');
  const expected = await form.render(html, SAMPLER_PAGE);
  const headers = { 'content-security-policy': "default-src 'self'; script-src 'none'; report-uri /violation" };
  site.requests.length = 0;
  await expectSame(await form.render(html, { ...SAMPLER_PAGE, headers }), expected);
  expect(site.requests.filter((path) => !/\.(html|css|woff2|ico)$|violation/.test(path))).toEqual([]);
  // Firefox reports the scripts and style elements that the driver itself adds, which a stylesheet cannot.
  const violations = () => site.violations.filter((directive) => !/^(script-src|style-src-elem)/.test(directive));
  expect(violations()).toEqual([]);
  await form.open('<input>', { headers, after: 'input { background: url("data:image/png,") }' });
  await expect.poll(violations, 'a violation would have been seen').not.toEqual([]);
});

test('the scoped build gives the default pixels inside .formsheet and none outside, and the layered build gives them everywhere', async ({ form }) => {
  const scoped = { ...SAMPLER_PAGE, sheets: ['/dist/formsheet.scoped.min.css'] };
  const expected = await form.render(SAMPLER, SAMPLER_PAGE);
  await expectSame(await form.render(SAMPLER, { ...scoped, form: 'class="formsheet"' }), expected, 'inside');
  await expectSame(await form.render(SAMPLER, { ...SAMPLER_PAGE, sheets: ['/dist/formsheet.layer.min.css'] }), expected, 'layered');
  // The browser's own progress bar moves.
  const still = SAMPLER.replaceAll(/<progress.*?<\/progress>/g, '');
  await expectSame(await form.render(still, scoped), await form.render(still, { ...SAMPLER_PAGE, sheets: [] }), 'outside');
  expect((await (await form.open('<input class="formsheet">', scoped)).box()).height, 'on the element itself').toBe((await form.sizes()).height);
});

test('any unlayered rule beats the layered build', async ({ form }) => {
  const input = await form.open('<input aria-invalid="true">', { sheets: ['/dist/formsheet.layer.min.css'], before: '* { border-color: #010203 }' });
  expect(await input.border()).toEqual([1, 2, 3]);
});
