/** Pages whose scripts run, for the libraries that validate in the browser. */
import path from 'node:path';
import { build } from 'esbuild';
import { playwrightTab } from '../../tools/driver/playwright-tab.ts';
import { PROJECT, Site } from '../../tools/driver/site.ts';
import { Form } from '../harness/form.ts';
import { test as base } from '../harness/test.ts';

/** An app with its libraries, in their development builds, which are the ones that warn. */
export async function bundle(entry: string, platform: 'browser' | 'node' = 'browser'): Promise<string> {
  const entryPoints = [path.join(PROJECT, 'tests/fixtures/apps', entry)];
  const { outputFiles } = await build({ entryPoints, platform, bundle: true, write: false, jsx: 'automatic', logLevel: 'error' });
  return outputFiles[0].text;
}

/** Runs an app in the open page. WebKit's tab drops the scripts in markup, but runs one that is added. */
export async function start(form: Form, entry: string): Promise<void> {
  await form.get('html').run((root, src) => {
    root.complaints = [];
    console.error = (...words) => root.complaints.push(words.join(' '));
    addEventListener('error', ({ message }) => root.complaints.push(message));
    document.head.append(Object.assign(document.createElement('script'), { src, onload: () => root.classList.add('started') }));
  }, form.site.publish('.js', await bundle(entry), { 'content-type': 'text/javascript; charset=utf-8' }));
  await base.expect.poll(() => form.get('html').matches('.started'), { timeout: 20_000, intervals: [30] }).toBe(true);
}

/** What the app has thrown, or logged as an error. */
export const complaints = (form: Form): Promise<string[]> => form.get('html').run((root) => root.complaints);

/** `live` is a form in a new page, on a site that allows scripts. */
export const test = base.extend<{ live: Form }>({
  live: async ({ engine, launched, form }, use) => {
    const site = await new Site().start();
    const tab = launched ? await playwrightTab(launched, { javaScriptEnabled: true }) : form.tab;
    await use(new Form(engine, tab, site));
    // WebKit's one tab is shared, and the next test must not find an app in it.
    await (launched ? tab.close() : form.visit('about:blank'));
    site.stop();
  },
});
