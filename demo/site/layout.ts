import { escapeText } from './text.ts';

export interface Page {
  file: string;
  title: string;
  /** For search engines and link previews. */
  description?: string;
  body: string;
}

/** The site's parts by their first pages. A page belongs to the part whose folder it is in. */
const PARTS = {
  'docs/index.html': 'Docs',
  'controls/index.html': 'Controls',
  'patterns/index.html': 'Patterns',
  'recipes/index.html': 'Recipes',
  'themes/index.html': 'Themes',
};

function partLinks(file: string): string {
  const links = Object.entries(PARTS).map(([first, words]) => {
    const current = first === file ? 'page' : file.startsWith(first.replace('index.html', '')) ? 'true' : '';
    return `<a href="/${first}"${current && ` aria-current="${current}"`}>${words}</a>`;
  });
  return links.join('');
}

export function heading(title: string, lead?: string): string {
  return `<h1 class="title">${title}</h1>${lead ? `\n<p class="lead">${lead}</p>` : ''}`;
}

export function layout({ file, title, description, body }: Page, version: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(title)} &middot; Formsheet</title>${description ? `\n<meta name="description" content="${escapeText(description)}">` : ''}
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/formsheet.min.css">
<link rel="stylesheet" href="/site.css">
<script src="/site.js" defer></script>
</head>
<body class="page">
<header class="masthead">
<a class="skip" href="#content">Skip to content</a>
<div class="masthead-row band">
<a class="brand" href="/index.html"><img src="/icon.svg" alt="" width="24" height="24"> Formsheet <span class="version">${version}</span></a>
<nav class="parts" aria-label="Site">${partLinks(file)}</nav>
<a class="action masthead-download" href="/formsheet.min.css" download>Download</a>
</div>
</header>
${body}
<footer class="footer">
<div class="footer-row band">
<p>Every example on this site works with JavaScript off.</p>
<p><a href="/licence.txt">MIT licence</a> <a href="/llms.txt">llms.txt</a> <a href="/llms-full.txt">llms-full.txt</a></p>
</div>
</footer>
</body>
</html>
`;
}
