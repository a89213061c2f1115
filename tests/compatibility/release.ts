import { read } from '../support/samples.ts';

/** Pages and builds as users of release 0.1 wrote them. They are never edited. */
export const RELEASE = 'tests/fixtures/release-0.1';

export const released = (file: string): string => read(`${RELEASE}/${file}`);

export const RELEASED_API = JSON.parse(released('api.json'));
