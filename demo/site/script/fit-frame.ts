/** Beyond this a frame scrolls, so that no content can make the page endless. */
const TALLEST = 30_000;

/** The root of a frame's page, unless that is out of reach, as it is on a site opened from disk. */
export const rootOf = (frame: HTMLIFrameElement): HTMLElement | undefined => frame.contentDocument?.documentElement ?? undefined;

/** Calls back on the next frame whenever one of the elements last given changes its size. */
export function sizeWatcher(resized: () => void): (elements: Element[]) => void {
  let request = 0;
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(resized);
  });
  return (elements) => {
    observer.disconnect();
    for (const element of elements) observer.observe(element);
  };
}

/** A body that fills its window keeps its size when its content shrinks, so its children count too. */
export function contentOf(frame: HTMLIFrameElement): Element[] {
  return [...(rootOf(frame)?.querySelectorAll(':scope, :scope > body, :scope > body > *') ?? [])];
}

/** Calls back for the page that a frame has now, and for each later one. */
export function onEachPage(frame: HTMLIFrameElement, loaded: () => void): void {
  frame.addEventListener('load', loaded);
  if (frame.contentDocument?.readyState === 'complete' && frame.contentDocument.URL !== 'about:blank') loaded();
}

/** Between the frame's top and what a page centres in it. */
const HEADROOM = 16;

/** Not by the element's own method, which a form's field may hide. */
const boxOf = (element: Element): DOMRect => Element.prototype.getBoundingClientRect.call(element);

/** What lies over the top of the page, but for what was put out of sight there on purpose, as a trap for robots is. */
function overTheTop(root: HTMLElement): Element[] {
  const over = [...root.querySelectorAll('body, body *')].filter((element) => boxOf(element).top < 0);
  const parked = over.filter((element) => boxOf(element).bottom <= 0 && /absolute|fixed/.test(getComputedStyle(element).position));
  return over.filter((element) => !parked.some((box) => Node.prototype.contains.call(box, element)));
}

/**
 * What a page centres in its window overflows upwards too, where nothing scrolls.
 * This gives how much taller the frame must be to bring that down, from how far it falls in one twice as tall.
 */
function roomAbove(frame: HTMLIFrameElement, root: HTMLElement, height: number): number {
  frame.style.blockSize = `${height}px`;
  root.scrollTop = 0;
  const cut = overTheTop(root).map((element) => ({ element, top: boxOf(element).top }));
  if (cut.length === 0) return 0;
  frame.style.blockSize = `${2 * height}px`;
  const needs = cut.map(({ element, top }) => {
    const fall = boxOf(element).top - top;
    return fall > height / 10 ? ((HEADROOM - top) * height) / fall : 0;
  });
  return Math.ceil(needs.reduce((most, need) => Math.max(most, need)));
}

/** It measures from the least height, as a page that fills its window would never shrink. The holder keeps its place meanwhile, so nothing scrolls. */
function fit(frame: HTMLIFrameElement): void {
  const [root, holder] = [rootOf(frame), frame.parentElement];
  if (!root || !holder) return;
  frame.style.blockSize = getComputedStyle(holder).minBlockSize;
  root.style.scrollbarWidth = 'none';
  const scrolled = Math.max(root.scrollHeight, Math.ceil(root.getBoundingClientRect().height));
  const height = scrolled + roomAbove(frame, root, scrolled);
  root.style.scrollbarWidth = frame.style.blockSize = '';
  holder.style.blockSize = `${Math.min(height, TALLEST)}px`;
  holder.classList.add('fitted');
}

/** Keeps a frame as tall as its page. Call what it returns when that page has been replaced. */
export function frameFitter(frame: HTMLIFrameElement): () => void {
  const watch = sizeWatcher(() => fit(frame));
  return () => {
    fit(frame);
    watch(contentOf(frame));
  };
}

/** A dialog centres itself in the frame, which may be far from the part that the reader sees. */
function centreInView(frame: HTMLIFrameElement, dialog: HTMLDialogElement): void {
  const { top, bottom } = frame.getBoundingClientRect();
  dialog.style.insetBlock = `${Math.max(0, -top)}px ${Math.max(0, bottom - innerHeight)}px`;
}

export function startViewer(frame: HTMLIFrameElement): void {
  const refit = frameFitter(frame);
  let hasLoaded = false;
  onEachPage(frame, () => {
    refit();
    frame.contentDocument?.addEventListener('toggle', () => rootOf(frame)?.querySelectorAll('dialog').forEach((dialog) => centreInView(frame, dialog)), { capture: true });
    // A form is sent from the foot of a tall frame, and its next page starts at the top.
    if (hasLoaded && frame.getBoundingClientRect().top < 0) frame.scrollIntoView();
    hasLoaded = true;
  });
}
