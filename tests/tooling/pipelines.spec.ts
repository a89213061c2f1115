import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import postcss from 'postcss';
import postcssPresetEnv from 'postcss-preset-env';
import { readTokens } from '../../src/compiler/tokens.ts';
import { LIBRARY } from '../harness/form.ts';
import { expect, expectSame } from '../harness/test.ts';
import { pattern, read, SAMPLER, THEMES } from '../support/samples.ts';
import { withPostcss, withSass, withVite } from './compilers.ts';
import { styleDifferences } from './computed.ts';
import { test } from './workspace.ts';

/** Light, a dark subtree and right to left, side by side, so that one picture holds them all. */
const THREE_WAYS = ['', 'style="color-scheme: dark"', 'dir="rtl"'].map((attributes) => `<form ${attributes}>${SAMPLER}</form>`).join('');

/** Preflight sets the page's own font and line height, so the page pins them. */
const PAGE = 'html { font: 16px/1.5 Inter } body { display: flex; padding: 0 } form { flex: none; width: 500px; padding: 16px; box-sizing: border-box; background: Canvas; color: CanvasText }';

async function picture(emulate, site, css: string) {
  const { form } = await emulate({ viewport: { width: 1500, height: 7500 } });
  await form.open(THREE_WAYS, { form: false, width: 1500, sheets: [site.publish('.css', css)], after: PAGE });
  return form.tab.screenshot();
}

const TAILWIND = '@layer theme, base, formsheet, components, utilities;\n@import "tailwindcss";\n@import "formsheet" layer(formsheet);';

const PIPELINES = {
  'Sass 1, by pkg:': (folder) => withSass('sass', folder, '@use "pkg:formsheet";'),
  'Sass 2, by load path': (folder) => withSass('sass2', folder, '@use "formsheet";'),
  'postcss-import': (folder) => withPostcss(folder, '@import "formsheet";'),
  'postcss-import and postcss-preset-env': (folder) => withPostcss(folder, '@import "formsheet";', postcssPresetEnv({ browsers: 'baseline widely available' })),
  'Vite': (folder) => withVite(folder, '@import "formsheet";'),
  'Vite, with Sass': (folder) => withVite(folder, '@use "formsheet";', { entry: 'main.scss' }),
  'Tailwind': (folder) => withVite(folder, TAILWIND),
};

test.describe.configure({ mode: 'default' });

let linked;

for (const [name, compile] of Object.entries(PIPELINES)) {
  test(`${name} renders as the linked file does, in light, dark and right to left`, async ({ consumer, emulate, site }) => {
    linked ??= await picture(emulate, site, read('dist/formsheet.min.css'));
    await expectSame(await picture(emulate, site, await compile(consumer)), linked);
  });
}

test('a script can import it, and Tailwind\'s utilities win', async ({ consumer, form, site }) => {
  const html = '<input class="h-20 rounded-none">';
  const height = async (css) => (await (await form.open(html, { sheets: [site.publish('.css', css)] })).box()).height;
  expect(await height(await withVite(consumer, 'import "formsheet";', { entry: 'main.js' }))).toBe((await form.sizes()).height);
  expect(await height(await withVite(consumer, TAILWIND, { html }))).toBe(80);
});

for (const version of ['sass', 'sass2']) {
  test(`${version}: every token is a setting, and an unknown one is a clear error`, async ({ consumer, form, site }) => {
    const tokens = readTokens(read('src/css/tokens.css')).map(({ name }, index) => [name, name.endsWith('mark') ? `"mark ${index}"` : `${index + 1}px`]);
    const settings = tokens.map(([name, value]) => `${name.replace('--fs-', '$')}: ${value}`).join(', ');
    for (const module of ['pkg:formsheet', 'formsheet', 'pkg:formsheet/dist/sass/core.scss', 'formsheet/dist/sass/tokens.scss']) {
      await form.open('<input>', { motion: true, sheets: [site.publish('.css', await withSass(version, consumer, `@use "${module}" with (${settings});`))] });
      expect(await form.get('input').run((input, names) => names.map(([name]) => [name, getComputedStyle(input).getPropertyValue(name)]), tokens), module).toEqual(tokens);
    }
    await expect(withSass(version, consumer, '@use "pkg:formsheet" with ($acent: red);')).rejects.toThrow(/not declared with !default[^]*\$acent/);
  });

  test(`${version}: a brand and a few partials make a small sheet that works`, async ({ consumer, form, site }) => {
    const css = await withSass(version, consumer, '@use "pkg:formsheet/dist/sass/tokens.scss" with ($accent: #0a7d55, $radius: 0); @use "pkg:formsheet/dist/reset.css"; @use "pkg:formsheet/dist/controls/choice.css";');
    const checkbox = await form.open('<input type="checkbox" checked>', { sheets: [site.publish('.css', css)] });
    expect((await checkbox.picture()).at(8, 2)).toEqual([10, 125, 85]);
  });
}

test('each theme sets only public tokens, and gives the linked file\'s look through Sass and PostCSS', async ({ consumer, form, site }) => {
  const { tokens } = JSON.parse(read('tests/api.json'));
  const html = '<label>Name <input></label><label><input type="checkbox" checked> Agree</label><button>Go</button>';
  const plain = await form.render(html);
  for (const path of THEMES.map((name) => `dist/themes/${name}.css`)) {
    postcss.parse(read(path)).walkDecls(({ prop, value }) => void expect([tokens.includes(prop), value.includes('--_fs')], prop).toEqual([true, false]));
    const themed = await form.render(html, { sheets: [LIBRARY, `/${path}`] });
    expect(themed.difference(plain), path).toBeGreaterThan(500);
    for (const css of [await withSass('sass', consumer, `@use "pkg:formsheet"; @use "pkg:formsheet/${path}";`), await withPostcss(consumer, `@import "formsheet"; @import "formsheet/${path}";`)]) {
      await expectSame(await form.render(html, { sheets: [site.publish('.css', css)] }), themed, path);
    }
  }
});

test('a public path of each kind resolves in each tool', async ({ consumer }) => {
  // One entry of `exports` serves them all, and api.spec.ts sees that each is there.
  const paths = ['tokens', 'formsheet.controls.min', 'controls/text', 'states/required', 'themes/mono', 'adapters/rails'].map((name) => `formsheet/dist/${name}.css`);
  const imports = paths.map((file) => `@import "${file}";`).join('\n');
  const uses = (prefix) => paths.map((file, index) => `@use "${prefix}${file}" as file${index};`).join('\n');
  for (const css of [await withPostcss(consumer, imports), await withVite(consumer, imports), await withSass('sass', consumer, uses('')), await withSass('sass2', consumer, uses('pkg:'))]) {
    expect(css).toContain('.field_with_errors');
    expect(css).not.toContain('@import');
  }
});

/** The manual's block of code that has these words. */
const quoted = (page: string, words: string): string => [...read(`docs/${page}.md`).matchAll(/```\w+\n(.*?)```/gs)].find(([, code]) => code.includes(words))![1];

/** Without those of the tokens, which Sass has in one list. */
function selectorsOf(css: string): string[] {
  const selectors: string[] = [];
  postcss.parse(css).walkRules((rule) => void selectors.push(...rule.selectors));
  return selectors.filter((selector) => !/:root|:host/.test(selector));
}

const TWELVE = ['controls/text', 'controls/select', 'states/validity', 'fields/messages', 'layout/grid', 'layout/inline', 'layout/horizontal', 'layout/actions', 'patterns/cards', 'patterns/segmented', 'patterns/group', 'patterns/float'];

test('twelve parts give each rule once in each tool, and at most 0.6 of the whole sheet', async ({ consumer, form }) => {
  const names = ['tokens', 'reset', ...TWELVE];
  const each = (write: (name: string) => string): string => names.map(write).join('\n');
  const imports = each((name) => `@import "formsheet/dist/parts/${name}.css";`);
  const sheets = {
    'postcss-import': await withPostcss(consumer, imports),
    'Sass 1': await withSass('sass', consumer, each((name) => `@use "pkg:formsheet/dist/parts/${name}.scss";`)),
    'Sass 2': await withSass('sass2', consumer, each((name) => `@use "formsheet/dist/parts/${name}";`)),
    'Vite': await withVite(consumer, imports, { minify: false }),
    'Vite, with Sass': await withVite(consumer, each((name) => `@use "formsheet/dist/parts/${name}.scss";`), { entry: 'main.scss', minify: false }),
  };
  // Only the whole partials say what these need, and each of those that they share is the same text.
  const expected = [...new Set(names.flatMap((name) => postcss.parse(read(`dist/${name}.css`)).nodes.map(String)))].join('\n');
  const [once, whole] = [selectorsOf(sheets['postcss-import']).length, selectorsOf(read('dist/formsheet.css')).length];
  expect(once / selectorsOf(expected).length).toBeLessThan(1.02);
  expect(once / whole).toBeLessThanOrEqual(0.6);
  for (const [tool, css] of Object.entries(sheets)) expect(selectorsOf(css).length, tool).toBe(once);
  expect(await styleDifferences(form, { examples: ['grid', 'cards', 'float', 'messages'].map(pattern), expected, sheets, states: ['error'] })).toEqual([]);
});

test('the manual\'s sets of parts draw what it says', async ({ consumer, form, site }) => {
  const html = '<input required><input type="checkbox" checked><input aria-invalid="true"><button>Go</button>';
  const smallest = await withPostcss(consumer, quoted('parts', 'parts/states/default.css'));
  await expectSame(await form.render(html, { sheets: [site.publish('.css', smallest)] }), await form.render(html, { sheets: ['/dist/formsheet.controls.css'] }));
  for (const source of [quoted('parts', 'formsheet.controls.scss'), quoted('installing', 'formsheet.classes.scss')]) {
    await form.open(`<div class="fs-grid">${html}</div>`, { sheets: [site.publish('.css', await withSass('sass', consumer, source))] });
    expect([await form.get('button').colour('background-color'), await form.get('.fs-grid').style('display')]).toEqual([[10, 125, 85], 'grid']);
  }
});

test('the installed plugin works after Sass, in Vite and beside Tailwind', async ({ consumer, form, site }) => {
  const html = '<button class="fs-danger h-20">Delete</button>';
  await writeFile(join(consumer, 'template.html'), html);
  const plugin = createRequire(join(consumer, 'package.json'))('formsheet/postcss')({ content: [join(consumer, 'template.html')] });
  const colour = await (await form.open(html)).colour('background-color');
  for (const [css, height] of [
    [await withPostcss(consumer, await withSass('sass', consumer, '@use "pkg:formsheet";'), plugin), 40],
    [await withVite(consumer, TAILWIND, { html, postcssPlugins: [plugin] }), 80],
  ] as [string, number][]) {
    expect([...new Set(css.match(/\.fs-[a-z-]+/g))]).toEqual(['.fs-danger']);
    const button = await form.open(html, { sheets: [site.publish('.css', css)] });
    expect([await button.colour('background-color'), Math.round((await button.box()).height)]).toEqual([colour, height]);
  }
});

test('with Tailwind, the scoped build leaves other buttons alone, and dark:scheme-dark darkens the controls', async ({ consumer, emulate, site }) => {
  const { form } = await emulate({ colorScheme: 'dark' });
  const [, classes] = /class="(.*)"/.exec(quoted('installing', 'dark:scheme-dark'))!;
  const html = `<button id="own">Menu</button><div class="formsheet"><input id="light"><div class="${classes}"><input id="dark"></div></div>`;
  await form.open(html, { sheets: [site.publish('.css', await withVite(consumer, quoted('installing', 'formsheet.scoped.css'), { html }))] });
  expect(await form.get('#own').style('border-top-width')).toBe('0px');
  const red = async (id: string): Promise<number> => (await form.get(id).colour('background-color'))[0];
  expect([(await red('#light')) > 240, (await red('#dark')) < 60]).toEqual([true, true]);
});

test('the manual\'s dark region and compact density do what it says', async ({ form }) => {
  const input = await form.open('<div class="dark-region compact"><label>Name <input></label></div>', { after: quoted('theming', '.dark-region') + quoted('theming', '.compact') });
  expect([Math.round((await input.box()).height), await input.style('font-size'), await form.get('label').colour()]).toEqual([28, '13px', [255, 255, 255]]);
});
