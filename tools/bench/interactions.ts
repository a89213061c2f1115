import type { Page } from '@playwright/test';

export interface Interaction {
  prepare: (page: Page) => Promise<unknown>;
  act: (page: Page) => Promise<unknown>;
}

/** Fields near the end of the smallest form, so that a cost which grows with the earlier siblings shows. */
const EMAIL = '#f90';
const CHECKBOX = '#f93';

/** What a user does, on the forms of `markup.ts`. */
export const INTERACTIONS: Record<string, Interaction> = {
  'change of validity': {
    async prepare(page) {
      await page.fill(EMAIL, '');
      await page.keyboard.type('a@');
      await page.keyboard.press('Tab');
      await page.keyboard.press('Shift+Tab');
      await page.keyboard.press('End');
    },
    act: (page) => page.keyboard.press('b'),
  },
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
