import type { Library } from './library.ts';
import { NAMES_PAGE } from './manual/names.ts';
import { settingSwitcher } from './trials.ts';

/** The site's parts by their first pages. A page belongs to the part whose folder it is in. */
const PARTS = {
  'docs/index.html': 'Docs',
  'controls/index.html': 'Controls',
  'patterns/index.html': 'Patterns',
  'recipes/index.html': 'Recipes',
  'themes/index.html': 'Themes',
  'try/index.html': 'Try',
};

const icon = (shapes: string): string => `<svg class="tool-icon" viewBox="0 0 16 16" aria-hidden="true">${shapes}</svg>`;

const LENS = icon('<circle cx="7" cy="7" r="4.75"/><path d="m10.5 10.5 3.5 3.5"/>');

const HALF_MOON = icon('<circle cx="8" cy="8" r="6"/><path d="M8 2a6 6 0 0 1 0 12z" fill="currentcolor"/>');

function partLinks(file: string): string {
  const links = Object.entries(PARTS).map(([first, words]) => {
    const current = first === file ? 'page' : file.startsWith(first.replace('index.html', '')) ? 'true' : '';
    return `<a href="/${first}"${current && ` aria-current="${current}"`}>${words}</a>`;
  });
  return links.join('');
}

/** With no script, the index of names stands in. */
const SEARCH = `<a class="tool tool-search without-script" href="/${NAMES_PAGE}">${LENS}<span class="tool-words">Find a name</span></a>
<button class="tool tool-search with-script" id="search-opener" type="button" aria-haspopup="dialog" aria-keyshortcuts="Control+K Meta+K">${LENS}<span class="tool-words">Search</span><kbd aria-hidden="true">Ctrl K</kbd></button>
<dialog class="search" id="search" aria-label="Search" data-index="/search-index.js">
<div class="search-bar">${LENS}
<input class="search-field" type="text" role="combobox" aria-label="Search the manual" aria-controls="search-results" aria-expanded="false" aria-autocomplete="list" placeholder="A control, a class or any words" autocomplete="off" autocapitalize="none" spellcheck="false" enterkeyhint="go">
<button class="tool search-closer" type="button">Close</button>
</div>
<div class="search-results" id="search-results"></div>
<p class="search-foot"><span role="status"></span> <a href="/${NAMES_PAGE}">All names</a></p>
</dialog>`;

function appearance(library: Library): string {
  const switchers = (['scheme', 'theme', 'direction'] as const).map((setting) => settingSwitcher(library, setting, { prefix: 'site-', showsName: true }));
  return `<button class="tool with-script" type="button" popovertarget="appearance" aria-label="Appearance">${HALF_MOON}</button>
<div class="appearance" id="appearance" popover>${switchers.join('\n')}<p>Every page and example follows. Only the examples change direction.</p></div>`;
}

export function masthead(file: string, library: Library): string {
  return `<header class="masthead">
<a class="skip" href="#content">Skip to content</a>
<div class="masthead-row band">
<a class="brand" href="/index.html"><img src="/icon.svg" alt="" width="24" height="24"> Formsheet <span class="version">${library.version}</span></a>
<nav class="parts" aria-label="Site">${partLinks(file)}</nav>
<div class="tools fs-off">
${SEARCH}
${appearance(library)}
<a class="action masthead-download" href="/formsheet.min.css" download>Download</a>
</div>
</div>
</header>`;
}
