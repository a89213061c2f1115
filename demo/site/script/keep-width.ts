import { recall, remember } from './session.ts';

/** Each step of a recipe is a page of its own. One that is tried at a phone's width stays so to its end. */
export function keepWidth(): void {
  for (const radio of document.querySelectorAll<HTMLInputElement>('.switcher [name="width"]')) {
    if (radio.value === recall('width')) radio.checked = true;
    radio.addEventListener('change', () => remember('width', radio.value));
  }
}
