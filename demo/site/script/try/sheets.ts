/** The CSS that a visitor's form can be shown with. */
export interface Sheets {
  font: string;
  builds: Record<string, string>;
  themes: Record<string, string>;
  debug: string;
}

export interface Look {
  /** A key of `builds`, or anything else for none. */
  build: string;
  debug: boolean;
  scheme: string;
  theme: string;
}

/** What any page has for itself, whatever it links. The visitor's own CSS comes later, and wins. */
function pageCss(scheme: string): string {
  return `:where(html) { color-scheme: ${scheme === 'auto' ? 'light dark' : scheme}; background: Canvas; font-family: Inter, system-ui, sans-serif }
:where(body) { margin: clamp(1rem, 5vw, 2.5rem) }`;
}

/** The attributes that any of the sheets selects by, such as the `hx-post` that tells the debug sheet who sends a form. */
export function attributesReadBy({ builds, debug }: Sheets): Set<string> {
  const selectors = [...Object.values(builds), debug].join('').matchAll(/\[((?:[\w-]|\\.)+)(?=[\]=^$*~|])/g);
  return new Set(Array.from(selectors, ([, name = '']) => name.replaceAll('\\', '').toLowerCase()));
}

/** In the order in which the manual says to link them. */
export function sheetsFor({ font, builds, themes, debug }: Sheets, look: Look): string[] {
  const build = builds[look.build];
  return [font, pageCss(look.scheme), build ?? '', (build && themes[look.theme]) ?? '', look.debug ? debug : ''];
}
