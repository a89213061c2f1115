import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { createServer } from 'node:net';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Picture } from './picture.ts';
import { topRows } from './png.ts';
import { VIEWPORT } from './tab.ts';
import type { Tab } from './tab.ts';

export interface WebDriver {
  name: string;
  /** Starts the driver on a port, and returns every process that ends with the tab. */
  start(port: number): Promise<ChildProcess[]>;
  capabilities: object;
  /** Whether a screenshot shows the last frame painted, rather than the page as it is now. */
  screenshotLags?: boolean;
}

/** WebDriver's codes for keys that type nothing. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Space: ' ',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function listen({ name, start }: WebDriver): Promise<{ origin: string; stop: () => void }> {
  const port = await freePort();
  const children = await start(port);
  const origin = `http://127.0.0.1:${port}`;
  const stop = (): void => void children.map((child) => child.kill());
  process.once('exit', stop);
  for (let attempt = 0; attempt < 200; attempt += 1) {
    if (await fetch(`${origin}/status`).catch(() => false)) return { origin, stop };
    await sleep(50);
  }
  stop();
  throw new Error(`${name} did not start within ten seconds.`);
}

/** A run makes tens of thousands of these, and `fetch` takes several times the processor for each. */
async function request(method: string, url: string, body?: object): Promise<{ ok: boolean; value: any }> {
  const sent = http.request(url, { method, timeout: 60_000, headers: { 'content-type': 'application/json' } });
  sent.on('timeout', () => sent.destroy(new Error(`${method} ${url} had no answer in a minute.`)));
  const [response] = await once(sent.end(body && JSON.stringify(body)), 'response');
  return { ok: response.statusCode === 200, value: ((await json(response)) as { value: unknown }).value };
}

/** For the browsers that Playwright cannot drive. */
export async function webDriverTab(driver: WebDriver): Promise<Tab> {
  const { origin, stop } = await listen(driver);
  let session = `${origin}/session`;
  const send = async (command: string, body?: object, method = body ? 'POST' : 'GET') => {
    const { ok, value } = await request(method, session + command, body);
    if (!ok) throw new Error(`${driver.name} ${command}: ${value.error}: ${value.message}`);
    return value;
  };
  session += `/${(await send('', { capabilities: { alwaysMatch: driver.capabilities } })).sessionId}`;

  const evaluate = (expression: string) => send('/execute/sync', { script: `return ${expression}`, args: [] });
  const pointer = (action: object) => send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions: [action] }] });
  const keyboard = (actions: object[]) => send('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const chord = (keys: string[]) => [
    ...keys.map((value) => ({ type: 'keyDown', value })),
    ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
  // Frame callbacks do not run with scripts off, but a new animation is pending until a frame begins.
  const nextFrame = async (): Promise<void> => {
    await evaluate('void (document.frameProbe = new Animation(new KeyframeEffect(null, null, 1))).play()');
    while (await evaluate('document.frameProbe?.pending')) await sleep(4);
  };
  const toolbar = await evaluate('outerHeight - innerHeight');
  const resize = async (width: number): Promise<void> => {
    await send('/window/rect', { width, height: VIEWPORT.height + toolbar });
    // The page learns of its new width some time after the window has it.
    for (let attempt = 0; (await evaluate('innerWidth')) !== width; attempt += 1) {
      if (attempt === 500) throw new Error(`${driver.name} cannot make its window ${width}px wide.`);
      await sleep(10);
    }
  };
  await resize(VIEWPORT.width);

  return {
    goto: (url) => send('/url', { url }),
    evaluate,
    resize,
    move: (x, y) => pointer({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }),
    down: () => pointer({ type: 'pointerDown', button: 0 }),
    up: () => pointer({ type: 'pointerUp', button: 0 }),
    press: (key) => keyboard(chord(key.split('+').map((name) => KEYS[name] ?? name))),
    type: (text) => keyboard([...text].flatMap((character) => chord([character]))),
    async upload(selector, file) {
      const [element] = Object.values(await send('/element', { using: 'css selector', value: selector }));
      await send(`/element/${element}/value`, { text: file });
    },
    async screenshot(clip) {
      // Once a second frame has begun, the first is on screen.
      if (driver.screenshotLags) await nextFrame().then(nextFrame);
      const png = Buffer.from(await send('/screenshot'), 'base64');
      return clip ? Picture.decode(topRows(png, Math.round(clip.y) + Math.round(clip.height))).crop(clip) : Picture.decode(png);
    },
    async close() {
      await send('', undefined, 'DELETE').finally(stop);
    },
  };
}
