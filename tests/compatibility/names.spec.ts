/** What the first release's names do, beyond the layout: colours, marks and answers to the user. */
import { expect, test } from '../harness/test.ts';
import { ATTRIBUTES, CLASSES, LAYOUT_ONLY } from './effects.ts';
import type { Effect } from './effects.ts';
import { FIRST } from './release.ts';

const open = (form, html: string, options = {}) => form.open(html, { width: 620, form: html.includes('<form') ? false : '', ...options });

/** The markup with a class, an attribute or one word of an attribute's value taken out. */
function without(name: string, html: string): string {
  const [attribute, value] = name.split('=');
  if (!value) return html.replaceAll(new RegExp(`${name}(="\\w*")?`, 'g'), '');
  return html.replaceAll(new RegExp(`(${attribute}="[^"]*?)${value}`, 'g'), '$1');
}

test('every released class and attribute has its effect', async ({ form }) => {
  expect([...Object.keys(CLASSES), ...LAYOUT_ONLY].toSorted()).toEqual(FIRST.api.classes);
  const named = Object.keys(ATTRIBUTES).flatMap((name) => [name, name.split('=')[0]]);
  expect(named).toEqual(expect.arrayContaining(FIRST.api.attributes));
  for (const [name, { page, edit = ['', ''], needs = 'color: red', holds }] of Object.entries<Effect>({ ...CLASSES, ...ATTRIBUTES })) {
    const html = FIRST.read(`${page}.html`).replace(...edit);
    const verdicts = [];
    for (const markup of [html, without(name, html)]) {
      await open(form, markup);
      verdicts.push(await holds(form));
    }
    expect.soft(verdicts, `${name}, with and without`).toEqual([await form.tab.evaluate(`CSS.supports('${needs}')`), false]);
  }
});

const RED = 'rgb(200, 10, 20)';
const length = (selector, property) => async (form) => `${Math.round((await form.get(selector).box())[property])}px`;
const style = (selector, property) => (form) => form.get(selector).style(property);
const shown = (selector) => async (form) => ((await form.get(selector).picture()).find([200, 10, 20], 30).length > 12 ? RED : 'absent');
const mark = (selector) => async (form) => JSON.stringify((await form.get(selector).mark()).trim());

/** A value, the released page to set it on, and where it must show. */
const TOKENS = {
  '--fs-accent': [RED, 'recipes/settings', style('button', 'background-color'), shown(':checked'), shown('[type="range"]'), shown('progress')],
  '--fs-border': [RED, 'recipes/talk', style('input', 'border-top-color'), style('input', 'border-bottom-color'), style('[type="radio"]', 'border-top-color')],
  '--fs-default-mark': ['"Usual"', 'patterns/marks', mark('label:has([checked])')],
  '--fs-duration': ['2s', 'recipes/contact', async (form) => (await form.get('input').style('transition-duration')).split(',')[0]],
  '--fs-font-size': ['21px', 'recipes/contact', style('input', 'font-size'), async (form) => (Number.parseFloat(await form.get('label').style('font-size')) > 19 ? '21px' : 'labels stayed small')],
  '--fs-gap': ['50px', 'recipes/contact', async (form) => `${Math.round((await form.get('[for="email"]').box()).top - (await form.get('input').box()).bottom)}px`],
  '--fs-height': ['60px', 'recipes/talk', length('input', 'height'), length('select', 'height'), length('button', 'height')],
  '--fs-invalid': [RED, 'patterns/summary', shown('input'), shown('.fs-errors'), shown('.fs-summary')],
  '--fs-label-weight': ['800', 'recipes/contact', style('label', 'font-weight'), style('button', 'font-weight')],
  '--fs-muted': [RED, 'patterns/messages', shown('.fs-hint')],
  '--fs-on-accent': [RED, 'recipes/contact', shown('button')],
  '--fs-optional-mark': ['"(if any)"', 'recipes/survey', mark('[for="visits"]')],
  '--fs-radius': ['3px', 'recipes/talk', ...['input', 'select', 'textarea', 'button'].map((selector) => style(selector, 'border-top-left-radius'))],
  '--fs-required-mark': ['"[!]"', 'recipes/contact', mark('label')],
  '--fs-ring-width': ['5px', 'recipes/contact', async (form) => (await form.get('input').tabTo(), form.get('input').style('outline-width'))],
  '--fs-surface': [RED, 'recipes/talk', shown('input'), shown('select'), shown('[type="checkbox"]')],
  '--fs-text': [RED, 'patterns/summary', style('input', 'color')],
  '--fs-valid': [RED, 'patterns/summary', shown('.fs-success')],
  '--fs-warning': [RED, 'recipes/settings', shown('meter')],
};

test('every released token sets what it did', async ({ form }) => {
  expect(Object.keys(TOKENS)).toEqual(FIRST.api.tokens);
  const plain = (value: string) => value.replace(/color\(srgb (.*)\)/, (_, channels) => `rgb(${channels.split(' ').map((channel) => Math.round(channel * 255)).join(', ')})`);
  for (const [token, [value, page, ...places]] of Object.entries(TOKENS)) {
    await open(form, `<div style='${token}: ${value}'>${FIRST.read(`${page}.html`)}</div>`);
    for (const place of places) expect.soft(plain(await place(form)), token).toBe(value);
  }
});
