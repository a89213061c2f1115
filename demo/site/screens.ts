import { existsSync } from 'node:fs';
import path from 'node:path';
import { DEMO, readDemo } from './files.ts';
import { APPEARANCE_SCRIPT } from './layout.ts';
import { withRelativeLinks } from './links.ts';
import { fullTitle, STEPS, stepsOf } from './recipes.ts';
import type { Step } from './recipes.ts';
import { withoutServer } from './static-forms.ts';

/** A recipe as a page of its own, with nothing of the site around it. */
export interface Screen {
  title: string;
  body: string;
  /** Beyond `screen.css`, which all share. */
  css?: string;
}

/** On the site a screen follows the reader's scheme, theme and direction. A download has none of this. */
const ON_THE_SITE = `${APPEARANCE_SCRIPT}
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/font.css">
<link rel="stylesheet" href="/formsheet.min.css">
<link rel="stylesheet" href="/appearance.css">`;

/** The library for the head of a page that must work alone. */
export function embedded(libraryCss: string): string {
  return `<!-- formsheet.min.css. Link it instead, once this page is on your site. -->\n<style>${libraryCss}</style>`;
}

export function screenOf(step: Step): Screen {
  const sheet = `recipes/${step.recipe.name}.css`;
  return { title: fullTitle(step), body: readDemo(`recipes/${step.name}.html`), css: existsSync(path.join(DEMO, sheet)) ? readDemo(sheet) : undefined };
}

export function screenCss({ css }: Screen): string {
  return [readDemo('recipes/screen.css'), css].filter(Boolean).join('\n\n');
}

export function screenDocument(screen: Screen, head = ON_THE_SITE): string {
  return `<!DOCTYPE html>
<html lang="en"${head === ON_THE_SITE ? ' class="screen"' : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${screen.title}</title>
${head}
<style>
${screenCss(screen)}
</style>
</head>
<body>
${screen.body}
</body>
</html>
`;
}

interface Notice {
  title: string;
  words: string;
  kind: 'fs-success' | 'fs-notice';
}

export function noticeScreen({ title, words, kind }: Notice): Screen {
  const back = '<p><a class="fs-link" href="/recipes/index.html" target="_top">See the recipes</a></p>';
  return { title, body: `<main class="fs-panel">\n<h1>${title}</h1>\n<div class="${kind}" role="status"><p>${words}</p></div>\n${back}\n</main>` };
}

/** A link such as `/checkout/payment` leads to the screen of that name, and any other to a notice. */
export function withLiveLinks(html: string): string {
  return html.replaceAll(/href="\/([^"]*)"/g, (_, route: string) => {
    const target = STEPS.find(({ name }) => name === route.replaceAll('/', '-'));
    return `href="/screens/${target?.name ?? 'elsewhere'}.html"`;
  });
}

/** With no server, a form leads to the next step. A button with an address of its own, such as Remove, says what a server would do. */
export function liveScreen(step: Step): Screen {
  const steps = stepsOf(step.recipe);
  const next = steps[steps.findIndex(({ name }) => name === step.name) + 1];
  const screen = screenOf(step);
  return { ...screen, body: withoutServer(withLiveLinks(screen.body), `/screens/${next?.name ?? 'sent'}.html`, '/screens/server.html') };
}

export const NOTICES = {
  sent: { title: 'Sent', words: 'The browser found nothing wrong. This demo stores nothing.', kind: 'fs-success' },
  elsewhere: { title: 'Your page goes here', words: 'That link is part of an example. On your site it leads to a page of yours.', kind: 'fs-notice' },
  server: { title: 'Your server does this', words: 'That button posts to an address of its own. Your server makes the change, and sends the same page back.', kind: 'fs-notice' },
} satisfies Record<string, Notice>;

/** Each screen twice: live on the site, and as one file to keep, with its real addresses and the library inside. */
export function screenFiles(libraryCss: string): [string, string][] {
  const served = (name: string, screen: Screen): [string, string] => [`screens/${name}.html`, withRelativeLinks(screenDocument(screen), `screens/${name}.html`)];
  return [
    ...STEPS.map((step) => served(step.name, liveScreen(step))),
    ...Object.entries(NOTICES).map(([name, notice]) => served(name, noticeScreen(notice))),
    ...STEPS.map((step): [string, string] => [`downloads/${step.name}.html`, screenDocument(screenOf(step), embedded(libraryCss))]),
  ];
}
