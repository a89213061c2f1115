import type { Page } from '@playwright/test';

export interface Interaction {
  prepare: (page: Page) => Promise<unknown>;
  act: (page: Page) => Promise<unknown>;
}

/** Fields with many before them, so that a cost which grows with the earlier siblings shows. */
const EMAIL = '#f90';
const CHECKBOX = '#f93';

/** The user returns to an address that was left unfinished, and types its last letter. */
export const changeOfValidity = (email: string): Interaction => ({
  async prepare(page) {
    await page.fill(email, '');
    await page.keyboard.type('a@');
    for (const key of ['Tab', 'Shift+Tab', 'End']) await page.keyboard.press(key);
  },
  act: (page) => page.keyboard.press('b'),
});

/** What a user does, on the forms of `markup.ts`. */
export const INTERACTIONS: Record<string, Interaction> = {
  'change of validity': changeOfValidity(EMAIL),
  tick: {
    prepare: (page) => page.focus(CHECKBOX),
    act: (page) => page.keyboard.press('Space'),
  },
  'focus move': {
    prepare: (page) => page.focus(EMAIL),
    act: (page) => page.keyboard.press('Tab'),
  },
  hover: {
    prepare: (page) => page.hover('[for="f90"]'),
    async act(page) {
      const box = await page.locator(EMAIL).boundingBox();
      await page.mouse.move((box?.x ?? 0) + 9, (box?.y ?? 0) + 9);
    },
  },
};
