export interface Page {
  file: string;
  title: string;
  body: string;
  stylesheet?: string;
}

const SECTIONS = { 'index.html': 'Home', 'gallery.html': 'Gallery', 'recipes.html': 'Recipes' };

/** `site.css` follows these with :has(). The first choice of each is the default. */
const TRIALS = {
  Scheme: ['Auto', 'Light', 'Dark'],
  Accent: ['Blue', 'Green', 'Plum'],
  Size: ['Medium', 'Small', 'Large'],
  Direction: ['LTR', 'RTL'],
};

export function link(href: string, words: string, current: string): string {
  return `<a href="${href}"${href === current ? ' aria-current="page"' : ''}>${words}</a>`;
}

export function trials(): string {
  const groups = Object.entries(TRIALS).map(([name, choices]) => {
    const labels = choices.map((choice, index) => `<label><input type="radio" name="try-${name.toLowerCase()}" id="try-${choice.toLowerCase()}"${index === 0 ? ' checked' : ''}> ${choice}</label>`);
    return `<fieldset class="fs-segmented"><legend>${name}</legend>${labels.join('')}</fieldset>`;
  });
  return `<section class="trials fs-small" aria-label="Try other settings">${groups.join('\n')}</section>`;
}

export function heading(title: string, lead: string): string {
  return `<h1 class="title">${title}</h1>\n<p class="lead">${lead}</p>`;
}

export function layout({ file, title, body, stylesheet }: Page): string {
  const sheets = ['formsheet.min.css', 'site.css', ...(stylesheet ? [stylesheet] : [])];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} &middot; Formsheet</title>
<link rel="icon" href="icon.svg">
${sheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('\n')}
</head>
<body class="page">
<header class="masthead">
<a class="brand" href="index.html"><img src="icon.svg" alt="" width="24" height="24"> Formsheet</a>
<nav class="links" aria-label="Site">${Object.entries(SECTIONS).map(([href, words]) => link(href, words, file)).join('')}</nav>
</header>
<main>
${body}
</main>
<footer class="footer">MIT licence. This site has no JavaScript.</footer>
</body>
</html>
`;
}
