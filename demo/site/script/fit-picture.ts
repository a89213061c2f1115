import { contentOf, onEachPage, rootOf, sizeWatcher } from './fit-frame.ts';

/** Small, because a wider layout is often shorter, and a long step would overshoot. */
const LONGEST_STEP = 1.15;

const SMALLEST_SCALE = 8;

/** Draws a tile's picture smaller until all of it shows. */
function shrink(picture: HTMLElement, content: HTMLElement | undefined): void {
  if (!content) return;
  picture.style.removeProperty('--shrink');
  let scale = Number(getComputedStyle(picture).getPropertyValue('--shrink'));
  while (scale < SMALLEST_SCALE) {
    const excess = Math.max(content.scrollHeight / content.clientHeight, content.scrollWidth / content.clientWidth);
    if (!(excess > 1)) return;
    scale *= Math.min(excess + 0.005, LONGEST_STEP);
    picture.style.setProperty('--shrink', String(scale));
  }
}

export function startPicture(picture: HTMLElement): void {
  const tile = picture.parentElement ?? picture;
  const watch = sizeWatcher(() => shrink(picture, picture instanceof HTMLIFrameElement ? rootOf(picture) : picture));
  if (picture instanceof HTMLIFrameElement) onEachPage(picture, () => watch([tile, ...contentOf(picture)]));
  else watch([tile, ...picture.children]);
}
