import { codeBlock } from '../code-block.ts';
import { readDemo } from '../files.ts';
import type { Page } from '../layout.ts';
import type { Library } from '../library.ts';
import type { Manual } from '../manual/manual.ts';
import { renderTokens } from '../manual/render.ts';
import { RECIPES, STEPS } from '../recipes.ts';
import { LINK_TAG } from '../starter.ts';
import { withoutServer } from '../static-forms.ts';
import { trials } from '../trials.ts';
import { viewer } from '../viewer.ts';
import { CHOOSE_A_FILE } from './downloads.ts';
import { recipeCards } from './recipes.ts';

/** CSS cannot unlink a stylesheet, so the form is there twice, once under `.fs-off`, and the switch shows one. */
function comparison(source: string): string {
  const form = withoutServer(source);
  return `<div class="comparison">
<div class="comparison-bar" data-fs-flow="on">
<label class="comparison-switch"><input type="checkbox" role="switch" id="linked" checked> Link <code>formsheet.min.css</code></label>
</div>
<div class="comparison-panes"><div class="comparison-with" data-fs-flow="on">${form}</div><div class="comparison-without fs-off">${form}</div></div>
</div>`;
}

function hero({ size }: Library, source: string): string {
  return `<div class="hero"><div class="hero-row band">
<div class="hero-words">
<h1 class="hero-title">Plain HTML forms, <span>finished.</span></h1>
<p class="lead">One stylesheet of ${size} makes a form good-looking, accessible and self-validating. No classes. No JavaScript.</p>
${codeBlock(LINK_TAG, 'html')}
<p class="actions"><a class="action action-primary" href="/docs/installing.html">Get started</a> <a class="action" href="/try/index.html">Try your own form</a> <a class="action" href="/formsheet.min.css" download>Download the file</a></p>
<p class="note">There are smaller builds too. <a href="/${CHOOSE_A_FILE}">Which file?</a></p>
</div>
${comparison(source)}
</div></div>`;
}

function figures({ size }: Library, { controls, patterns }: Manual): string {
  const rows = [
    [size, 'after Brotli'],
    ['0', 'scripts or requests'],
    [controls.length, 'native controls'],
    [patterns.length, 'layouts and patterns'],
  ];
  return `<ul class="figures">${rows.map(([figure, words]) => `<li><strong>${figure}</strong> ${words}</li>`).join('')}</ul>`;
}

function feature(title: string, lead: string, more: string, content: string): string {
  return `<section class="feature"><div class="feature-head"><div><h2 class="feature-title">${title}</h2><p class="lead">${lead}</p></div>${more}</div>\n${content}</section>`;
}

const action = (href: string, words: string): string => `<a class="action" href="${href}">${words}</a>`;

const SHOWN_WHOLE = { list: 'admin-list', editor: 'invoice' };

function screen(name: string): string {
  const step = STEPS.find((candidate) => candidate.name === name);
  if (!step) throw new Error(`The front page shows the recipe "${name}", which is not in demo/site/recipes.ts.`);
  return `<div class="example">${viewer(step, 'lazy')}</div>`;
}

/** The manual's picture, because the site runs none of the widgets' scripts. */
function widgets(manual: Manual): string {
  const doc = manual.doc('docs/widgets.md');
  return `<div class="picture">${renderTokens(manual, doc, doc.sections[0]?.tokens.filter(({ raw }) => raw.startsWith('![')) ?? [])}</div>`;
}

export function frontPage(library: Library, manual: Manual): Page {
  const source = readDemo('site/booking.html');
  const showcase = `<div class="example">${trials(library)}<div class="showcase trial">${withoutServer(readDemo('site/markup/showcase.html'))}</div></div>`;
  const reasons = `<div class="reasons">${codeBlock(source, 'html')}${readDemo('site/markup/reasons.html')}</div>`;
  const others = RECIPES.filter(({ name }) => !Object.values(SHOWN_WHOLE).includes(name));
  const body = `<main id="content">
${hero(library, source)}
<div class="band">
${figures(library, manual)}
${feature('One class for the hard parts', 'Codes, chips, cards and settings rows are still native inputs, so the keyboard, autofill and submission just work.', action('/themes/index.html', 'Build a theme'), showcase)}
${feature('Screens, not only forms', 'A filter bar, a table with selection and a pager. It is live, and needs no CSS of yours but the page around it.', action(`/recipes/${SHOWN_WHOLE.list}.html`, 'Get the admin list'), screen(SHOWN_WHOLE.list))}
${feature('Rows that stay level', 'An address grid, lines to edit and the server\'s errors, in line whatever their labels and messages.', action(`/recipes/${SHOWN_WHOLE.editor}.html`, 'Get the invoice editor'), screen(SHOWN_WHOLE.editor))}
${feature('Your widgets, in the same look', 'One more link each for Tom Select, Choices, Select2, flatpickr and intl-tel-input.', action('/docs/widgets.html', 'See the widgets'), widgets(manual))}
${feature('The markup you already write', 'This is the whole of the form at the top of the page.', action('/controls/index.html', 'See every control'), reasons)}
${feature('Start from a whole screen', 'Each recipe is one HTML file to download and ship.', action('/recipes/index.html', `All ${RECIPES.length} recipes`), recipeCards(others.slice(0, 6)))}
</div>
</main>`;
  return { file: 'index.html', title: 'Plain HTML forms, finished', description: 'One stylesheet that makes plain HTML forms good-looking, accessible and self-validating.', body };
}
