import { find } from '../find.ts';
import { option } from './option.ts';
import { loadSearch } from './query.ts';
import type { Search } from './query.ts';

const MOST_RESULTS = 20;

/** Longer text is no query, and would only be slow. */
const LONGEST_QUERY = 200;

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

function summary(query: string, found: number): string {
  if (!query) return 'Search the manual and the recipes.';
  if (found === 0) return `Nothing matches "${query}".`;
  return found > MOST_RESULTS ? `The best ${MOST_RESULTS} of ${found} results.` : `${found} ${found === 1 ? 'result' : 'results'}.`;
}

export function startSearch(): void {
  const [dialog, opener] = [find<HTMLDialogElement>('#search'), find('#search-opener')];
  const [field, list, status] = [find<HTMLInputElement>('input', dialog), find('#search-results'), find('[role="status"]', dialog)];
  const indexAddress = new URL(dialog.dataset.index ?? '', document.baseURI);
  let search: Promise<Search> | undefined;
  let options: HTMLAnchorElement[] = [];
  let current = 0;

  function choose(index: number): void {
    current = (index + options.length) % options.length;
    for (const link of options) link.ariaSelected = String(link === options[current]);
    field.setAttribute('aria-activedescendant', options[current]?.id ?? '');
    options[current]?.scrollIntoView({ block: 'nearest' });
  }

  /** The index is fetched when it is first wanted, and again after a failure. */
  async function update(): Promise<void> {
    const run = await (search ??= loadSearch(indexAddress.href)).catch(() => (search = undefined));
    const query = field.value.trim().slice(0, LONGEST_QUERY);
    const results = run?.(query) ?? [];
    options = results.slice(0, MOST_RESULTS).map((result, index) => option(result, index, indexAddress));
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    field.ariaExpanded = String(!list.hidden);
    status.textContent = run ? summary(query, results.length) : 'The search index did not load. Type to try again.';
    choose(0);
  }

  function open(): void {
    if (!dialog.open) dialog.showModal();
    field.focus();
    field.select();
    void update();
  }

  Object.assign(list, { role: 'listbox', ariaLabel: 'Results', hidden: true });
  if (/Mac|iPhone|iPad/.test(navigator.userAgent)) find('kbd', opener).textContent = '\u2318K';
  opener.addEventListener('click', open);
  addEventListener('keydown', (event) => {
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    open();
  });
  field.addEventListener('input', update);
  field.addEventListener('keydown', async (event) => {
    const step = STEPS[event.key];
    if (event.isComposing || !(step || event.key === 'Enter')) return;
    event.preventDefault();
    // Keys that are quicker than the index wait for its results.
    if (options.length === 0) await update();
    if (step) choose(current + step);
    else options[current]?.click();
  });
  // The backdrop counts as the dialog itself. A result on this very page loads nothing, so it must close the dialog too.
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target instanceof Element && target.closest('a, button'))) dialog.close();
  });
}
