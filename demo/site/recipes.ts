export interface Recipe {
  /** Its file in `demo/recipes/`. A stylesheet of the same name is its own. */
  name: string;
  title: string;
  summary: string;
  /** For a recipe of several screens: the title of each by its file, in the order of use. */
  steps?: Record<string, string>;
  /** It fills a desktop window, so its preview is drawn smaller. */
  wide?: true;
}

export const RECIPES: Recipe[] = [
  { name: 'admin-list', title: 'Admin list', summary: 'A filter bar, rows to select, a bulk action and a pager.', wide: true },
  { name: 'invoice', title: 'Invoice editor', summary: 'An address grid, lines to edit, totals, and errors from the server.', wide: true },
  {
    name: 'apply',
    title: 'Application',
    summary: 'Several pages: one question, a date of birth, people to add, files, and answers to check.',
    steps: { apply: 'Question', 'apply-you': 'About you', 'apply-you-errors': 'Refused', 'apply-team': 'Team', 'apply-files': 'Files', 'apply-review': 'Check' },
  },
  { name: 'thread', title: 'Comment thread', summary: 'Replies, and a composer that grows with its text.' },
  { name: 'sign-in', title: 'Sign-in', summary: 'An address, then a one-time code in one real input.', steps: { 'sign-in': 'Email', 'sign-in-code': 'Code' } },
  { name: 'checkout', title: 'Checkout', summary: 'Delivery, payment and review, beside the order.', steps: { checkout: 'Delivery', 'checkout-payment': 'Payment', 'checkout-review': 'Review' }, wide: true },
  { name: 'settings', title: 'Account settings', summary: 'Tabs, sections, rows of switches, and a dialog that confirms.', wide: true },
  { name: 'filters', title: 'Search with filters', summary: 'A sidebar of folding filters with counts, and the chosen ones as tags.', wide: true },
  { name: 'survey', title: 'Survey', summary: 'Stars, chips, and a grid that becomes a list on a phone.' },
  { name: 'sign-up', title: 'Sign-up', summary: 'A message for each cause: missing, too short, out of range.' },
  { name: 'contact', title: 'Contact', summary: 'A form with no classes. Send it empty to see it check itself.' },
  { name: 'billing', title: 'Billing address', summary: 'A second address on demand, choice cards and read-only details.' },
  { name: 'talk', title: 'Talk proposal', summary: 'Labels beside the controls, stacked again where there is no room.' },
  { name: 'rich-select', title: 'Rich select', summary: 'Icons, groups and second lines, where the browser has the customizable select.' },
  { name: 'search', title: 'Search', summary: 'The button is dimmed until there is something to search for.' },
  { name: 'postcard', title: 'Postcard', summary: 'Paper and ink, from a few tokens and a border.' },
  { name: 'terminal', title: 'Terminal', summary: 'Square, dense and dark on any page.' },
  { name: 'sorbet', title: 'Sorbet', summary: 'Round, large and bold.' },
];

/** One screen of a recipe. */
export interface Step {
  name: string;
  title: string;
  recipe: Recipe;
}

export function stepsOf(recipe: Recipe): Step[] {
  return Object.entries(recipe.steps ?? { [recipe.name]: recipe.title }).map(([name, title]) => ({ name, title, recipe }));
}

export const STEPS: Step[] = RECIPES.flatMap(stepsOf);

export function fullTitle({ title, recipe }: Step): string {
  return recipe.steps ? `${recipe.title}: ${title}` : title;
}
