import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Plugin, ViteDevServer } from 'vite';
import { outputs } from '../src/compiler/build.ts';
import { signUp } from './sign-up/handler.ts';
import { wrongMethod } from './sign-up/reply.ts';
import type { Reply } from './sign-up/reply.ts';
import { PROJECT } from './site/files.ts';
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

  async function answer(request: IncomingMessage): Promise<Reply | undefined> {
    const [pathname = '/'] = (request.url ?? '/').split('?');
    // Here there is a server, so the sign-up that really posts stands in for the static one.
    const reply = await signUp(pathname === '/screens/sign-up.html' ? '/sign-up' : pathname, request);
    const name = pathname.replace(/\/$/, '/index.html').slice(1);
    const body = files.get(name);
    if (reply || body === undefined) return reply;
    return wrongMethod(request, ['GET', 'HEAD']) ?? { status: 200, headers: { 'content-type': TYPES[path.extname(name)] ?? PLAIN_TEXT }, body };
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
            if (!reply) return next();
            // A download is the user's to keep, so it gets no reloading script.
            const isPage = reply.headers['content-type']?.startsWith('text/html') && !request.url?.startsWith('/downloads/');
            const body = isPage ? String(reply.body).replace('</head>', '<script type="module" src="/@vite/client"></script>\n$&') : reply.body;
            return response.writeHead(reply.status, { 'cache-control': 'no-store', ...reply.headers }).end(body);
          }, next);
        });
    },
  };
}
