import { LIBRARY } from '../harness/form.ts';
import { Picture } from '../../driver/picture.ts';
import { expect, expectSame, matchBaseline, test } from '../harness/test.ts';
import { expectBeside } from '../support/geometry.ts';
import { fixture } from '../support/samples.ts';
import { djangoAs, olderSymfony } from '../support/variants.ts';

/** The controls that failed, the field messages, the summary and the help text in each framework's markup. */
const DJANGO = { failed: '[aria-invalid]', messages: '.errorlist:not(.nonfield)', summary: '.nonfield', help: '.helptext' };
const SYMFONY = { failed: 'label + ul + *, label + ul + div input', messages: 'label + ul', summary: '#signup > ul', help: '.help-text' };
const FORMS = {
  'django-div': { ...DJANGO, html: (state) => fixture(`django-div.${state}`) },
  'django-p': { ...DJANGO, html: (state) => fixture(`django-p.${state}`) },
  'django-ul': { ...DJANGO, html: (state) => djangoAs('ul', fixture(`django-p.${state}`)) },
  'django-table': { ...DJANGO, html: (state) => djangoAs('table', fixture(`django-p.${state}`)) },
  rails: { failed: '.field_with_errors > :not(label)', summary: '[style*="red"]', help: 'small' },
  symfony: SYMFONY,
  'symfony-older': { ...SYMFONY, html: (state) => olderSymfony(fixture(`symfony.${state}`)) },
  laravel: { failed: '.is-invalid', messages: '.alert:not(:first-child)', summary: '.alert', help: 'small' },
  aspnet: { failed: '.input-validation-error', messages: '.field-validation-error', summary: '.validation-summary-errors' },
};

const styles = (form, selector, ...properties) =>
  form.get('body').run((body, wanted, names) => [...body.querySelectorAll(wanted)].map((element) => names.map((name) => getComputedStyle(element)[name]).join(' ')), selector, properties);

const OURS = '<div class="fs-summary">S</div><div class="fs-field"><p class="fs-hint">H</p><input aria-invalid="true"><div class="fs-errors"><p>M</p></div></div>';
const TEXT = ['color', 'fontSize', 'fontWeight'];
const PANEL = ['backgroundColor', 'borderLeftColor', 'borderLeftWidth', 'paddingTop'];

for (const [name, { failed, messages, summary, help, html = (state) => fixture(`${name}.${state}`) }] of Object.entries(FORMS)) {
  const page = { form: false, width: 360, sheets: [LIBRARY, `/dist/adapters/${name.split('-')[0]}.css`] };

  test(`${name}: a failed form looks like our own markup, and a fresh one shows no error`, async ({ form }) => {
    await form.open(OURS, page);
    const ours = { control: await styles(form, 'input', 'boxShadow'), message: await styles(form, '.fs-errors p', ...TEXT), panel: await styles(form, '.fs-summary', ...PANEL), hint: await styles(form, '.fs-hint', ...TEXT) };
    const controls = ':is(input, select, textarea):not([type="hidden"], [type="submit"])';

    await form.open(html('fresh'), page);
    expect(new Set(await styles(form, controls, 'boxShadow'))).toEqual(new Set(['none']));

    await form.open(html('errors'), page);
    const thin = ':not([type="checkbox"], [type="radio"])';
    expect([...new Set(await styles(form, `${controls}${thin}:is(${failed})`, 'boxShadow'))]).toEqual(ours.control);
    expect(new Set(await styles(form, `${controls}:is(${failed})`, 'borderTopColor')).size).toBe(1);
    expect(new Set(await styles(form, `${controls}:not(${failed})`, 'boxShadow'))).toEqual(new Set(['none']));
    expect((await styles(form, summary, ...PANEL))[0]).toBe(ours.panel[0]);
    if (messages) expect([...new Set(await styles(form, messages, ...TEXT))]).toEqual(ours.message);
    if (help) expect([...new Set(await styles(form, help, ...TEXT))]).toEqual(ours.hint);
    for (const choice of await form.all('[type="checkbox"][id], [type="radio"][id]:not(#Plan)')) {
      const [box, words] = [await choice.box(), await form.get(`[for="${await choice.run((element) => element.id)}"]`).words()];
      if (name !== 'django-table') expectBeside(...([box, words].toSorted((a, b) => a.left - b.left) as [typeof box, typeof box]), choice.selector, 34);
    }
    expect(await form.overflow()).toBe(0);

    if (form.engine !== 'chromium') return;
    const light = await form.picture();
    await form.setScheme('dark');
    matchBaseline(form, `failed ${name}`, Picture.sheet([light, await form.picture()], 2));
  });
}

test('adapters work with the readable, the core and the scoped builds', async ({ form }) => {
  const html = '<div class="formsheet"><input class="is-invalid"></div>';
  const expected = await form.render(html.replace('class="is-invalid"', 'aria-invalid="true"'));
  for (const build of ['formsheet', 'formsheet.core.min', 'formsheet.scoped.min', 'formsheet.layer.min']) {
    await expectSame(await form.render(html, { sheets: [`/dist/${build}.css`, '/dist/adapters/laravel.css'] }), expected, build);
  }
});
