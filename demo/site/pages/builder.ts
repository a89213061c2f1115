import { subtitle } from '../book.ts';
import { codeBlock } from '../code-block.ts';
import { readDemo } from '../files.ts';
import { heading } from '../layout.ts';
import type { Page } from '../layout.ts';
import type { Library } from '../library.ts';
import { renameIds } from '../rename-ids.ts';
import { PAIRS, SCHEMES } from '../script/builder/pairs.ts';
import { withoutServer } from '../static-forms.ts';
import { table } from '../table.ts';
import { capitalised } from '../text.ts';
import { themeNames } from '../trials.ts';

function themeChoices(library: Library): string {
  const labels = themeNames(library).map((name, index) => `<label><input type="radio" name="theme" id="theme-${name}" value="${name}"${index === 0 ? ' checked' : ''}> ${capitalised(name)}</label>`);
  return `<fieldset class="fs-segmented"><legend>Start from</legend>${labels.join('')}</fieldset>`;
}

function previews(): string {
  const markup = withoutServer(readDemo('site/markup/builder-preview.html'));
  const panes = SCHEMES.map((scheme) => `<section class="preview preview-${scheme} trial" aria-label="${capitalised(scheme)} preview" data-scheme="${scheme}">${renameIds(markup, scheme)}</section>`);
  return `<div class="previews">${panes.join('\n')}</div>`;
}

function ratioTable(): string {
  const rows = PAIRS.map(({ name, minimum }) => `<tr><th scope="row">${name}</th><td>${minimum}:1</td>${SCHEMES.map((scheme) => `<td data-scheme="${scheme}"></td>`).join('')}</tr>`);
  const head = ['Part', 'Needs', ...SCHEMES.map(capitalised)].map((words) => `<th scope="col">${words}</th>`).join('');
  return `<div class="prose">${table(`<tr>${head}</tr>`, rows, { id: 'ratios' })}</div>`;
}

function downloads({ themes }: Library): string {
  const links = [...themes.keys()].map((name) => `<a href="/themes/${name}.css" download>${name}.css</a>`);
  return `<div class="prose"><p>The files: ${['<a href="/formsheet.min.css" download>formsheet.min.css</a>', ...links].join(', ')}.</p></div>`;
}

/** The choice of theme works by CSS alone. The rest shows only where scripts run. */
export function builderPage(library: Library): Page {
  const lead = 'Pick a colour and a shape, check the contrast, and paste a few lines.';
  const body = `<main class="band spread" id="content">${heading('Theme builder', lead)}
<div class="builder">
<div class="builder-settings" id="settings">
<p class="verdict fails" id="ignored"></p>
${themeChoices(library)}
<div class="builder-live with-script">${readDemo('site/markup/builder-settings.html')}</div>
<div class="prose without-script"><p>With JavaScript on, you can also set the accent, corners and density here. By hand, they are <a href="/docs/theming.html">tokens</a>.</p></div>
</div>
<div class="builder-results">
<p class="verdict with-script" id="verdict" role="status"></p>
${previews()}
<div class="builder-output with-script">
<section>${subtitle('Paste this', 'paste')}<div id="links">${codeBlock('', 'html')}</div><div id="css">${codeBlock('', 'css')}</div>${downloads(library)}
${subtitle('Share it', 'share-it')}<div id="share">${codeBlock('', 'text')}</div></section>
<section>${subtitle('Contrast', 'contrast')}${ratioTable()}</section>
</div>
</div>
</div>
</main>`;
  return { file: 'themes/index.html', title: 'Theme builder', description: lead, body, hasOwnTheme: true };
}
