/** The adapters, on what each framework's server writes. */
import { Picture } from '../../tools/driver/picture.ts';
import { expect, expectSame, matchBaseline, test } from '../harness/test.ts';
import { expectFailed, expectFresh, harms, ourLook, styles, withAdapter } from '../support/frameworks.ts';
import type { Parts } from '../support/frameworks.ts';
import { expectAbove, expectBeside, expectNear } from '../support/geometry.ts';
import { hasIcon } from '../support/looks.ts';
import { fixture } from '../support/samples.ts';

const DJANGO_ERRORS = '.errorlist:not(.nonfield, .nonform) li';
const DJANGO = { failed: '[aria-invalid]', messages: DJANGO_ERRORS, summary: '.nonfield', help: '.helptext, .helptext li' };
const RAILS = { failed: '.field_with_errors > *', summary: '[style*="red"]' };
const SYMFONY_ERRORS = 'div:not([id]) > ul > li';
const SYMFONY = { failed: 'div:not([id]) > ul + *, ul + div[id] > *', messages: SYMFONY_ERRORS, summary: 'form > [id] > ul', help: '.help-text', moved: SYMFONY_ERRORS };
const ASPNET = { failed: '.input-validation-error', messages: '.field-validation-error', summary: '.validation-summary-errors', unseen: '.field-validation-valid' };

/** Every widget, by the fixture's name. The folder is the adapter's. */
const WIDGETS: Record<string, Parts> = {
  'django/div': { ...DJANGO, moved: `${DJANGO_ERRORS}, #id_terms_helptext` },
  'django/p': { ...DJANGO, help: '.helptext, p + ul:not([class]) li', messagesLead: true },
  'django/ul': { ...DJANGO, moved: DJANGO_ERRORS },
  'django/table': { ...DJANGO, messagesLead: true },
  'django/formset': { ...DJANGO, summary: '.nonform', help: undefined, moved: DJANGO_ERRORS },
  'rails/widgets': RAILS,
  'symfony/widgets': SYMFONY,
  'laravel/breeze': { failed: 'input:not(#name)', messages: 'li' },
  'laravel/bootstrap': { failed: '.is-invalid', messages: 'div.invalid-feedback, strong', unseen: 'textarea:not(.is-invalid) + div' },
  'aspnet/widgets': ASPNET,
  'aspnet/identity': { ...ASPNET, moved: '.form-floating > input' },
  'blazor/widgets': { failed: '.invalid', messages: 'div.validation-message', summary: '.validation-errors' },
  'simple-form/widgets': { failed: '[aria-invalid]', messages: '.error', summary: '.error_notification', help: '.hint' },
  'contact-form-7/widgets': { failed: '.wpcf7-not-valid, .wpcf7-not-valid *', messages: '.wpcf7-not-valid-tip', summary: '.wpcf7-response-output', moved: '.screen-reader-response li' },
};

/** The forms that release 0.1 was fitted to. */
const SIGN_UPS: Record<string, Parts> = {
  'django-div': { ...DJANGO, moved: DJANGO_ERRORS },
  'django-p': { ...DJANGO, messagesLead: true },
  rails: { ...RAILS, help: 'small' },
  symfony: SYMFONY,
  laravel: { failed: '.is-invalid', messages: '.alert:not(:first-child)', summary: '.alert:first-child', help: 'small' },
  aspnet: ASPNET,
};

const pageFor = (name: string) => withAdapter(name.split(name.includes('/') ? '/' : '-')[0]);

for (const [name, parts] of Object.entries({ ...WIDGETS, ...SIGN_UPS })) {
  test(`${name}: a failed form looks like our own markup, a fresh one shows no error, and neither is harmed`, async ({ form }) => {
    const page = pageFor(name);
    const isPictured = name in WIDGETS && form.engine === 'chromium';
    const ours = await ourLook(form, page);
    await form.open(fixture(`${name}.fresh`), page);
    await expectFresh(form, ours, parts);
    const fresh = isPictured && (await form.picture());

    await form.open(fixture(`${name}.errors`), page);
    await expectFailed(form, ours, parts);
    if (!fresh) return;
    const light = await form.picture();
    await form.setScheme('dark');
    matchBaseline(form, `adapter ${name.replace('/', ' ')}`, Picture.sheet([fresh, light, await form.picture()], 3));
  });
}

const open = (form, name: string) => form.open(fixture(name), pageFor(name));
const boxes = (form, ...selectors: string[]) => Promise.all(selectors.map((selector) => form.get(selector).box()));

test('Django: a message lies under its widget, whose parts keep their places', async ({ form }) => {
  await open(form, 'django/div.errors');
  for (const [name, widget] of [['email', 'email'], ['meeting', 'meeting_1'], ['plan', 'plan'], ['avatar', 'avatar']]) {
    expectAbove(...(await boxes(form, `#id_${widget}`, `#id_${name}_error`)), name);
  }
  expectBeside(...(await boxes(form, '#id_meeting_0', '#id_meeting_1')), 'date and time');
  expectBeside(...(await boxes(form, 'a[href]', '#avatar-clear_id')), 'the stored file and its box');
  expectBeside(...(await boxes(form, '[for="id_terms"]', '#id_terms')), 'a lone checkbox');
});

test('Django: a template that writes errors after each control keeps its order', async ({ form }) => {
  const row = (id: string): string => `<label for="${id}">Code</label><input id="${id}" size="8" aria-invalid="true"><ul class="errorlist" id="${id}-error"><li>Enter a code.</li></ul>`;
  await form.open(`<form><div>${row('a')}${row('b')}</div></form>`, withAdapter('django'));
  const [label, control, message, next] = await boxes(form, '[for="a"]', '#a', '#a-error', '[for="b"]');
  expectAbove(label, control, 'the label');
  expectAbove(control, message, 'the message');
  expect(next.top - message.bottom).toBeGreaterThanOrEqual(12);
});

test('Rails: help after the scaffold\'s lone checkbox has a line of its own', async ({ form }) => {
  await form.open('<form><div><label style="display: block" for="a">Terms</label><input type="hidden"><input type="checkbox" id="a"><small>Short.</small></div></form>', withAdapter('rails'));
  expectBeside(...(await boxes(form, 'label', '#a')), 'the checkbox');
  expectAbove(...(await boxes(form, '#a', 'small')), 'the help');
});

test('Rails: the wrappers of a failed form move no choice from its words', async ({ form }) => {
  const offsets = async (state: string): Promise<number[]> => {
    await open(form, `rails/widgets.${state}`);
    const found: number[] = [];
    for (const id of ['plan_free', 'plan_pro', 'topics_tips', 'size_small', 'size_large', 'news']) {
      const [box, words] = [await form.get(`#profile_${id}`).box(), await form.get(`[for="profile_${id}"]`).words()];
      found.push(box.left, words.left, words.top - box.top);
    }
    return found;
  };
  const fresh = await offsets('fresh');
  for (const [index, offset] of (await offsets('errors')).entries()) expectNear(offset, fresh[index], `offset ${index}`);
  expectBeside(...(await boxes(form, '[for="profile_terms"]', '#profile_terms')), 'a lone checkbox');
});

test('a note that its framework writes apart from its control stays close to it', async ({ form }) => {
  for (const [name, control, note] of [
    ['django/p.fresh', '#id_password', 'p + ul'],
    ['laravel/breeze.errors', '#terms', 'label + ul'],
    ['laravel/bootstrap.errors', '#Pro', '.form-check + span'],
    ['aspnet/widgets.errors', '#pro', '[data-valmsg-for="Input.Plan"]'],
    ['aspnet/widgets.errors', '#Input_Terms', '[data-valmsg-for="Input.Terms"]'],
    ['blazor/widgets.errors', '[type="number"]', 'label + .validation-message'],
    ['simple-form/widgets.errors', '#profile_terms', '.boolean > .hint'],
    ['contact-form-7/widgets.errors', '[value="Tips"]', '.wpcf7-checkbox + span'],
  ]) {
    await open(form, name);
    expectAbove(...(await boxes(form, control, note)), name);
  }
});

const wrapped = (html: string): string => `<div class="field_with_errors">${html}</div>`;

test('Rails: failed fields with no div of their own, or with labels before their choices, are not harmed', async ({ form }) => {
  const [label, input] = [(id) => wrapped(`<label for="${id}">Label ${id}</label>`), (id, type) => wrapped(`<input id="${id}" name="${type}" type="${type}">`)];
  for (const html of [
    label('a') + input('a', 'text') + label('b') + input('b', 'email') + input('c', 'checkbox') + label('c') + label('d') + input('d', 'url'),
    `<div>${['a', 'b', 'c'].map((id) => label(id) + input(id, 'radio')).join('\n')}</div>`,
  ]) {
    await form.open(`<form>${html}</form>`, withAdapter('rails'));
    expect(await harms(form, {}), html).toEqual([]);
  }
  expectBeside(await form.get('[for="b"]').words(), await form.get('#b').box(), 'a label before its radio');
});

test('Rails and Angular, which write no message, put an icon on the legend of a failed group', async ({ form }) => {
  const radio = '<input type="radio" name="size">';
  for (const [adapter, failed] of [['rails', wrapped(radio)], ['angular', radio.replace('>', ' class="ng-invalid ng-touched">')]]) {
    await form.open([failed, radio].map((choice) => `<fieldset><legend>Size</legend><label>${choice} Small</label></fieldset>`).join(''), withAdapter(adapter));
    const [page, invalid] = [await form.picture(), await form.token('--fs-invalid')];
    const legends = await Promise.all((await form.all('legend')).map((legend) => legend.cutFrom(page, 0)));
    expect(legends.map((legend) => hasIcon(legend, invalid)), adapter).toEqual([true, false]);
  }
});

test('Rails: a button_to is a plain button, unless its class says otherwise', async ({ form }) => {
  const html = (kind: string): string => `<form class="button_to"><button class="${kind}">Go</button></form><button class="${kind}" type="button">Go</button>`;
  for (const kind of ['', 'fs-primary', 'fs-danger']) {
    await form.open(html(kind), withAdapter('rails'));
    expect(await styles(form, 'button', 'color', 'backgroundColor', 'borderTopColor'), kind).toHaveLength(1);
  }
});

test('Symfony: a message lies under its widget, and a sign beside its input', async ({ form }) => {
  await open(form, 'symfony/widgets.errors');
  for (const name of ['keywords', 'price', 'born', 'plan']) expectAbove(...(await boxes(form, `#profile_${name}`, `ul:has(+ #profile_${name})`)), name);
  expectBeside(await form.get('div:has(> #profile_price)').words(), await form.get('#profile_price').box(), 'the currency');
  expectBeside(await form.get('#profile_discount').box(), await form.get('div:has(> #profile_discount)').words(), 'the percent sign');
});

test('Symfony: the form\'s errors are a panel after a hidden _method too', async ({ form }) => {
  await open(form, 'symfony/widgets.errors');
  const panel = await styles(form, '#profile > ul', 'backgroundColor', 'color');
  // What form_start(), form_errors() and form_row() write, one by one.
  await form.get('#profile').run((root) => root.replaceWith(...root.children));
  expect(await styles(form, 'form > ul', 'backgroundColor', 'color')).toEqual(panel);
});

test('ASP.NET: a required group is marked on its legend, and a bool is not marked', async ({ form }) => {
  await open(form, 'aspnet/widgets.fresh');
  expect(await Promise.all(['legend', 'label:has(#free)', 'label:has(#Input_Terms)'].map((part) => form.get(part).mark()))).toEqual(['*', '', '']);
});

test('Identity\'s labels stand above their controls', async ({ form }) => {
  await open(form, 'aspnet/identity.errors');
  expectAbove(...(await boxes(form, '[for="Input_Email"]', '#Input_Email')));
  expectAbove(...(await boxes(form, '#Input_Email', '.field-validation-error')));
});

test('Contact Form 7: a sent form\'s response looks like our confirmation', async ({ form }) => {
  await form.open(`${fixture('contact-form-7/widgets.errors').replace('wpcf7-form invalid', 'wpcf7-form sent')}<p class="fs-success">Sent</p>`, withAdapter('contact-form-7'));
  expect(await styles(form, '.wpcf7-response-output, .fs-success', 'backgroundColor', 'borderTopColor')).toHaveLength(1);
});

test('adapters work with the readable, the core and the scoped builds', async ({ form }) => {
  const html = '<div class="formsheet"><input class="is-invalid"></div>';
  const expected = await form.render(html.replace('class="is-invalid"', 'aria-invalid="true"'));
  for (const build of ['formsheet', 'formsheet.core.min', 'formsheet.scoped.min', 'formsheet.layer.min']) {
    await expectSame(await form.render(html, { sheets: [`/dist/${build}.css`, '/dist/adapters/laravel.css'] }), expected, build);
  }
});

test('Laravel: a message is as close to a .fs-field before it as to a plain wrapper', async ({ form }) => {
  const distance = async (attribute: string): Promise<number> => {
    await form.open(`<form><div ${attribute}><label for="a">Name</label><input id="a"></div><div class="alert-danger">Enter a name.</div><button>Save</button></form>`, withAdapter('laravel'));
    const [control, message] = await boxes(form, '#a', '.alert-danger');
    return message.top - control.bottom;
  };
  expectNear(await distance('class="fs-field"'), await distance(''), 'from the control to its message');
});
