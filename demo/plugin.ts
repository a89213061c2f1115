import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import type { Plugin, ViteDevServer } from 'vite';
import { outputs } from '../src/compiler/outputs.ts';
import { signUp } from './sign-up/handler.ts';
import type { Reply } from './sign-up/handler.ts';
import { DEMO } from './site/files.ts';
import { siteFiles } from './site/site.ts';

const SOURCE = path.join(DEMO, '../src/css');

const TYPES: Record<string, string> = { '.html': 'text/html; charset=utf-8', '.css': 'text/css', '.svg': 'image/svg+xml', '.woff2': 'font/woff2', '.txt': 'text/plain' };

async function build(): Promise<Map<string, string | Buffer>> {
  return siteFiles((await outputs(SOURCE)).get('formsheet.min.css') ?? '');
}

/** Serves the site from memory, and makes it again when a stylesheet or an example is edited. */
export async function demoSite(): Promise<Plugin> {
  let files = await build();

  async function rebuild(server: ViteDevServer): Promise<void> {
    try {
      files = await build();
      server.ws.send({ type: 'full-reload' });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      server.config.logger.error(message);
      server.ws.send({ type: 'error', err: { message, stack: '' } });
    }
  }

  async function answer(request: IncomingMessage): Promise<Reply | undefined> {
    const [pathname = '/'] = (request.url ?? '/').split('?');
    const name = pathname.slice(1) || 'index.html';
    const body = files.get(name);
    return (await signUp(pathname, request)) ?? (body ? { status: 200, headers: { 'content-type': TYPES[path.extname(name)] ?? '' }, body } : undefined);
  }

  return {
    name: 'formsheet-demo',
    configureServer(server) {
      // One at a time, so that an older build never lands after a newer one.
      let queue = Promise.resolve();
      server.watcher.add(SOURCE).on('all', (event, file) => {
        if (/\.(css|html|svg)$/.test(file) && event !== 'add') queue = queue.then(() => rebuild(server));
      });
      // After Vite's own middleware, which turns away requests meant for another host.
      return () =>
        server.middlewares.use((request, response, next) => {
          answer(request).then((reply) => {
            if (!reply) return next();
            const isPage = reply.headers['content-type']?.startsWith('text/html');
            const body = isPage ? String(reply.body).replace('</head>', '<script type="module" src="/@vite/client"></script>\n$&') : reply.body;
            return response.writeHead(reply.status, { 'cache-control': 'no-store', ...reply.headers }).end(body);
          }, next);
        });
    },
  };
}
