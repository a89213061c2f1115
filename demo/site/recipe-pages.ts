import { example, withoutServer } from './example.ts';
import { readDemo } from './files.ts';
import { heading, link, trials } from './layout.ts';
import type { Page } from './layout.ts';
import { RECIPE_NAMES, RECIPES } from './recipes.ts';
import type { Recipe, RecipeName } from './recipes.ts';

export function recipeCards(): string {
  const cards = RECIPE_NAMES.map((name) => `<li><a class="card" href="${name}.html"><strong>${RECIPES[name].title}</strong> ${RECIPES[name].summary}</a></li>`);
  return `<ul class="cards">${cards.join('\n')}</ul>`;
}

export function recipeIndex(): Page {
  return { file: 'recipes.html', title: 'Recipes', body: `${heading('Recipes', 'Complete forms to copy into your own pages.')}\n${recipeCards()}` };
}

/** A server that answers the form passes its own rendering of it, and a note on what to try. */
export function recipePage(name: RecipeName, live?: { form: string; note: string }): Page {
  const { title, summary, styled }: Recipe = RECIPES[name];
  const file = `${name}.html`;
  const source = readDemo(`recipes/${file}`);
  const body = [
    heading(title, `${summary} ${live?.note ?? ''}`.trim()),
    trials(),
    example(live?.form ?? withoutServer(source), source, styled && readDemo(`recipes/${name}.css`)),
    `<nav class="links chips" aria-label="Recipes">${RECIPE_NAMES.map((other) => link(`${other}.html`, RECIPES[other].title, file)).join('')}</nav>`,
  ];
  return { file, title, body: body.join('\n'), ...(styled && { stylesheet: `${name}.css` }) };
}

export function noticePage(file: string, title: string, words: string): Page {
  const body = `<h1 class="title">${title}</h1>\n<div class="fs-success notice" role="status"><p>${words}</p></div>\n${recipeCards()}`;
  return { file, title, body };
}
