import { capitalised } from './text.ts';

interface Options {
  /** Keeps its radios apart from another switcher's of the same name. */
  prefix?: string;
  /** The site-wide setting that it shows and changes, where scripts run. */
  setting?: string;
  /** A choice's words, where they are not its value. */
  words?: Record<string, string>;
  showsName?: boolean;
}

/** Radios that the styles can follow with `:has()`, so that they need no script. The first is the default. */
export function switcher(name: string, choices: string[], { prefix = '', setting, words = {}, showsName }: Options = {}): string {
  const group = prefix + name.toLowerCase();
  const labels = choices.map((choice, index) => {
    const attributes = `${setting ? ` data-setting="${setting}"` : ''}${index === 0 ? ' checked' : ''}`;
    return `<label><input type="radio" name="${group}" id="${group}-${choice}" value="${choice}"${attributes}> ${words[choice] ?? capitalised(choice)}</label>`;
  });
  return `<fieldset class="switcher fs-off"><legend${showsName ? '' : ' class="unseen"'}>${name}</legend>${labels.join('')}</fieldset>`;
}
