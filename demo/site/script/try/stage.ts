import { frameFitter } from '../fit-frame.ts';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; form-action 'none'; base-uri 'none'";

const PRESSED_BY_ENTER = new Set(['button', 'submit', 'reset', 'image', 'file', 'color']);

/** The sandboxed frame. Its policy is set before anything of the visitor's goes in, and outlives the element that set it. */
export class Stage {
  readonly #page: Document;
  readonly #refit: () => void;
  readonly #styles: HTMLStyleElement[] = [];
  #root: HTMLElement;
  #hasOwnDirection = false;

  private constructor(frame: HTMLIFrameElement, page: Document) {
    this.#page = page;
    this.#root = page.documentElement;
    this.#refit = frameFitter(frame);
  }

  static async open(frame: HTMLIFrameElement): Promise<Stage> {
    frame.srcdoc = `<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
    // The frame's first, empty page may finish loading before this one.
    while (frame.contentDocument?.URL !== 'about:srcdoc' || frame.contentDocument.readyState !== 'complete') {
      await new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
    }
    return new Stage(frame, frame.contentDocument);
  }

  /** Takes the `html` element of a page that has been disarmed. */
  show(root: HTMLElement): void {
    this.#hasOwnDirection = root.hasAttribute('dir');
    this.#root.replaceWith(root);
    this.#root = root;
  }

  /** Changes the look and leaves the form alone, so that what was typed into it stays. */
  dress(sheets: string[], direction: string, showsErrors: boolean): void {
    for (const [index, css] of sheets.entries()) {
      const style = (this.#styles[index] ??= this.#page.createElement('style'));
      if (style.textContent !== css) style.textContent = css;
    }
    if (!this.#styles[0]?.isConnected) this.#root.prepend(...this.#styles);
    if (!this.#hasOwnDirection) this.#root.dir = direction;
    if (showsErrors) this.#root.dataset.fsValidate = 'eager';
    else delete this.#root.dataset.fsValidate;
    this.#refit();
  }

  /**
   * The sandbox drops a submission before the browser checks the form, so the press itself is all there is to hear.
   * It counts with no form too, as a snippet is often cut out of one.
   */
  onSubmitPressed(pressed: () => void): void {
    this.#page.addEventListener('click', (event) => {
      // Not by the target's own method, which a form's field may hide.
      const button = Element.prototype.closest.call(event.target, 'button, input') as HTMLButtonElement | null;
      if (button?.type === 'submit' && !button.formNoValidate) pressed();
    });
    this.#page.addEventListener('keydown', ({ key, target, isComposing }) => {
      const { localName, type, form } = target as HTMLInputElement;
      // Where there is a button, Enter presses it.
      const hasButton = form && [...this.#page.querySelectorAll<HTMLButtonElement>('button, input')].some((button) => button.form === form && button.type === 'submit');
      if (key === 'Enter' && !isComposing && localName === 'input' && !PRESSED_BY_ENTER.has(type) && !hasButton) pressed();
    });
  }
}
