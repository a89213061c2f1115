import { find } from './find.ts';

const CONFIRMATION_MS = 2000;

/** A page without HTTPS has no clipboard, and a user may refuse it. Then the code is selected, for the keyboard to copy. */
async function copy(code: HTMLElement): Promise<string> {
  try {
    await navigator.clipboard.writeText(code.textContent ?? '');
    return 'Copied';
  } catch {
    getSelection()?.selectAllChildren(code);
    return 'Selected';
  }
}

export function startCopyButtons(): void {
  for (const block of document.querySelectorAll('.code-block')) {
    const button = find('.copy', block);
    let timer: number | undefined;
    button.hidden = false;
    button.addEventListener('click', async () => {
      button.textContent = await copy(find('code', block));
      window.clearTimeout(timer);
      timer = window.setTimeout(() => (button.textContent = 'Copy'), CONFIRMATION_MS);
    });
  }
}
