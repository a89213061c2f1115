import { withoutServer } from './example.ts';
import { readDemo } from './files.ts';
import { highlight } from './highlight.ts';
import { trials } from './layout.ts';
import type { Page } from './layout.ts';
import { recipeCards } from './recipe-pages.ts';

export function frontPage(brotliBytes: number): Page {
  const source = readDemo('site/booking.html');
  const form = withoutServer(source);
  const body = `<div class="hero">
<h1 class="title">Plain HTML forms, finished.</h1>
<p class="lead">One stylesheet of ${(brotliBytes / 1000).toFixed(1)}&nbsp;kB makes a form good-looking, accessible and self-validating. No classes, no JavaScript.</p>
${highlight('<link rel="stylesheet" href="formsheet.min.css">', 'html')}
</div>
<div class="comparison">
<section><h2 class="caption">Without the link</h2><div class="panel fs-off">${form}</div></section>
<section><h2 class="caption">With it</h2><div class="panel stage">${form}</div></section>
</div>
${trials()}
<h2 class="subtitle">The markup of both</h2>
<div class="source framed">${highlight(source, 'html')}</div>
<h2 class="subtitle">Recipes to copy</h2>
${recipeCards()}`;
  return { file: 'index.html', title: 'Plain HTML forms, finished', body };
}
