import { readdirSync } from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../../tools/driver/site.ts';
import { read } from '../support/samples.ts';

/** Pages and builds as the users of a release wrote them, and in `built/` the stylesheets that they had. They are never edited. */
export class Release {
  readonly folder: string;
  readonly api: Record<'classes' | 'attributes' | 'tokens' | 'sassSettings' | 'paths', string[]>;

  /** `theme` is what the upgrade notes say to link for this release's sizes. */
  constructor(
    readonly version: string,
    readonly theme?: string,
  ) {
    this.folder = `tests/fixtures/release-${version}`;
    this.api = JSON.parse(this.read('api.json'));
  }

  get sheet(): string {
    return `/${this.folder}/built/formsheet.min.css`;
  }

  read(file: string): string {
    return read(`${this.folder}/${file}`);
  }

  files(pattern: RegExp): string[] {
    return filesIn(this.folder).filter((file) => pattern.test(file));
  }
}

export function filesIn(folder: string): string[] {
  return readdirSync(path.join(PROJECT, folder), { recursive: true }).map((file) => String(file).replaceAll(path.sep, '/')).filter((file) => path.extname(file)).toSorted();
}

export const FIRST = new Release('0.1', '/dist/themes/sturdy.css');

export const SECOND = new Release('0.2');

export const THIRD = new Release('0.3');

export const RELEASES = [FIRST, SECOND, THIRD];
