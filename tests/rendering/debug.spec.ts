import { readdirSync } from 'node:fs';
import path from 'node:path';
import { contrast } from '../../tools/driver/colour.ts';
import { PROJECT } from '../../tools/driver/site.ts';
import { LIBRARY, SCHEMES } from '../harness/form.ts';
import type { Form, PageOptions } from '../harness/form.ts';
import { expect } from '../harness/test.ts';
import { test } from '../support/apps.ts';
import { MISTAKES } from '../support/mistakes.ts';
import { read } from '../support/samples.ts';
import { as, CHOICES, field, FLATPICKR, openPopup, openWidgets, select, SELECT2, TELEPHONE, TOM_SELECT, WIDGETS } from '../support/widgets.ts';

const DEBUG = '/dist/formsheet.debug.css';
const PAGE: PageOptions = { form: false, width: 360, sheets: [LIBRARY, DEBUG] };

interface Findings {
  /** The elements that have a sentence in `--fs-problem`, and how far each is from the nearest box that shows it. */
  problems: { sentence: string; isExpected: boolean; isOutlined: boolean; distance: number | null }[];
  notes: string[];
}

/** Puts each piece of markup in a section of one page, and reads what the sheet says of each. */
async function inspect(form: Form, pieces: string[], options: PageOptions = {}): Promise<Findings[]> {
  await form.open('', { ...PAGE, ...options });
  return form.get('body').run((body, markup: string[]) => {
    const sections = markup.map((innerHTML) => body.appendChild(Object.assign(document.createElement('section'), { innerHTML })));
    return sections.map((section) => {
      const elements = [section, ...section.querySelectorAll('*')];
      const notes = elements.flatMap((host) => ['::before', '::after'].flatMap((side) => {
        const style = getComputedStyle(host, side);
        const text = style.content.replaceAll('\\"', '"');
        return /: \w+ /.test(text) ? [{ host, side, text, height: Number.parseFloat(style.height), shows: host.checkVisibility() && Number.parseFloat(style.height) >= 18 && Number.parseFloat(style.width) >= 200 }] : [];
      }));
      const problems = elements.flatMap((element) => {
        const style = getComputedStyle(element);
        const sentence = style.getPropertyValue('--fs-problem').slice(1, -1).replaceAll('\\"', '"');
        if (!sentence) return [];
        const top = (element.checkVisibility() ? element : element.parentElement).getBoundingClientRect().top;
        const distances = notes.filter(({ text, shows }) => shows && text.includes(sentence)).map(({ host, side, height }) => {
          // In WebKit an inline host starts with an empty piece on the line before.
          const boxes = [...host.getClientRects()].filter(({ width }) => width > 0);
          return Math.abs(top - (side === '::before' ? boxes[0].top : boxes.at(-1).bottom - height));
        });
        return [{ sentence, isExpected: element.hasAttribute('data-wrong'), isOutlined: style.outlineStyle === 'dashed', distance: distances.length > 0 ? Math.min(...distances) : null }];
      });
      return { problems, notes: notes.map(({ text }) => text) };
    });
  }, pieces);
}

/** One mistake, on the marked element alone, with one note that is a few lines away at most. */
function expectFound({ problems, notes }: Findings, says: string, html: string): void {
  expect.soft({ problems, notes: notes.length }, html).toEqual({ problems: [{ sentence: expect.stringContaining(says), isExpected: true, isOutlined: true, distance: expect.any(Number) }], notes: 1 });
  expect.soft(problems[0]?.distance ?? 0, html).toBeLessThan(150);
}

async function expectSilence(form: Form, pieces: string[], names = pieces): Promise<void> {
  const findings = await inspect(form, pieces);
  expect(findings.flatMap(({ problems, notes }, index) => (problems.length + notes.length > 0 ? [[names[index], problems[0]?.sentence ?? notes[0]]] : []))).toEqual([]);
}

const problemsIn = (form: Form): Promise<string[]> =>
  form.get('body').run((body) => [...body.querySelectorAll('*')].flatMap((element) => {
    const sentence = getComputedStyle(element).getPropertyValue('--fs-problem');
    return sentence ? [`${element.cloneNode().outerHTML} ${sentence}`] : [];
  }));

const WRONG = MISTAKES.flatMap(({ says, wrong }) => wrong.map((html) => ({ says, html })));

test('each mistake is outlined and explained beside it, and every rule has a case', async ({ form }) => {
  const findings = await inspect(form, WRONG.map(({ html }) => html));
  for (const [index, { says, html }] of WRONG.entries()) expectFound(findings[index], says, html);
  expect(await form.overflow()).toBe(0);
  const sentences = [...read(DEBUG).matchAll(/--_fs-note-\d+: ['"](.*)['"] "\\a";/g)].map(([, sentence]) => sentence);
  expect(new Set(findings.map(({ problems }) => problems[0]?.sentence))).toEqual(new Set(sentences));
});

test('markup that is nearly a mistake gets no note, and nor does a mistake in .fs-off', async ({ form }) => {
  const optedOut = MISTAKES.map(({ wrong }) => `<div class="fs-off">${wrong[0]}</div>`);
  await expectSilence(form, [...MISTAKES.flatMap(({ nearly }) => nearly), ...optedOut, '<input class="fs-off">']);
});

test('it says nothing on any example in the manual, or on any recipe', async ({ form }) => {
  const files = (folder: string, extension: string): string[] => readdirSync(path.join(PROJECT, folder), { recursive: true }).map((file) => `${folder}/${file}`).filter((file) => file.endsWith(extension));
  const quoted = ['README.md', ...files('docs', '.md')].flatMap((file) => [...read(file).matchAll(/```html\n(.*?)```/gs)].map(([, html]) => ({ file, html })));
  const examples = [...quoted, ...[...files('demo/recipes', '.html'), ...files('demo/patterns', '.html')].map((file) => ({ file, html: read(file) }))];
  expect(examples.length).toBeGreaterThan(90);
  const inForm = (html: string): string => (html.includes('<form') ? html : `<form method="post" enctype="multipart/form-data">${html}</form>`);
  await expectSilence(form, examples.map(({ html }) => inForm(html.replaceAll(/<link\b[^>]*>/g, ''))), examples.map(({ file }) => file));
});

test('each remedy that the manual gives for a form that a script sends silences its notes', async ({ form }) => {
  const [, paragraph] = /^## Forms that a script sends\n(.*?)^## /ms.exec(read('docs/debugging.md'));
  const remedies = [...paragraph.matchAll(/`([\w:-]+)="([^"]*)"`/g)];
  expect(remedies.length).toBeGreaterThan(3);
  await form.open('<form><input id="a"><input id="b" name="b" type="password"><input id="c" name="c" type="file"><button>Go</button></form>', PAGE);
  for (const [remedy, name, value] of remedies) {
    expect(await problemsIn(form)).toHaveLength(3);
    // With scripts off, WebKit's parser would drop some of these.
    await form.get('form').run((element, ...attribute) => element.setAttribute(...attribute), name, value);
    expect(await problemsIn(form), remedy).toEqual([]);
    await form.get('form').run((element, attribute) => element.removeAttribute(attribute), name);
  }
});

test('it says nothing on what the supported widgets write', async ({ live }) => {
  const controls = [
    select(`${as(SELECT2)} required`),
    select(`${as(SELECT2)} multiple`),
    select(`${as(TOM_SELECT, { plugins: ['dropdown_input', 'checkbox_options'] })} multiple`, 'Lima'),
    select(`${as(TOM_SELECT)} required`),
    ...['required', 'multiple'].map((attribute) => select(`${as(CHOICES)} ${attribute}`)),
    ...[{ enableTime: true, static: true }, { enableTime: true, enableSeconds: true, altInput: true }].map((settings) => `<input ${as(FLATPICKR, settings)}>`),
    `<input type="tel" ${as(TELEPHONE)}>`,
  ];
  const withMessage = (control: string): string => `${control.replace(' ', ' aria-describedby="errors" ')}<div class="fs-errors"><p data-fs-when="invalid">No.</p></div>`;
  await openWidgets(live, WIDGETS, controls.map((control, index) => field(`w${index}`, withMessage(control), 'class="fs-field"')).join(''));
  // Select2 writes its search box, and Tom Select its rows, only when it opens.
  for (const [widget, id] of [[SELECT2, '#w0'], [TOM_SELECT, '#w2']] as const) {
    await openPopup(live, widget, live.get(`${id} ${widget.frame}`));
    // Only while it is read, because the widgets work far faster without it.
    await live.get('body').run((body, css) => body.insertAdjacentHTML('beforeend', `<div id="debug"><style>${css}</style><input></div>`), read(DEBUG));
    expect(await problemsIn(live)).toEqual([expect.stringMatching(/^<input> .*has no label/)]);
    await live.get('#debug').run((sheet) => sheet.remove());
    await live.leave();
  }
});

const BAD = '<input id="a" type="number" maxlength="2" data-wrong>';
const LABEL = '<label for="a">A</label>';
const FAR = '<label for="b">B</label><textarea id="b" rows="6"></textarea>'.repeat(2);

const PLACES = [
  `${FAR}${LABEL}${BAD}`,
  `${FAR}${LABEL}<br>${BAD}`,
  `${FAR}${LABEL}<small>Hint</small>${BAD}`,
  `${FAR}${LABEL}<div class="fs-group"><span>$</span>${BAD}</div>`,
  `${FAR}<label>A ${BAD}</label>`,
  `${FAR}${BAD}`,
  `${FAR}${BAD}${FAR}`,
  `${FAR}${LABEL}${BAD}<br>${FAR}`,
  `${FAR}${LABEL}<div class="fs-group"><span>$</span>${BAD}</div>${FAR}${FAR}`,
  `${FAR}${LABEL}${BAD}<button>Go</button>`,
  `<div class="fs-panel"><h2>A</h2>${FAR}${LABEL}${BAD}${FAR}</div>`,
  `<table class="fs-table fs-stack"><tr><td data-fs-label="A">${BAD}</td></tr></table>`,
  `<div class="fs-field">${LABEL}<div class="fs-inset">${BAD}<span>kg</span></div></div>`,
  `<div class="fs-field fs-float">${BAD}${LABEL}</div>`,
  `<div class="fs-field fs-setting">${LABEL}${BAD}</div>`,
  `<div class="fs-group"><label class="fs-visually-hidden" for="a">A</label>${BAD}<button>Go</button></div>`,
  ...['fs-grid', 'fs-inline', 'fs-horizontal', 'fs-toolbar'].map((name) => `<div class="${name}"><div class="fs-field">${LABEL}${BAD}</div></div>`),
  `<div style="display: flex">${BAD}<button>Go</button></div>`,
  `<div class="fs-toolbar">${BAD}<button>Go</button></div>`,
  `<div class="fs-field fs-float">${LABEL}<div class="fs-group"><span>$</span>${BAD}</div></div>`,
  `<div class="fs-group"><div class="fs-field fs-float">${LABEL}${BAD}</div><button>Go</button></div>`,
  ...['', 'fs-table'].map((name) => `<table class="${name}"><tr><th>A</th><td>${BAD}</td></tr></table>`),
];

for (const build of ['formsheet.min.css', 'formsheet.controls.css', 'formsheet.scoped.min.css', 'formsheet.layer.min.css']) {
  test(`after ${build}, a control's note finds a place near it in any layout`, async ({ form }) => {
    const findings = await inspect(form, PLACES.map((html) => `<div class="formsheet">${html}</div>`), { sheets: [`/dist/${build}`, DEBUG] });
    for (const [index, html] of PLACES.entries()) expectFound(findings[index], 'ignores maxlength', html);
    expect(await form.overflow()).toBe(0);
  });
}

test('a note is drawn legibly in light and dark, and the outline still shows the focus', async ({ form }) => {
  const control = await form.open(`<div>${LABEL}${BAD}</div>`, PAGE);
  for (const scheme of SCHEMES) {
    await form.setScheme(scheme);
    expect(contrast(await form.get('div').colour('color', '::before'), await form.get('div').colour('background-color', '::before')), scheme).toBeGreaterThan(7);
  }
  const resting = await control.picture(6);
  await control.tabTo();
  expect(await control.style('outline-style')).toBe('solid');
  expect((await control.picture(6)).difference(resting)).toBeGreaterThan(100);
});
