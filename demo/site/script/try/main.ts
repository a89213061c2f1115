/** "Try your own form". It has a script to itself, because it carries the stylesheets. */
import { element } from '../element.ts';
import { find } from '../find.ts';
import { recall, remember } from '../session.ts';
import { APPEARANCE_CHANGED } from '../settings.ts';
import { disarm } from './disarm.ts';
import { refusalOf } from './limit.ts';
import { attributesReadBy, sheetsFor } from './sheets.ts';
import type { Sheets } from './sheets.ts';
import { Stage } from './stage.ts';

/** Filled in by the build. */
declare const BUILT_SHEETS: Sheets;

const SHEETS = BUILT_SHEETS;

const READ_BY_STYLES = attributesReadBy(SHEETS);

const TYPING_PAUSE_MS = 200;

const [source, debug, errors] = [find<HTMLTextAreaElement>('#source'), find<HTMLInputElement>('#debug'), find<HTMLInputElement>('#errors')];

function dress(stage: Stage): void {
  const { scheme = 'auto', theme = '', direction = 'ltr' } = document.documentElement.dataset;
  const build = find<HTMLInputElement>('[name="stylesheet"]:checked').value;
  stage.dress(sheetsFor(SHEETS, { build, debug: debug.checked, scheme, theme }), direction, errors.checked);
}

function show(stage: Stage): void {
  const refusal = refusalOf(source.value);
  const notice = refusal ? 'That is too long to show.' : source.value.trim() ? '' : 'Paste some HTML to see it here.';
  source.ariaInvalid = String(Boolean(refusal));
  find('#source-errors').replaceChildren(...(refusal ? [element('p', '', refusal)] : []));
  find('#stage-notice').textContent = notice;
  const page = disarm(notice ? '' : source.value, READ_BY_STYLES);
  find('#formless').hidden = Boolean(page.querySelector('form')) || !page.querySelector('input, select, textarea');
  stage.show(page);
  dress(stage);
}

async function start(): Promise<void> {
  source.value = recall('draft') ?? source.value;
  source.addEventListener('input', () => remember('draft', source.value));
  const stage = await Stage.open(find('#stage'));
  let [timer, shown] = [0, source.value];
  const showEdits = (): void => {
    if (source.value !== shown) show(stage);
    shown = source.value;
    dress(stage);
  };
  source.addEventListener('input', () => {
    clearTimeout(timer);
    timer = window.setTimeout(showEdits, TYPING_PAUSE_MS);
  });
  find('#looks').addEventListener('change', () => dress(stage));
  document.addEventListener(APPEARANCE_CHANGED, () => dress(stage));
  // Going back restores the text and the switches with no event of their own.
  addEventListener('pageshow', showEdits);
  stage.onSubmitPressed(() => {
    errors.checked = true;
    dress(stage);
  });
  show(stage);
}

void start();
