import { readdirSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { compile } from '../../src/compiler/compile.ts';
import { PROJECT } from '../../tools/driver/site.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { control, fixture, pattern, read, SAMPLER, SAMPLER_PAGE } from '../support/samples.ts';
import { withPostcss } from './compilers.ts';
import { styleDifferences } from './computed.ts';

const ENTRIES = ['formsheet.controls', 'formsheet.core', 'formsheet.classes'].map((name) => read(`src/css/${name}.css`)).join('');
const PARTIALS = [...new Set([...ENTRIES.matchAll(/"(\w+\/[\w-]+)\.css"/g)].map(([, name]) => name))];

const withOnly = (...names: string[]) => ({ width: 620, sheets: ['tokens', 'reset', ...names].map((name) => `/dist/${name}.css`) });

const CONTROLS = {
  text: 'Email', textarea: 'Textarea', date: 'Date', color: 'Color', file: 'File', range: 'Range', select: 'List box', picker: 'Select',
  button: 'Button', choice: 'Checkbox', switch: 'Switch', progress: 'Progress', meter: 'Meter in between',
};

const TEXT = 'controls/text';

/** Markup, an element and a property that the partial decides. A state paints nothing, so it comes with a control. */
const OTHERS = {
  'states/focus': ['<input>', 'input', 'outline-color'],
  'states/hover': ['<input>', 'input', 'border-top-color', TEXT],
  'states/validity': ['<input aria-invalid="true">', 'input', 'background-image', TEXT],
  'states/readonly': ['<input readonly>', 'input', 'background-color', TEXT],
  'states/disabled': ['<input disabled>', 'input', 'opacity'],
  'states/default': ['<button>A</button>', 'button', 'background-color', 'controls/button'],
  'flow/labels': ['<label>A <input required></label>', 'label', 'content::after'],
  'flow/controls': ['<div><input><button>A</button></div>', 'div', 'display'],
  'flow/space': ['<p><input></p><p><input></p>', 'p', 'margin-bottom'],
  'flow/tables': ['<table><tr><td><label>A</label><td><input></table>', 'table', 'width'],
  'fields/parts': [pattern('messages'), 'label', 'content::after'],
  'fields/space': [pattern('messages'), '.fs-field', 'margin-bottom'],
  'fields/messages': [pattern('messages'), '[data-fs-when]', 'display'],
  'fields/gate': [pattern('gate'), '[data-fs-gate="block"]', 'pointer-events'],
  'fields/warning': [pattern('warning'), '.fs-warning', 'color'],
  'layout/grid': [pattern('grid'), '.fs-grid', 'grid-template-columns'],
  'layout/horizontal': [pattern('horizontal'), '.fs-field', 'margin-left'],
  'layout/inline': [pattern('inline'), '.fs-inline', 'display'],
  'layout/level': [pattern('grid'), '.fs-field', 'align-self'],
  'layout/toolbar': [pattern('toolbar'), '.fs-fill', 'flex-grow'],
  'layout/table': [pattern('table'), 'table', 'overflow-x'],
  'layout/actions': [pattern('buttons'), '.fs-actions', 'column-gap'],
  'layout/sizes': [pattern('sizes'), '.fs-large input', 'font-size'],
  'layout/visually-hidden': [pattern('group'), '.fs-visually-hidden', 'clip-path'],
  'patterns/buttons': [pattern('buttons'), '.fs-danger', 'background-color'],
  'patterns/busy': [pattern('buttons'), '[aria-busy]', 'width::before'],
  'patterns/group': [pattern('group'), 'span', 'border-top-left-radius'],
  'patterns/float': [pattern('float'), 'label', 'padding-top'],
  'patterns/segmented': [pattern('segmented'), ':checked', 'background-color'],
  'patterns/cards': [pattern('cards'), 'label', 'padding-left'],
  'patterns/rating': [pattern('rating'), 'input', 'background-color::before'],
  'patterns/reveal': [pattern('reveal').replace(' checked', ''), '[data-fs-when]', 'display'],
  'patterns/drop': [pattern('drop'), 'input', 'border-top-style'],
  'patterns/grow': [pattern('grow'), 'textarea', 'field-sizing'],
  'patterns/link-button': [pattern('link-button'), '.fs-button + .fs-button', 'border-top-color'],
  'patterns/icon-button': [pattern('icon-button'), '.fs-icon', 'width'],
  'patterns/link': [pattern('link'), 'button', 'color'],
  'patterns/button-states': [pattern('button-states'), '[aria-pressed]', 'box-shadow', 'controls/button'],
  'patterns/inset': [pattern('inset'), '.fs-inset', 'border-bottom-color'],
  'patterns/composer': [pattern('composer'), '.fs-inset', 'flex-direction'],
  'patterns/code': [pattern('code'), 'input', 'letter-spacing'],
  'patterns/chips': [pattern('chips'), ':checked', 'background-color'],
  'patterns/swatches': [pattern('swatches'), 'input', 'background-color'],
  'patterns/setting': [pattern('setting'), '.fs-setting + *', 'padding-top'],
  'patterns/steps': [pattern('steps'), 'li', 'background-color::before'],
  'patterns/matrix': [pattern('matrix'), 'tbody tr', 'grid-template-columns'],
  'patterns/dialog': [pattern('dialog'), 'dialog', 'box-shadow'],
  'patterns/vertical': [pattern('vertical'), 'input', 'height'],
  'patterns/ticks': [pattern('ticks'), 'datalist', 'display'],
  'patterns/summary': [pattern('summary'), '.fs-summary', 'border-left-color'],
  'structure/panel': [pattern('panel'), '.fs-panel', 'border-top-color'],
  'structure/section': [pattern('section'), '.fs-section', 'column-gap'],
  'structure/fold': [pattern('fold'), 'summary', 'padding-top'],
  'structure/tabs': [pattern('tabs'), '.fs-tabs', 'display'],
  'structure/sticky': [pattern('sticky'), '.fs-sticky', 'position'],
  'structure/end': [pattern('end'), 'label > .fs-end', 'float'],
  'structure/notice': [pattern('notice'), '.fs-notice', 'padding-left'],
  'structure/review': [pattern('review'), '.fs-review > div', 'display'],
  'structure/tags': [pattern('tags'), 'li', 'border-top-left-radius'],
  'structure/stack': [pattern('stack'), 'td[data-fs-label]', 'content::before'],
  'structure/fit': ['<select class="fs-fit"></select>', 'select', 'margin-top'],
};

test('each control\'s partial, with only the tokens and the reset, draws it as the bundle does', async ({ form }) => {
  for (const [partial, name] of Object.entries(CONTROLS)) {
    const picture = async (options) => (await form.open(control(name).html('it', '', true), { ...options, after: '#it { margin: 0; vertical-align: top }' })).picture(4);
    await expectSame(await picture(withOnly(`controls/${partial}`)), await picture({ width: 620, form: 'data-fs-flow="off"' }), partial);
  }
});

test('each other partial does its work with only the tokens and the reset', async ({ form: desktop, emulate }) => {
  const { form: phone } = await emulate({ viewport: { width: 360, height: 800 } });
  // The last two paint nothing, and every partial that needs them imports them. Autofill has a test of its own, with the browser's real autofill.
  expect(PARTIALS.filter((name) => !(name in OTHERS) && !(name.replace('controls/', '') in CONTROLS))).toEqual(['states/autofill', 'fields/marks', 'fields/neighbours']);
  for (const [partial, [html, selector, property, ...painters]] of Object.entries(OTHERS)) {
    const form = partial === 'structure/stack' ? phone : desktop;
    const value = async (options) => {
      const first = await form.open(html, options);
      if (partial === 'states/hover') await first.hover();
      if (partial === 'states/focus') await first.tabTo();
      return form.get(selector).style(...(property.split(/(?=::)/) as [string]));
    };
    const alone = await value(withOnly(...painters, partial));
    expect(alone, partial).not.toBe(await value(withOnly(...painters)));
    expect(alone, partial).toBe(await value({ width: 620 }));
  }
});

/** Patterns inside layouts, whole screens and what frameworks write. */
const SHAPES = [
  SAMPLER,
  ...['fs-grid', 'fs-horizontal', 'fs-toolbar'].map((layout) => `<div class="${layout}">${['group', 'inset', 'float', 'segmented', 'chips', 'reveal', 'setting', 'buttons'].map(pattern).join('')}</div>`),
  ...readdirSync(path.join(PROJECT, 'demo/recipes')).filter((file) => file.endsWith('.html')).map((file) => read(`demo/recipes/${file}`)),
  ...['django-p', 'laravel', 'rails', 'symfony'].map((name) => fixture(`${name}.errors`)),
];

const BASE = ['tokens', 'reset'];

test('the order of the partials does not matter', async ({ form }) => {
  const fromParts = (order: string[]) => withPostcss(PROJECT, [...BASE, ...order].map((name) => `@import "./dist/parts/${name}.css";`).join(''));
  const [shuffled] = fc.sample(fc.shuffledSubarray(PARTIALS, { minLength: PARTIALS.length }), { seed: Number(process.env.FORMSHEET_SEED ?? 1), numRuns: 1 });
  const sheets = {
    'parts reversed': await fromParts(PARTIALS.toReversed()),
    'parts shuffled': await fromParts(shuffled),
    // These repeat what they need, so a partial also comes after those that build on it.
    'whole partials reversed': [...BASE, ...PARTIALS.toReversed()].map((name) => read(`dist/${name}.css`)).join(''),
  };
  expect((await styleDifferences(form, { examples: SHAPES, expected: read('dist/formsheet.css'), sheets, states: ['error'] })).slice(0, 30)).toEqual([]);
  await expectSame(await form.render(SAMPLER, withOnly(...shuffled)), await form.render(SAMPLER, SAMPLER_PAGE));
});

test('a bundle that is joined from the partials is what its entry point compiles to', async () => {
  const compiled = await compile(read('src/css/formsheet.css'), path.join(PROJECT, 'src/css/formsheet.css'));
  expect(read('dist/formsheet.css').startsWith(String(compiled))).toBe(true);
});
