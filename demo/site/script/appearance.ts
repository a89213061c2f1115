/** Keeps the reader's scheme, theme and direction from page to page. It blocks in the head, so that the first paint has them. */
import { APPEARANCE_CHANGED, choicesWith } from './settings.ts';
import type { Appearance, Setting } from './settings.ts';

/** Filled in by the build. */
declare const THEME_NAMES: string[];

const CHOICES = choicesWith(THEME_NAMES);

const KEY = 'formsheet-appearance';

/** The manual is in English, so only the examples turn round. */
const EXAMPLES = '.exhibit, .state-exhibit, .miniature, .comparison-panes, .showcase, .preview, .screen';

function checked(claimed: unknown): Appearance {
  const choose = (setting: Setting): string => CHOICES[setting].find((choice) => choice === Object(claimed)[setting]) ?? CHOICES[setting][0] ?? '';
  return { scheme: choose('scheme'), theme: choose('theme'), direction: choose('direction') };
}

/** A browser may refuse storage. Then a choice lasts as long as the page. */
function stored(): Appearance | undefined {
  try {
    return checked(JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return undefined;
  }
}

function store(chosen: Appearance): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(chosen));
  } catch {
    // As above.
  }
}

let appearance = stored() ?? checked({});

function dress(): void {
  Object.assign(document.documentElement.dataset, appearance, { scripted: '' });
  for (const example of document.querySelectorAll<HTMLElement>(EXAMPLES)) {
    if ((example.dir || 'ltr') !== appearance.direction) example.dir = appearance.direction;
  }
  for (const radio of document.querySelectorAll<HTMLInputElement>('[data-setting]')) radio.checked = radio.value === appearance[radio.dataset.setting as Setting];
}

/** By message, because a frame shares no storage with a page that was opened from disk. */
const tell = (frame: HTMLIFrameElement): void => frame.contentWindow?.postMessage({ [KEY]: appearance }, '*');

function adopt(chosen = appearance): void {
  const isNew = JSON.stringify(chosen) !== JSON.stringify(appearance);
  appearance = chosen;
  dress();
  if (!isNew) return;
  document.querySelectorAll('iframe').forEach(tell);
  document.dispatchEvent(new Event(APPEARANCE_CHANGED));
}

dress();
// An observer runs before the browser paints what it has just parsed.
const parsing = new MutationObserver(dress);
parsing.observe(document, { childList: true, subtree: true });
document.addEventListener('DOMContentLoaded', () => {
  parsing.disconnect();
  dress();
});

document.addEventListener('change', ({ target }) => {
  if (!(target instanceof HTMLInputElement && target.dataset.setting)) return;
  adopt(checked({ ...appearance, [target.dataset.setting]: target.value }));
  store(appearance);
});
document.addEventListener('load', ({ target }) => target instanceof HTMLIFrameElement && tell(target), { capture: true });
addEventListener('message', ({ source, data }) => source === parent && data?.[KEY] && adopt(checked(data[KEY])));
// Another tab may have chosen, or a later page before the reader came back to this one.
for (const event of ['storage', 'pageshow']) addEventListener(event, () => adopt(stored()));
