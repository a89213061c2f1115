import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import type { Engine } from '../../tools/driver/browsers.ts';
import { parseColour } from '../../tools/driver/colour.ts';
import type { Colour } from '../../tools/driver/colour.ts';
import { Part } from './part.ts';
import { refit, shellMarkup } from './shell.ts';
import type { Shell } from './shell.ts';
import type { Picture } from '../../tools/driver/picture.ts';
import type { Site } from '../../tools/driver/site.ts';
import { wholePage } from '../../tools/driver/tab.ts';
import type { Tab } from '../../tools/driver/tab.ts';

export type Scheme = 'light' | 'dark';

export const SCHEMES: Scheme[] = ['light', 'dark'];

export const LIBRARY = '/dist/formsheet.min.css';

export interface PageOptions {
  scheme?: Scheme;
  dir?: 'ltr' | 'rtl';
  /** Of the body, with its 16px of padding. */
  width?: number;
  sheets?: string[];
  /** The page's own CSS, loaded before or after the sheets. */
  before?: string;
  after?: string;
  /** Attributes for the form around the markup, or false for no form. */
  form?: string | false;
  /** Transitions are off unless a test is about them. */
  motion?: boolean;
  head?: string;
  doctype?: string;
  headers?: Record<string, string>;
}

/** A page with one form, in whichever engine the test runs. */
export class Form {
  /** That of the open page, if the next may be made from it. */
  #shell: Shell | undefined;

  static #leavings = 0;

  constructor(
    readonly engine: Engine,
    readonly tab: Tab,
    readonly site: Site,
  ) {}

  /** Loads markup, and returns its first control. */
  async open(html: string, options: PageOptions = {}): Promise<Part> {
    const { scheme = 'light', dir = 'ltr', width = 400, sheets = [LIBRARY], before = '', after = '', form = '', head = '', doctype = '<!doctype html>' } = options;
    const settings = `html { color-scheme: ${scheme}; scrollbar-width: none; ${options.motion ? '' : '--fs-duration: 0s;'} } body { width: ${width}px; margin-right: auto }`;
    const body = form === false ? html : `<form action="/submit" method="post" ${form}>${html}</form>`;
    const shell = { doctype, dir, before, sheets, after: settings + after, head };
    const needsParser = Boolean(options.headers) || /<script|<template/.test(html);
    if (!needsParser && (await this.#changeShell(shell))) await this.#replaceBody(body);
    else {
      const page = shellMarkup(shell, options.headers && ((css) => this.site.publish('.css', css))) + body;
      await this.visit(this.site.origin + this.site.publish('.html', page, options.headers));
      await this.get('html').run((root) => void (root.knownHead = document.head.innerHTML));
    }
    this.#shell = needsParser ? undefined : shell;
    return this.get(':is(input, select, textarea, button, output, progress, meter):not([type="hidden"])');
  }

  async visit(url: string): Promise<void> {
    await this.tab.move(1, 1);
    this.#shell = undefined;
    await this.tab.goto(url);
    await this.#ready();
  }

  /** Whether the open page has that shell, or could be given it. */
  async #changeShell(shell: Shell): Promise<boolean> {
    const open = this.#shell;
    if (open?.doctype !== shell.doctype || open.head !== shell.head) return false;
    // Playwright takes a submission that got no content for a navigation still to come, and an upload would wait for it.
    if (this.site.requests.findLast((path) => path === '/submit' || path.endsWith('.html')) === '/submit') return false;
    if (JSON.stringify(open) === JSON.stringify(shell)) return true;
    if (!(await this.get('html').run(refit, shell))) return false;
    // The markup waits for the sheets, or it would make a transition from its unstyled look. A sheet that fails may never come.
    for (let tries = 0; tries < 200; tries += 1) {
      if (await this.get('html').run((root) => [...root.querySelectorAll('link[data-sheet]')].every(({ sheet }) => sheet))) return true;
      await sleep(10);
    }
    return false;
  }

  /** New elements have no history, so they are as untouched as after a navigation. */
  async #replaceBody(html: string): Promise<void> {
    await this.tab.move(1, 1);
    await this.get('html').run((root, markup) => {
      root.removeAttribute('style');
      document.body = Object.assign(document.createElement('body'), { innerHTML: markup });
      scrollTo(0, 0);
    }, html);
    await this.#ready();
  }

  async #ready(): Promise<void> {
    this.site.submissions.length = 0;
    // WebKit does not wait for a stylesheet in a shadow root.
    const isReady = (body: any) => body.querySelector('#host')?.shadowRoot.querySelector('link').sheet !== null && body.offsetWidth >= 0 && document.fonts.status === 'loaded';
    while (!(await this.get('body').run(isReady))) await sleep(5);
  }

  get(selector: string): Part {
    return new Part(this.tab, selector);
  }

  /** Every element that matches, each by a mark that styles nothing. */
  async all(selector: string): Promise<Part[]> {
    const ids = await this.get('html').run((root, wanted) => {
      root.count ??= 0;
      return [...root.querySelectorAll(wanted)].map((element) => (element.dataset.part ??= String((root.count += 1))));
    }, selector);
    return ids.map((id) => this.get(`[data-part="${id}"]`));
  }

  /** The words of every element that matches and shows. */
  showing(selector: string): Promise<string[]> {
    return this.get('body').run(
      (body, wanted) => [...body.querySelectorAll(wanted)].filter((element) => element.checkVisibility({ visibilityProperty: true })).map((element) => element.textContent.trim()),
      selector,
    );
  }

  async setScheme(scheme: Scheme): Promise<void> {
    await this.get('html').run((root, value) => void (root.style.colorScheme = value), scheme);
  }

  /** The colour that a token has on this page. */
  async token(name: string): Promise<Colour> {
    return parseColour(
      await this.get('body').run((body, token) => {
        const probe = body.appendChild(document.createElement('i'));
        probe.style.cssText = `forced-color-adjust: none; color: var(${token})`;
        const { color } = getComputedStyle(probe);
        probe.remove();
        return color;
      }, name),
    );
  }

  /** The pixels that a token comes to on this page, at the font size of another. */
  length(name: string, fontSize = 'var(--fs-font-size)'): Promise<number> {
    return this.get('body').run((body, token, size) => {
      const probe = body.appendChild(document.createElement('i'));
      probe.style.cssText = `position: absolute; font-size: ${size}; width: var(${token})`;
      const { width } = probe.getBoundingClientRect();
      probe.remove();
      return Math.round(width * 10) / 10;
    }, name, fontSize);
  }

  /** The sizes that the tokens give, in pixels. A choice is measured by its label. */
  async sizes(): Promise<Record<'height' | 'gap' | 'radius' | 'font' | 'choice', number>> {
    const [height, gap, radius, font] = [await this.length('--fs-height'), await this.length('--fs-gap'), await this.length('--fs-radius'), await this.length('--fs-font-size')];
    return { height, gap, radius, font, choice: await this.length('--fs-choice-size', 'var(--fs-label-size, calc(var(--fs-font-size) * 14 / 15))') };
  }

  /** Clicks on the blank corner of the page. */
  async leave(): Promise<void> {
    // In WebKit two quick clicks on one spot are a double click, which selects the nearest word.
    await this.tab.move(Form.#leavings++ % 2 === 0 ? 2 : 10, 2);
    await this.tab.down();
    await this.tab.up();
  }

  /** Presses the submit button, then leaves, which closes the browser's own bubble. */
  async submit(): Promise<void> {
    await this.get('button:not([type]), [type="submit"]').click();
    await this.leave();
  }

  /** The first submission that reached the server, as a query string. */
  async submitted(): Promise<string> {
    await expect.poll(() => this.site.submissions.length, { intervals: [20] }).toBeGreaterThan(0);
    return this.site.submissions.shift()!.map((pair) => pair.join('=')).join('&');
  }

  /** By how many pixels the content sticks out of the body's sides. */
  overflow(): Promise<number> {
    return this.get('body').run((body) => body.scrollWidth - body.clientWidth);
  }

  picture(): Promise<Picture> {
    return wholePage(this.tab);
  }

  /** Loads markup and returns its picture. */
  async render(html: string, options?: PageOptions): Promise<Picture> {
    await this.open(html, options);
    return this.picture();
  }
}
