import type { Library } from './library.ts';
import { masthead } from './masthead.ts';
import { escapeText } from './text.ts';

export interface Page {
  file: string;
  title: string;
  /** For search engines and link previews. */
  description?: string;
  body: string;
  /** More for its `head`. */
  head?: string;
  /** It chooses a theme for itself, so the reader's stays off its root. */
  hasOwnTheme?: true;
}

/** Before any stylesheet, so that the script need not wait for one. */
export const APPEARANCE_SCRIPT = '<script src="/appearance.js"></script>';

export function heading(title: string, lead?: string): string {
  return `<h1 class="title">${title}</h1>${lead ? `\n<p class="lead">${lead}</p>` : ''}`;
}

/** The site has a layout of its own, so flow is off. Each example switches it on again. */
export function layout({ file, title, description, body, head, hasOwnTheme }: Page, library: Library): string {
  return `<!DOCTYPE html>
<html lang="en"${hasOwnTheme ? ' class="own-theme"' : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(title)} &middot; Formsheet</title>${description ? `\n<meta name="description" content="${escapeText(description)}">` : ''}
${APPEARANCE_SCRIPT}
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/formsheet.min.css">
<link rel="stylesheet" href="/site.css">
<script src="/site.js" defer></script>${head ? `\n${head}` : ''}
</head>
<body class="page" data-fs-flow="off">
${masthead(file, library)}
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
