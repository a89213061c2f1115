import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { locate } from '../../tools/driver/browsers.ts';
import { Picture } from '../../tools/driver/picture.ts';

/** The first sheet that the page prints, with backgrounds off. */
export async function print(page: Page, size: { width: number; height: number } | { format: string }): Promise<Picture> {
  const pdf = await page.pdf({ ...size, printBackground: false, pageRanges: '1' });
  return Picture.decode(execFileSync(locate.pdftoppm()!, ['-png', '-r', '96', '-singlefile', '-'], { input: pdf, maxBuffer: 1e8 }));
}
