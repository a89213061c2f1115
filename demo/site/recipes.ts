export interface Recipe {
  title: string;
  summary: string;
  /** It has a stylesheet of its own beside its markup. */
  styled?: true;
}

/** The files in `demo/recipes/`. */
export const RECIPES = {
  contact: { title: 'Contact', summary: 'No classes at all. Send it empty to see it check itself.' },
  talk: { title: 'Talk proposal', summary: 'Labels beside the controls, stacked again where there is no room.' },
  survey: { title: 'Survey', summary: 'Two columns, stars, and marks on the optional fields.' },
  search: { title: 'Search', summary: 'The button is dimmed until there is something to search for.' },
  'sign-up': { title: 'Sign-up', summary: 'A message for each cause: missing, too short, out of range.' },
  checkout: { title: 'Checkout', summary: 'A billing address on demand, choice cards and read-only details.' },
  'rich-select': { title: 'Rich select', summary: 'Icons, groups and second lines, where the browser has the customizable select.' },
  settings: { title: 'Settings', summary: 'Switches, a range, a colour, a file, a date, progress and a meter.' },
  postcard: { title: 'Postcard', summary: 'Paper and ink, from seven tokens and a border.', styled: true },
  terminal: { title: 'Terminal', summary: 'Square, dense and dark on any page.', styled: true },
  sorbet: { title: 'Sorbet', summary: 'Round, large and bold.', styled: true },
} satisfies Record<string, Recipe>;

export type RecipeName = keyof typeof RECIPES;

export const RECIPE_NAMES = Object.keys(RECIPES) as RecipeName[];
