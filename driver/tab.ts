import type { Picture } from './picture.ts';

/** What the tests need from an engine. Input is real: it goes through the browser, not through DOM events. */
export interface Tab {
  goto(url: string): Promise<void>;
  /** Runs an expression from outside the page, which works with the page's scripts off. */
  evaluate<Result>(expression: string): Promise<Result>;
  move(x: number, y: number): Promise<void>;
  down(): Promise<void>;
  up(): Promise<void>;
  press(key: string): Promise<void>;
  type(text: string): Promise<void>;
  upload(selector: string, file: string): Promise<void>;
  screenshot(clip?: Box): Promise<Picture>;
  /** A part of the page that may lie beyond the window, where the engine can take one. */
  fullPage?(clip: Box): Promise<Picture>;
  close(): Promise<void>;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const VIEWPORT = { width: 640, height: 600 };
