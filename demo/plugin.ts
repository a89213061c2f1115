import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Plugin, ViteDevServer } from 'vite';
import { outputs } from '../src/compiler/build.ts';
import { signUp } from './sign-up/handler.ts';
import { wrongMethod } from './sign-up/reply.ts';
import type { Reply } from './sign-up/reply.ts';
import { fileAt, intendedPath } from './site/addresses.ts';
import { PROJECT } from './site/files.ts';
import { framed, framedFile } from './site/framed.ts';
import { NOT_FOUND_PAGE } from './site/pages/not-found.ts';
import { siteFiles } from './site/site.ts';

const SOURCE = path.join(PROJECT, 'src/css');

const WATCHED = [SOURCE, path.join(PROJECT, 'docs'), path.join(PROJECT, 'README.md')];

/** A checkout changes many files at once, which should cost one build. */
const SETTLING_MS = 100;

const PLAIN_TEXT = 'text/plain; charset=utf-8';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Here there is a server, so the sign-up that really posts stands in for these. */
const STATIC_SIGN_UPS = new Set(['/screens/sign-up.html', `/${framedFile('sign-up')}`]);

const isPage = ({ headers }: Reply): boolean => Boolean(headers['content-type']?.startsWith('text/html'));

/** Serves the site from memory, and makes it again when a stylesheet, an example or the manual is edited. */
export async function demoSite(): Promise<Plugin> {
  let library = await outputs(SOURCE);
  let files = await siteFiles(library);

  /** The files edited since the last build began. */
  const edited: string[] = [];

  async function rebuild(server: ViteDevServer): Promise<void> {
    await sleep(SETTLING_MS);
    try {
      if (edited.splice(0).some((file) => file.startsWith(SOURCE))) library = await outputs(SOURCE);
      files = await siteFiles(library);
      server.ws.send({ type: 'full-reload' });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      server.config.logger.error(message);
      server.ws.send({ type: 'error', err: { message, stack: '' } });
    }
  }

  const replyWith = (status: number, name: string): Reply => ({ status, headers: { 'content-type': TYPES[path.extname(name)] ?? PLAIN_TEXT }, body: files.get(name) ?? '' });

  async function answer(request: IncomingMessage): Promise<Reply> {
    const [pathname = '/', query = ''] = (request.url ?? '/').split(/(?=\?)/);
    const reply = await signUp(STATIC_SIGN_UPS.has(pathname) ? '/sign-up' : pathname, request);
    if (reply) return isPage(reply) && request.headers['sec-fetch-dest'] === 'iframe' ? { ...reply, body: framed(String(reply.body), 'sign-up') } : reply;
    if (files.has(fileAt(pathname))) return wrongMethod(request, ['GET', 'HEAD']) ?? replyWith(200, fileAt(pathname));
    const intended = intendedPath(pathname, files);
    // Not a permanent redirect, which a browser would remember for whatever runs on this port next.
    return intended ? { status: 307, headers: { location: intended + query }, body: '' } : replyWith(404, NOT_FOUND_PAGE);
  }

  return {
    name: 'formsheet-demo',
    configureServer(server) {
      // One at a time, so that an older build never lands after a newer one.
      let queue = Promise.resolve();
      server.watcher.add(WATCHED).on('all', (event, file) => {
        if (!/\.(css|html|md|svg)$/.test(file) || event === 'add') return;
        if (edited.push(file) === 1) queue = queue.then(() => rebuild(server));
      });
      // After Vite's own middleware, which turns away requests meant for another host.
      return () =>
        server.middlewares.use((request, response, next) => {
          answer(request).then((reply) => {
            // A download is the user's to keep, so it gets no reloading script.
            const reloads = isPage(reply) && !request.url?.startsWith('/downloads/');
            const body = reloads ? String(reply.body).replace('</head>', '<script type="module" src="/@vite/client"></script>\n$&') : reply.body;
            return response.writeHead(reply.status, { 'cache-control': 'no-store', ...reply.headers }).end(body);
          }, next);
        });
    },
  };
}
