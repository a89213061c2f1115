import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { BODY_LIMIT } from '../../demo/sign-up/read-form.ts';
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

test('with scripts off, a taken address comes back with its error and the other values, and a free one is welcomed', async ({ emulate }) => {
  const { form, page } = await emulate({ reducedMotion: 'reduce' });
  await page.goto(`${origin}/screens/sign-up.html`);
  for (const [id, value] of Object.entries(VALUES)) await page.locator(`#${id}`).pressSequentially(value);
  await page.check('#terms');
  await page.click('form button');

  await expect(page.locator('.fs-summary')).toBeFocused();
  expect(await form.showing('.fs-summary a, .fs-errors p')).toEqual(Array(2).fill('That address already has an account.'));
  expect(await form.get('#email').border()).toEqual(await form.token('--fs-invalid'));
  for (const [id, value] of Object.entries({ ...VALUES, password: '' })) await expect(page.locator(`#${id}`)).toHaveValue(value);
  await expect(page.locator('#terms')).toBeChecked();
  expect(await page.content()).not.toContain(VALUES.password);

  await page.click('.fs-summary a');
  await expect(page.locator('#email')).toBeFocused();
  await page.fill('#email', 'free@example.com');
  await page.fill('#password', VALUES.password);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${origin}/welcome`);
  await expect(page.locator('.fs-success')).toContainText('accepted');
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
  await writeFile(path.join(folder, 'src/css/formsheet.css'), '@import "formsheet.core.css";');
  await Promise.all(['adapters', 'layout', 'patterns', 'released'].map((name) => rm(path.join(folder, 'src/css', name), { recursive: true })));
  const tokens = path.join(folder, 'src/css/tokens.css');
  await writeFile(tokens, (await readFile(tokens, 'utf8')).replace(/--fs-radius: [^;]+/, '--fs-radius: 3px'));
  await expect(page.locator('#name')).toHaveCSS('border-radius', '3px', { timeout: 30_000 });
  await appendFile(tokens, 'a {');
  await expect.poll(() => output, { timeout: 30_000 }).toMatch(/tokens\.css:\d+:1: Unclosed block/);
  await page.reload();
  await expect(page.locator('#name')).toHaveCSS('border-radius', '3px');
});
