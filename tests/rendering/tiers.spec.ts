/** Paint suits a page's own layout, a class is certain, and flow can be switched off. */
import { PATTERNS } from '../../demo/catalogue.ts';
import { expect, expectSame, test } from '../harness/test.ts';
import { boxes, expectBeside, expectNear } from '../support/geometry.ts';
import { fixture, pattern, read } from '../support/samples.ts';

const PAINT = { sheets: ['/dist/formsheet.controls.min.css'] };
const OFF = { form: 'data-fs-flow="off"' };

const PLAIN = `<fieldset><legend>Size</legend><label><input type="radio" required> Small</label><input type="radio" id="l"><label for="l">Large</label></fieldset>
  <p><label for="n">Name</label><input id="n" required><small>Help</small></p><label>Town <input disabled></label><ul><li><select><option>May</select><select></select></ul>
  <div role="search"><input type="search"><button>Go</button></div><table><tr><td><label>Age</label><td><input type="number"></table><x-field><textarea></textarea></x-field><input type="range">`;

test('paint alone leaves labels, wrappers, margins and widths to the browser', async ({ form }) => {
  const layout = async (options) => {
    await form.open(PLAIN, { ...options, width: 620 });
    return form.get('form').run((root) =>
      [...root.querySelectorAll(':not(option)')].map((element) => {
        const [style, isControl] = [getComputedStyle(element), element.matches('input, select, textarea, button')];
        const own = isControl ? [element.offsetWidth < 300] : [style.display, style.font, style.color, style.padding.split(' ')[0], style.border, getComputedStyle(element, '::after').content];
        return [element.localName, style.margin, ...own].join(' ');
      }),
    );
  };
  expect(await layout(PAINT)).toEqual(await layout({ sheets: [] }));
  expect((await (await form.open('<input aria-invalid="true">', PAINT)).box()).height).toBe((await form.sizes()).height);
  expect(await form.get('input').border()).toEqual(await form.token('--fs-invalid'));
});

test('with flow off, plain HTML renders as under paint alone, in every build', async ({ form }) => {
  const html = PLAIN + ['django-div', 'symfony'].map((name) => fixture(`${name}.fresh`).replaceAll(/<\/?form.*?>/g, '')).join('');
  const expected = await form.render(html, PAINT);
  for (const build of ['formsheet', 'formsheet.scoped', 'formsheet.layer']) {
    await expectSame(await form.render(html, { sheets: [`/dist/${build}.min.css`], form: 'class="formsheet" data-fs-flow="OFF"' }), expected, build);
  }
});

test('the nearest data-fs-flow decides', async ({ form }) => {
  const chains = ['off', 'on', 'off on', 'on off', 'off off', 'off on off', 'on off on', 'off on on'].map((chain) => chain.split(' '));
  const nest = (values) => values.reduceRight((inner, value) => `<section data-fs-flow="${value}"><div>${inner}</div></section>`, '<label>Name</label><input>');
  for (const build of ['formsheet.core', 'formsheet.scoped', 'formsheet.layer']) {
    await form.open(chains.map(nest).join(''), { sheets: [`/dist/${build}.min.css`], form: 'class="formsheet"' });
    expect((await boxes(form, 'input')).map(({ width }) => (width === 368 ? 'on' : 'off')), build).toEqual(chains.map((chain) => chain.at(-1)));
  }
});

test('every example of a class, and each application screen, lays out the same with flow off', async ({ form }) => {
  const examples = Object.keys(PATTERNS).map((name) => [name, pattern(name)]).filter(([, html]) => html.includes('class="fs-'));
  examples.push(...['admin-list', 'invoice', 'thread'].map((name) => [name, read(`demo/recipes/${name}.html`)]));
  const html = examples.map(([name, markup]) => `<article title="${name}" style="display: flow-root">${markup.replace('<dialog', '<dialog open style="position: static"')}</article>`).join('');
  await form.open(html, { form: false });
  const layout = (flow, width) =>
    form.get('body').run((body, settings) => {
      body.dataset.fsFlow = settings.flow;
      body.style.width = `${settings.width}px`;
      return [...body.querySelectorAll('article[title] *')].filter((element) => element.checkVisibility()).map((element) => {
        const [box, frame] = [element, element.closest('article[title]')].map((each) => each.getBoundingClientRect());
        return `${element.closest('article[title]').title} ${element.localName} ${[box.left, box.top - frame.top, box.width, box.height].map((size) => size.toFixed(1))}`;
      });
    }, { flow, width });
  for (const width of [620, 360]) expect(await layout('off', width)).toEqual(await layout('on', width));
});

test('the classes build lays out the examples and plain HTML as the full file does with flow off', async ({ form }) => {
  const examples = [...Object.keys(PATTERNS).map(pattern), PLAIN, fixture('django-div.errors'), ...['admin-list', 'invoice', 'settings'].map((name) => read(`demo/recipes/${name}.html`))];
  const html = examples.map((markup) => `<article style="display: flow-root">${markup.replace('<dialog', '<dialog open style="position: static"').replace(' autofocus', '')}</article>`).join('');
  const layout = async (build, width) => {
    await form.open(`<main data-fs-flow="${build === 'formsheet' ? 'off' : 'on'}">${html}</main>`, { form: false, width, sheets: [`/dist/${build}.min.css`] });
    return form.get('main').run((main) =>
      [...main.querySelectorAll('*')].map((element) => {
        const [box, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
        return [element.localName, box.x, box.y, box.width, box.height, style.color, style.fontWeight, getComputedStyle(element, '::after').content].join(' ');
      }),
    );
  };
  for (const width of [620, 360]) expect(await layout('formsheet.classes', width)).toEqual(await layout('formsheet', width));
});

test('with flow off a field keeps its mark, its indented choices, its messages and its gap', async ({ form }) => {
  const words = 'A long label of a good many words, which has to wrap in a narrow form';
  await form.open(
    `${pattern('messages')}<fieldset class="fs-field"><legend>Plan</legend><label><input type="radio" name="r" required> ${words}</label></fieldset>
    <div class="fs-field"><input type="checkbox" id="c" required><label for="c">${words}</label></div>`,
    { ...OFF, width: 300 },
  );
  expect(await Promise.all(['[for="age"]', 'legend', '[for="c"]'].map((label) => form.get(label).mark()))).toEqual(['*', '*', '*']);
  for (const [choice, label] of [['[type="radio"]', 'fieldset label'], ['#c', '[for="c"]']]) expect((await form.get(label).words()).left).toBeGreaterThan((await form.get(choice).box()).right);
  const [age, button] = await boxes(form, '#age, button');
  expectNear(button.top - age.bottom, (await form.sizes()).gap + 4, 'the gap');
  await form.submit();
  expect(await form.showing('[data-fs-when]')).toEqual(['Enter your age.']);
});

test('a lone control and its button share a line in a field too', async ({ form }) => {
  await form.open('<div class="fs-field"><label>Password</label><input type="password"><button type="button">Show</button></div>', OFF);
  expectBeside(...((await boxes(form, 'input, button')) as [any, any]));
});
