import { inspect } from 'node:util';

export interface Settings {
  content: string[];
  keep: string[];
}

const EXAMPLE = 'formsheet({ content: ["templates/**/*.html"] })';

export const fault = (message: string): Error => new Error(`formsheet/postcss: ${message}`);

function strings(option: string, value: unknown): string[] {
  const list: unknown[] = [value ?? []].flat();
  if (list.every((item) => typeof item === 'string' && item !== '')) return list as string[];
  throw fault(`"${option}" must be a list of strings, none of them empty, but is ${inspect(value)}.`);
}

function unknownName(name: string, names: string[]): Error {
  // Written as a selector, with its value, or without its prefix.
  const bare = name.toLowerCase().replace(/^[.[]/, '').replace(/[\]=].*/, '');
  const meant = names.find((known) => [bare, `fs-${bare}`, `data-${bare}`].includes(known));
  const advice = meant ? `Write "${meant}".` : `Other names are never removed, and need no keeping. Formsheet's are ${names.join(', ')}.`;
  return fault(`"keep" has "${name}", which is no class or attribute of Formsheet's. ${advice}`);
}

/** The options come from a config file that no type checker may have seen. */
export function checkOptions(options: unknown, names: string[]): Settings {
  if (options !== undefined && (typeof options !== 'object' || options === null || Array.isArray(options))) throw fault(`the options must be an object, as in ${EXAMPLE}.`);
  const given: Record<string, unknown> = { ...options };
  const stray = Object.keys(given).find((option) => option !== 'content' && option !== 'keep');
  if (stray) throw fault(`there is no option "${stray}". The options are "content" and "keep".`);

  const [content, keep] = [strings('content', given.content), strings('keep', given.keep)];
  if (content.every((pattern) => pattern.startsWith('!'))) throw fault(`"content" must name the files that write your markup, as in ${EXAMPLE}.`);
  const unknown = keep.find((name) => !names.includes(name));
  if (unknown) throw unknownName(unknown, names);
  return { content, keep };
}
