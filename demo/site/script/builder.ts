import type { Colour } from '../../../tools/driver/colour.ts';
import { find } from './find.ts';
import { flatten, hex, solidColour } from './paint.ts';
import { ACCENT, SCHEMES } from './pairs.ts';
import type { Scheme } from './pairs.ts';
import { paintOf, previewOf, showRatios } from './ratios.ts';
import { linkTags, rootRule, tokensFor } from './theme-css.ts';

const accentField = (scheme: Scheme): HTMLInputElement => find(`#accent-${scheme}`);

const picker = (scheme: Scheme): HTMLInputElement => find(`#pick-${scheme}`);

const checked = (name: string): HTMLInputElement | null => document.querySelector(`#settings [name="${name}"]:checked`);

const chosen = (name: string): string => checked(name)?.value ?? '';

const typedAccent = (scheme: Scheme): Colour | undefined => solidColour(accentField(scheme).value.trim());

function showFault(scheme: Scheme): void {
  const text = accentField(scheme).value.trim();
  const isWrong = text !== '' && !typedAccent(scheme);
  const message = Object.assign(document.createElement('p'), { textContent: `"${text}" is not a solid colour. Try #0a7350 or teal.` });
  accentField(scheme).setAttribute('aria-invalid', String(isWrong));
  find(`#fault-${scheme}`).replaceChildren(...(isWrong ? [message] : []));
}

/** A preset or a picker writes into the text fields, which alone decide the accent. */
function followAccent(edited: EventTarget | null): void {
  const preset = checked('preset');
  for (const [index, scheme] of SCHEMES.entries()) {
    if (preset && edited === preset) accentField(scheme).value = preset.value.split(' ')[index] ?? '';
    if (edited === picker(scheme)) accentField(scheme).value = picker(scheme).value;
    // Half a colour is no error yet, but a mended one is cleared at once.
    if (typedAccent(scheme) || accentField(scheme).value === '') showFault(scheme);
  }
  if (preset && preset.value !== SCHEMES.map((scheme) => accentField(scheme).value).join(' ')) preset.checked = false;
}

function update(): void {
  const tokens = tokensFor({ light: typedAccent('light'), dark: typedAccent('dark'), radius: chosen('radius'), density: chosen('density') });
  for (const scheme of SCHEMES) {
    const preview = previewOf(scheme);
    preview.removeAttribute('style');
    for (const [name, value] of Object.entries(tokens)) preview.style.setProperty(name, value);
    picker(scheme).value = hex(flatten(paintOf(scheme, ACCENT)));
  }
  find('#links code').textContent = linkTags(chosen('theme'));
  find('#css code').textContent = rootRule(tokens);
  showRatios();
}

export function startBuilder(): void {
  for (const part of document.querySelectorAll<HTMLElement>('[data-needs-script]')) part.hidden = false;
  find('[data-without-script]').hidden = true;
  find('#settings').addEventListener('input', ({ target }) => {
    followAccent(target);
    update();
  });
  for (const scheme of SCHEMES) accentField(scheme).addEventListener('change', () => showFault(scheme));
  // Going back restores the settings with no input event, and only after this script has run.
  addEventListener('pageshow', update);
  update();
}
