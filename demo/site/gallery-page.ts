import { CONTROLS, PATTERNS, specimen, statesOf } from '../catalogue.ts';
import type { Control } from '../catalogue.ts';
import { example, inForm } from './example.ts';
import { readDemo } from './files.ts';
import { heading, trials } from './layout.ts';
import type { Page } from './layout.ts';

interface Entry {
  id: string;
  title: string;
  html: string;
}

function controlEntry(control: Control): Entry {
  const id = control.name.toLowerCase().replaceAll(' ', '-');
  // Only the first submit button of a form is its default, so each has a form to itself.
  const place = (html: string): string => (html.includes('type="submit"') ? inForm(html) : html);
  const [rest, ...others] = statesOf(control).filter(({ action }) => !action);
  const source = rest ? specimen(control, { ...rest, name: control.name }, id).replaceAll(/^<div>|<\/div>$/g, '').replaceAll(/>(?=<\w)/g, '>\n') : '';
  const states = others.map((state, index) => place(specimen(control, state, `${id}-${index + 1}`)));
  const strip = states.length > 0 ? `<div class="states">${states.join('\n')}</div>` : '';
  return { id: `control-${id}`, title: control.name, html: example(place(source), source) + strip };
}

function patternEntry([name, title]: [string, string]): Entry {
  const source = readDemo(`patterns/${name}.html`);
  return { id: `pattern-${name}`, title, html: example(inForm(source), source) };
}

function chapter(title: string, entries: Entry[]): string {
  const index = entries.map((entry) => `<a href="#${entry.id}">${entry.title}</a>`).join('');
  const sections = entries.map((entry) => `<section class="entry" id="${entry.id}"><h3 class="caption">${entry.title}</h3>\n${entry.html}</section>`);
  return `<h2 class="subtitle" id="${title.toLowerCase()}">${title}</h2>\n<nav class="links chips" aria-label="${title}">${index}</nav>\n${sections.join('\n')}`;
}

export function galleryPage(): Page {
  const lead = 'Every <a href="#controls">control</a> in every state, then the <a href="#patterns">patterns</a>. All are live: hover, tab and type to see the rest. One click selects any markup.';
  const body = [heading('Gallery', lead), trials(), chapter('Controls', CONTROLS.map(controlEntry)), chapter('Patterns', Object.entries(PATTERNS).map(patternEntry))];
  return { file: 'gallery.html', title: 'Gallery', body: body.join('\n') };
}
