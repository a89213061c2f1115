import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { load } from 'cheerio';
import { BODY_LIMIT } from '../../demo/sign-up/read-form.ts';
import { PASSWORD_AGAIN } from '../../demo/sign-up/render.ts';
import { STEPS } from '../../demo/site/recipes.ts';
import { chosenEngines } from '../../tools/driver/browsers.ts';
import { openTab } from '../../tools/driver/open-tab.ts';
import { Form } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';
import { markupFaults } from '../support/audit.ts';
import { copyProject } from '../tooling/workspace.ts';
import { wcagFindings } from './wcag.ts';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const VALUES = { username: 'reader7', email: 'Taken@example.com', password: 'a long enough secret', age: '30' };

let folder: string;
let server;
let origin: string;
let output = '';
let earlyOutput: string;

test.describe.configure({ mode: 'default' });

test.beforeAll(async () => {
  folder = await copyProject(await mkdtemp(path.join(tmpdir(), 'formsheet-')), 'demo', 'docs', 'tools');
  server = spawn('npm', ['start', '--', '--port', '0'], { cwd: folder, detached: true });
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (output += stripVTControlCharacters(String(chunk))));
  await expect.poll(() => output, { intervals: [20], timeout: 30_000 }).toContain('Starting');
  earlyOutput = output;
  await expect.poll(() => output, { timeout: 60_000 }).toMatch(/http:\/\/127\.0\.0\.1:\d+/);
  [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(output)!;
});

test.afterAll(async () => {
  process.kill(-server.pid);
  await rm(folder, { recursive: true });
});

const post = (body, headers = FORM) => fetch(`${origin}/sign-up`, { method: 'POST', headers, body, redirect: 'manual' });

test('npm start says that it is starting before it has an address to give', () => {
  expect(earlyOutput).toContain('Starting');
  expect(earlyOutput).not.toContain('http://');
});

for (const engine of chosenEngines()) {
  test(`${engine}: a taken address comes back with its error and the other values, and a free one is welcomed`, async ({ site }) => {
    const form = new Form(engine, await openTab(engine), site);
    // A read fails while the next page is loading.
    const eventually = (check: () => Promise<void>): Promise<void> => expect(check).toPass({ intervals: [50], timeout: 20_000 });
    try {
      await form.visit(`${origin}/screens/sign-up.html`);
      for (const [id, value] of Object.entries(VALUES)) await form.get(`#${id}`).type(value);
      await form.get('#terms').click();
      await form.get('form button').click();

      await eventually(async () => expect(await form.get('.fs-summary').matches(':focus')).toBe(true));
      expect(await form.showing('.fs-summary a, .fs-errors p')).toEqual(Array(2).fill('That address already has an account.'));
      expect(await form.showing('.fs-warning')).toEqual([PASSWORD_AGAIN]);
      await eventually(async () => expect(await form.get('#email').border()).toEqual(await form.token('--fs-invalid')));
      expect(await form.get('form').run((sent) => Object.fromEntries(new FormData(sent)))).toEqual({ ...VALUES, password: '', terms: 'yes' });
      expect(await form.get('html').run((root) => root.outerHTML)).not.toContain(VALUES.password);

      await form.get('.fs-summary a').click();
      await eventually(async () => expect(await form.get('#email').matches(':focus')).toBe(true));
      await form.get('#email').type('free@example.com');
      await form.get('#password').type(VALUES.password);
      await form.tab.press('Enter');
      await eventually(async () => expect(await form.showing('.fs-success')).toEqual([expect.stringContaining('accepted')]));
      expect(await form.tab.evaluate('location.pathname')).toBe('/welcome');
    } finally {
      await form.tab.close();
    }
  });
}

test('every link, frame, file and form of the served pages leads somewhere', async () => {
  const refused = await post('');
  const found = new Map(['/', '/sign-up', '/welcome'].map((start) => [start, 'the start']));
  const collect = (html: string, from: string): void => {
    const $ = load(html);
    for (const attribute of ['href', 'src', 'action', 'formaction']) {
      for (const element of $(`[${attribute}]`)) {
        const target = new URL(element.attribs[attribute], origin + from);
        if (target.origin === origin && !found.has(target.pathname)) found.set(target.pathname, from);
      }
    }
  };
  collect(await refused.text(), '/sign-up');
  const broken = [];
  for (const [pathname, from] of found) {
    const response = await fetch(origin + pathname);
    const body = await response.text();
    if (!response.ok) broken.push(`${pathname}, from ${from}: ${response.status}`);
    // A download has the addresses of the site that it is meant for.
    else if (response.headers.get('content-type')?.startsWith('text/html') && !pathname.startsWith('/downloads/')) collect(body, new URL(response.url).pathname);
  }
  expect(broken).toEqual([]);
  expect([...found.keys()]).toEqual(expect.arrayContaining(STEPS.map(({ name }) => `/recipes/${name}.html`)));
});

test('an address that lacks its slash or its .html leads to its page, and a wrong one to a page that offers a way on', async ({ emulate }) => {
  const { page } = await emulate();
  for (const [typed, meant] of [['/docs', '/docs/'], ['/themes?accent=teal', '/themes/?accent=teal'], ['/docs/theming', '/docs/theming.html']]) {
    await page.goto(origin + typed);
    await expect(page).toHaveURL(origin + meant);
  }
  expect((await page.goto(`${origin}/docs/no/such/page`))!.status()).toBe(404);
  await expect(page.locator('h1')).toHaveText('No such page');
  await expect(page.locator('.footer-row')).toHaveCSS('display', 'flex');
  await page.getByRole('link', { name: 'Look it up by name' }).click();
  await expect(page.locator('h1')).toHaveText('All names');
});

test('with scripts off, the sign-up\'s frame still shows its button after a refusal on a phone', async ({ emulate }) => {
  const { page } = await emulate({ viewport: { width: 360, height: 700 } });
  const screen = page.frameLocator('.viewer-frame');
  await page.goto(`${origin}/recipes/sign-up.html`);
  for (const [id, value] of Object.entries(VALUES)) await screen.locator(`#${id}`).fill(value);
  await screen.locator('#terms').check();
  await screen.locator('#age').press('Enter');
  await expect(screen.locator('.fs-summary')).toBeVisible();
  expect(await screen.locator(':root').evaluate((root) => root.scrollHeight - root.clientHeight)).toBe(0);
});

test('what the user typed comes back as text, on a page that is valid and has no axe finding', async ({ emulate }) => {
  const typed = '"><b id="made">$& &amp; \u00e9\u{1f600}</b>';
  const { page } = await emulate({ javaScriptEnabled: true });
  await page.goto(`${origin}/screens/sign-up.html`);
  await page.fill('#username', typed);
  await page.fill('#email', typed.slice(0, 16));
  const [response] = await Promise.all([page.waitForResponse('**/sign-up'), page.locator('form').evaluate((form) => form.submit())]);
  await expect(page.locator('.fs-summary li')).toHaveCount(5);
  await expect(page.locator('#username')).toHaveValue(typed);
  await expect(page.locator('#made')).toHaveCount(0);
  expect(response.status()).toBe(422);
  expect(await markupFaults(await response.text())).toEqual([]);
  expect(await wcagFindings(page)).toEqual([]);
});

test('a wrong method gets 405 and the methods that are allowed', async () => {
  for (const [address, allow] of [['/sign-up', 'GET, HEAD, POST'], ['/welcome', 'GET, HEAD'], ['/docs/', 'GET, HEAD']]) {
    for (const method of ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']) {
      const { status, headers } = await fetch(origin + address, { method, ...(method === 'POST' && { headers: FORM, body: '' }) });
      const expected = allow.includes(method) ? [method === 'POST' ? 422 : 200, null] : [405, allow];
      expect([status, headers.get('allow')], `${method} ${address}`).toEqual(expected);
    }
  }
  expect((await fetch(`${origin}/nowhere.html`)).status).toBe(404);
});

test('the server accepts a value exactly when the form itself could have sent it', async ({ emulate }) => {
  const { page } = await emulate();
  await page.goto(`${origin}/sign-up`);
  const good = { ...VALUES, email: 'free@example.com', terms: 'yes' };
  const trials = {
    username: ['', 'ab', 'abc', 'A'.repeat(20), 'a'.repeat(21), 'a b c', 'abc\n', 'caf\u00e9', 'ab\u212a'],
    email: ['', 'a@b', 'a', 'a@', 'a@b@c', 'a@b..c', 'a@-b.c', 'a@b-.c', 'a@b_c.d', 'a@b.c.', 'a,b@c.d', '<a>@b.c', '\u00e9@b.c', "o'b+x@c.d", ' a@b.c', 'a@b.c\u00a0', `a@${'b'.repeat(63)}`, `a@${'b'.repeat(64)}`],
    age: ['', '11', '12', '120', '121', '30.5', '30.0', '3e1', '.3e2', '030', '0x1e', '0b11110', '+30', ' 30', '-30', 'Infinity', 'thirty'],
    password: ['', 'x'.repeat(12), 'two lines\nof secret'],
  };
  const accepts = async (change) => (await post(new URLSearchParams({ ...good, ...change }))).status === 303;
  for (const [id, values] of Object.entries(trials)) {
    const sendable = await page.locator(`#${id}`).evaluate((input, all) => all.map((value) => Object.assign(input, { value }).value === value && input.validity.valid), values);
    expect(new Set(sendable).size, 'both verdicts are tried').toBe(2);
    for (const [index, value] of values.entries()) expect(await accepts({ [id]: value }), `${id}: ${JSON.stringify(value)}`).toBe(sendable[index]);
  }
  // A browser applies minlength only to what is typed, and a checkbox sends only its own value.
  for (const change of [{ password: 'x'.repeat(11) }, { terms: '' }, { terms: 'no' }]) expect(await accepts(change), JSON.stringify(change)).toBe(false);
});

test('a body that is too large, malformed or of another type is refused with the cause', async () => {
  for (const [response, status, cause] of [
    [await post(`age=${'1'.repeat(BODY_LIMIT)}`), 413, `${BODY_LIMIT} bytes`],
    [await post('email=%E0%A4%'), 400, 'malformed'],
    [await post(Buffer.from([97, 61, 255])), 400, 'malformed'],
    [await post('{}', { 'content-type': 'application/json' }), 415, 'urlencoded'],
  ]) {
    expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(cause)]);
  }
});

test('a body that never ends is refused as soon as it passes the limit', async () => {
  const upload = request(`${origin}/sign-up`, { method: 'POST', headers: FORM });
  upload.write('a'.repeat(BODY_LIMIT + 1));
  const [response] = await once(upload, 'response');
  upload.destroy();
  expect(response.statusCode).toBe(413);
});

test('search works on the server as it does in the static site', async ({ emulate }) => {
  const { page } = await emulate({ javaScriptEnabled: true });
  await page.goto(`${origin}/docs/`);
  await page.keyboard.press('Control+k');
  await page.keyboard.insertText('fs-grid');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${origin}/patterns/grid.html`);
});

test('an edit to the CSS reaches the open page, and a broken one is reported while the last good build stays', async ({ emulate }) => {
  const { page } = await emulate({ javaScriptEnabled: true });
  const connected = page.waitForEvent('console', (message) => message.text().includes('connected'));
  await page.goto(`${origin}/screens/contact.html`);
  await connected;
  // The rebuild is most of this test's time, and the page needs only the core.
  for (const entry of ['formsheet.css', 'formsheet.classes.css']) await writeFile(path.join(folder, 'src/css', entry), '@import "formsheet.core.css";');
  await Promise.all(['adapters', 'layout', 'patterns', 'structure', 'released'].map((name) => rm(path.join(folder, 'src/css', name), { recursive: true })));
  const tokens = path.join(folder, 'src/css/tokens.css');
  await writeFile(tokens, (await readFile(tokens, 'utf8')).replace(/--fs-radius: [^;]+/, '--fs-radius: 3px'));
  await expect(page.locator('#name')).toHaveCSS('border-radius', '3px', { timeout: 30_000 });
  await appendFile(tokens, 'a {');
  await expect.poll(() => output, { timeout: 30_000 }).toMatch(/tokens\.css:\d+:1: Unclosed block/);
  await page.reload();
  await expect(page.locator('#name')).toHaveCSS('border-radius', '3px');
});
