import fc from 'fast-check';
import { expect, expectSame, test } from '../harness/test.ts';
import { control, fixture, pattern, read, SAMPLER, SAMPLER_PAGE } from '../support/samples.ts';

const PARTIALS = [...`${read('src/css/formsheet.controls.css')}${read('src/css/formsheet.core.css')}${read('src/css/formsheet.css')}`.matchAll(/"(\w+\/[\w-]+)\.css"/g)].map(([, name]) => name);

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
};

test('each control\'s partial, with only the tokens and the reset, draws it as the bundle does', async ({ form }) => {
  for (const [partial, name] of Object.entries(CONTROLS)) {
    const picture = async (options) => (await form.open(control(name).html('it', '', true), { ...options, after: '#it { margin: 0; vertical-align: top }' })).picture(4);
    await expectSame(await picture(withOnly(`controls/${partial}`)), await picture({ width: 620, form: 'data-fs-flow="off"' }), partial);
  }
});

test('each other partial does its work with only the tokens and the reset', async ({ form }) => {
  // The last two paint nothing, and every partial that needs them imports them. Autofill has a test of its own, with the browser's real autofill.
  expect(PARTIALS.filter((name) => !(name in OTHERS) && !(name.replace('controls/', '') in CONTROLS))).toEqual(['states/autofill', 'fields/marks', 'fields/neighbours']);
  for (const [partial, [html, selector, property, ...painters]] of Object.entries(OTHERS)) {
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

test('the order of the partials does not matter', async ({ form }) => {
  const html = `<form>${SAMPLER}</form>${['django-p', 'laravel', 'rails', 'symfony'].map((name) => fixture(`${name}.fresh`)).join('')}`;
  const properties = [...new Set(read('dist/formsheet.css').match(/(?<=^ +)[a-z][a-z-]+(?=: )/gm))];
  const styles = async (options) => {
    await form.open(html, { ...options, form: false });
    return form.get('body').run((body, names) =>
      [...body.querySelectorAll('*')].flatMap((element, index) =>
        [null, '::before', '::after'].flatMap((pseudo) => {
          const style = getComputedStyle(element, pseudo);
          return pseudo && style.content === 'none' ? [] : [[`${index} ${element.cloneNode().outerHTML}${pseudo ?? ''}`, names.map((name) => `${name}: ${style.getPropertyValue(name)}`).join(';')]];
        }),
      ),
      properties,
    );
  };
  const expected = new Map(await styles(SAMPLER_PAGE));
  const shuffles = fc.sample(fc.shuffledSubarray(PARTIALS, { minLength: PARTIALS.length }), { seed: 1, numRuns: 1 });
  for (const order of [PARTIALS, PARTIALS.toReversed(), ...shuffles]) {
    const changes = (await styles(withOnly(...order))).flatMap(([element, style]) => (style === expected.get(element) ? [] : [`${element} ${style.split(';').filter((pair) => !expected.get(element)?.includes(pair)).slice(0, 6)}`]));
    expect(changes).toEqual([]);
  }
  await expectSame(await form.render(SAMPLER, withOnly(...shuffles[0])), await form.render(SAMPLER, SAMPLER_PAGE));
});
