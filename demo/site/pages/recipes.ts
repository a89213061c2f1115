import { codeBlock } from '../code-block.ts';
import { heading } from '../layout.ts';
import type { Page } from '../layout.ts';
import type { Library } from '../library.ts';
import { fullTitle, RECIPES, STEPS, stepsOf } from '../recipes.ts';
import type { Recipe, Step } from '../recipes.ts';
import { screenDocument, screenOf } from '../screens.ts';
import { LINK_TAG } from '../starter.ts';
import { switcher } from '../switcher.ts';
import { settingSwitcher } from '../trials.ts';
import { viewer } from '../viewer.ts';

/** A preview is the screen itself, drawn small, so it cannot go out of date and it follows the scheme. */
export function recipeCards(recipes: Recipe[]): string {
  const cards = recipes.map(
    ({ name, title, summary, wide }) => `<li class="tile">
<div class="tile-picture thumbnail${wide ? ' thumbnail-wide' : ''}" inert><iframe src="/screens/${name}.html" title="${title}" loading="lazy"></iframe></div>
<a class="tile-link" href="/recipes/${name}.html">${title}</a>
<p class="tile-summary">${summary}</p>
</li>`,
  );
  return `<ul class="tiles tiles-large">${cards.join('\n')}</ul>`;
}

function recipeIndex(): Page {
  const lead = 'Whole screens to ship as they are. Each is one HTML file, and none has a script.';
  return { file: 'recipes/index.html', title: 'Recipes', description: lead, body: `<main class="band spread" id="content">${heading('Recipes', lead)}\n${recipeCards(RECIPES)}</main>` };
}

function stepLinks(current: Step): string {
  const links = stepsOf(current.recipe).map(({ name, title }) => `<a href="/recipes/${name}.html"${name === current.name ? ' aria-current="page"' : ''}>${title}</a>`);
  return links.length > 1 ? `<nav class="fs-tabs recipe-steps" aria-label="Screens">${links.join('')}</nav>` : '';
}

function recipePage(step: Step, library: Library): Page {
  const { name, recipe } = step;
  const others = RECIPES.map((other) => `<a href="/recipes/${other.name}.html"${other === recipe ? ' aria-current="true"' : ''}>${other.title}</a>`);
  const body = `<main class="band spread" id="content">
<div class="recipe-head">
<div>${heading(recipe.title, recipe.summary)}</div>
<p class="actions"><a class="action" href="/screens/${name}.html">Open on its own</a> <a class="action action-primary" href="/downloads/${name}.html" download>Download the page</a></p>
</div>
${stepLinks(step)}
<div class="example">
<div class="toolbar">${switcher('Width', ['desktop', 'phone'])}${settingSwitcher(library, 'scheme')}</div>
${viewer(step)}
</div>
<section class="recipe-source starter">
<h2 class="subtitle">The whole page</h2>
<p class="note">Its markup and its own CSS, to save beside <a id="starter-sheet" href="/formsheet.min.css" download>formsheet.min.css</a>.<span class="with-script"> Here it links this site's copy, so it works as soon as you save it. Link your own copy before you ship.</span></p>
${codeBlock(screenDocument(screenOf(step), LINK_TAG).trimEnd(), 'html', false)}
</section>
<h2 class="subtitle">More recipes</h2>
<nav class="pills" aria-label="Recipes">${others.join('')}</nav>
</main>`;
  return { file: `recipes/${name}.html`, title: fullTitle(step), description: recipe.summary, body };
}

export function recipePages(library: Library): Page[] {
  return [recipeIndex(), ...STEPS.map((step) => recipePage(step, library))];
}
