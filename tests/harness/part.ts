import { parseColour } from '../../tools/driver/colour.ts';
import type { Colour } from '../../tools/driver/colour.ts';
import type { Box, Picture } from '../../tools/driver/picture.ts';
import type { Tab } from '../../tools/driver/tab.ts';

export type Edges = Box & { top: number; right: number; bottom: number; left: number };

/** One element of the page: what a user can do to it, and how it is rendered. */
export class Part {
  constructor(
    readonly tab: Tab,
    readonly selector: string,
  ) {}

  /** Runs a function on the element. It is sent as text, so it can use no variable but its arguments. */
  run<Result>(read: (element: any, ...args: any[]) => Result, ...args: unknown[]): Promise<Result> {
    const selector = JSON.stringify(this.selector);
    const element = `document.querySelector(${selector}) ?? document.querySelector('#host')?.shadowRoot.querySelector(${selector})`;
    return this.tab.evaluate(`(${read})(${element}, ...${JSON.stringify(args)})`);
  }

  box(): Promise<Edges> {
    return this.run((element) => element.getBoundingClientRect().toJSON());
  }

  /** The box around the element's own words. */
  words(): Promise<Edges> {
    return this.run((element) => {
      const range = document.createRange();
      const node = [...element.childNodes].find((child) => child.nodeType === 3 && child.data.trim());
      range.setStart(node, node.data.search(/\S/));
      range.setEnd(node, node.data.trimEnd().length);
      return range.getBoundingClientRect().toJSON();
    });
  }

  style(property: string, pseudoElement?: string): Promise<string> {
    return this.run((element, name, pseudo) => getComputedStyle(element, pseudo).getPropertyValue(name), property, pseudoElement);
  }

  async colour(property = 'color', pseudoElement?: string): Promise<Colour> {
    return parseColour(await this.style(property, pseudoElement));
  }

  border(): Promise<Colour> {
    return this.colour('border-top-color');
  }

  /** A field's bottom edge. */
  foot(): Promise<Colour> {
    return this.colour('border-bottom-color');
  }

  /** The text that the stylesheet adds to it, without spaces and direction controls. */
  async mark(): Promise<string> {
    const contents = await this.run((element) => ['::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo).content));
    const strings = contents.flatMap((content) => [...content.split(' / ')[0].matchAll(/"([^"]*)"/g)].map(([, text]) => text));
    return strings.join('').replaceAll(/\\a ?|[\u202a-\u202e]/g, '').trim();
  }

  shows(): Promise<boolean> {
    return this.run((element) => element.checkVisibility({ visibilityProperty: true }) && element.getBoundingClientRect().height > 0);
  }

  matches(selector: string): Promise<boolean> {
    return this.run((element, wanted) => element.matches(wanted), selector);
  }

  async #inView(): Promise<Edges> {
    return this.run((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      if (top < 0 || bottom + 8 > innerHeight) element.scrollIntoView({ block: 'center' });
      return element.getBoundingClientRect().toJSON();
    });
  }

  async picture(margin = 0): Promise<Picture> {
    const { x, y, width, height } = await this.#inView();
    return this.tab.screenshot({ x: Math.round(x) - margin, y: Math.round(y) - margin, width: Math.round(width) + 2 * margin, height: Math.round(height) + 2 * margin });
  }

  /** The same, out of a picture of the whole page. */
  async cutFrom(page: Picture, margin = 0): Promise<Picture> {
    const { x, y, width, height } = await this.run((element) => ({ ...element.getBoundingClientRect().toJSON(), y: element.getBoundingClientRect().y + scrollY }));
    return page.crop({ x: Math.round(x) - margin, y: Math.round(y) - margin, width: Math.round(width) + 2 * margin, height: Math.round(height) + 2 * margin });
  }

  /** Points at its middle, or at a distance from its left edge; a negative one counts from the right. */
  async hover(offset?: number): Promise<void> {
    const { x, y, width, height } = await this.#inView();
    await this.tab.move(x + (offset === undefined ? width / 2 : (offset + width) % width), y + height / 2);
  }

  async click(offset?: number): Promise<void> {
    await this.hover(offset);
    await this.tab.down();
    await this.tab.up();
  }

  /** Presses Tab until it has the focus. */
  async tabTo(): Promise<void> {
    for (let presses = 0; presses < 40; presses += 1) {
      if (await this.matches(':focus-within')) return;
      await this.tab.press('Tab');
    }
    throw new Error(`Tab never reached ${this.selector}`);
  }

  /** Replaces its text. */
  async type(text: string): Promise<void> {
    await this.click(8);
    await this.tab.press('Control+a');
    await this.tab.press('Backspace');
    if (text) await this.tab.type(text);
  }
}
