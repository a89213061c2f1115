import type { Tab } from '../driver/tab.ts';
import { addedHarms, harms } from './harms.ts';
import { measure } from './measure.ts';
import type { Measures } from './measure.ts';

/** Switches on or off the stylesheets whose address holds `path`. */
export function switchSheets(tab: Tab, path: string, on: boolean): Promise<void> {
  return tab.evaluate(`[...document.styleSheets].filter(({ href }) => href?.includes(${JSON.stringify(path)})).forEach((sheet) => { sheet.disabled = ${!on}; })`);
}

function measurePage(tab: Tab): Promise<Measures> {
  // tsx wraps each named function in a helper, which the page lacks.
  return tab.evaluate(`((__name) => (${measure})())((named) => named)`);
}

async function withoutAndWith(tab: Tab, path: string): Promise<[Measures, Measures]> {
  const measured = (on: boolean): Promise<Measures> => switchSheets(tab, path, on).then(() => measurePage(tab));
  return [await measured(false), await measured(true)];
}

/** The harms that those stylesheets do to the open page. They are left on. */
export async function judge(tab: Tab, path: string): Promise<string[]> {
  return harms(...(await withoutAndWith(tab, path)));
}

/** The same for a page with CSS of its own, less the harms that it had already. */
export async function judgeStyled(tab: Tab, path: string): Promise<string[]> {
  return addedHarms(...(await withoutAndWith(tab, path)));
}
