import type { Tab } from '../driver/tab.ts';
import { harms } from './harms.ts';
import { measure } from './measure.ts';
import type { Measures } from './measure.ts';

/** Switches on or off the stylesheets whose address holds `path`. */
export function switchSheets(tab: Tab, path: string, on: boolean): Promise<void> {
  return tab.evaluate(`[...document.styleSheets].filter(({ href }) => href?.includes(${JSON.stringify(path)})).forEach((sheet) => { sheet.disabled = ${!on}; })`);
}

/** The harms that those stylesheets do to the open page. They are left on. */
export async function judge(tab: Tab, path: string): Promise<string[]> {
  const measured = async (on: boolean): Promise<Measures> => {
    await switchSheets(tab, path, on);
    // tsx wraps each named function in a helper, which the page lacks.
    return tab.evaluate(`((__name) => (${measure})())((named) => named)`);
  };
  return harms(await measured(false), await measured(true));
}
