import type { Colour } from '../../../../tools/driver/colour.ts';
import { element } from '../element.ts';
import { find } from '../find.ts';
import { APPEARANCE_CHANGED } from '../settings.ts';
import { addressHasSettings, addressOfSettings, choose, chosen, readAddress, writeAddress } from './address.ts';
import { flatten, hex, solidColour } from './paint.ts';
import { ACCENT, SCHEMES } from './pairs.ts';
import type { Scheme } from './pairs.ts';
import { paintOf, previewOf, showRatios } from './ratios.ts';
import { linkTags, rootRule, tokensFor } from './theme-css.ts';
import { showVerdict } from './verdict.ts';

const accentField = (scheme: Scheme): HTMLInputElement => find(`#accent-${scheme}`);

const picker = (scheme: Scheme): HTMLInputElement => find(`#pick-${scheme}`);

/** As a preset's value spells them. */
const accents = (): string => SCHEMES.map((scheme) => accentField(scheme).value).join(' ');

const siteTheme = (): string => document.documentElement.dataset.theme ?? '';

const typedAccent = (scheme: Scheme): Colour | undefined => solidColour(accentField(scheme).value.trim());

const isUnread = (scheme: Scheme): boolean => accentField(scheme).value.trim() !== '' && !typedAccent(scheme);

function showFault(scheme: Scheme): void {
  const text = accentField(scheme).value.trim();
  const isWrong = isUnread(scheme);
  const message = element('p', '', `"${text}" is not a solid colour. Try #0a7350 or teal.`);
  accentField(scheme).setAttribute('aria-invalid', String(isWrong));
  find(`#fault-${scheme}`).replaceChildren(...(isWrong ? [message] : []));
}

/** A preset or a picker writes into the text fields, which alone decide the accent. */
function followAccent(edited: EventTarget | null): void {
  const preset = document.querySelector<HTMLInputElement>('#settings [name="preset"]:checked');
  for (const [index, scheme] of SCHEMES.entries()) {
    if (preset && edited === preset) accentField(scheme).value = preset.value.split(' ')[index] ?? '';
    if (edited === picker(scheme)) accentField(scheme).value = picker(scheme).value;
    // Half a colour is no error yet, but a mended one is cleared at once.
    if (!isUnread(scheme)) showFault(scheme);
  }
  if (preset && preset.value !== accents()) preset.checked = false;
}

function update(): void {
  for (const scheme of SCHEMES) previewOf(scheme).removeAttribute('style');
  const themeAccent = flatten(paintOf('light', ACCENT));
  const tokens = tokensFor({ light: typedAccent('light'), dark: typedAccent('dark'), radius: chosen('radius'), density: chosen('density') }, themeAccent);
  for (const scheme of SCHEMES) {
    for (const [name, value] of Object.entries(tokens)) previewOf(scheme).style.setProperty(name, value);
  }
  for (const scheme of SCHEMES) picker(scheme).value = hex(flatten(paintOf(scheme, ACCENT)));
  find('#links code').textContent = linkTags(chosen('theme'));
  find('#css code').textContent = rootRule(tokens);
  find('#share code').textContent = addressOfSettings();
  showVerdict(showRatios(), SCHEMES.some(isUnread));
}

/** A shared address decides everything. With none, the builder starts from the site's theme. */
function restore(): void {
  if (!addressHasSettings()) {
    choose('theme', siteTheme());
    return;
  }
  const ignored = readAddress();
  find('#ignored').textContent = ignored.length > 0 ? `Ignored in the address: ${ignored.join(', ')}.` : '';
  choose('preset', accents());
  SCHEMES.forEach(showFault);
}

function edit(target: EventTarget | null): void {
  followAccent(target);
  update();
  writeAddress();
  find('#ignored').textContent = '';
}

export function startBuilder(): void {
  find('#settings').addEventListener('input', ({ target }) => edit(target));
  for (const scheme of SCHEMES) accentField(scheme).addEventListener('change', () => showFault(scheme));
  let followed = siteTheme();
  document.addEventListener(APPEARANCE_CHANGED, () => {
    if (siteTheme() === followed) return;
    followed = siteTheme();
    choose('theme', followed);
    edit(null);
  });
  // Going back restores the settings with no input event, and only after this script has run.
  addEventListener('pageshow', update);
  restore();
  update();
}
