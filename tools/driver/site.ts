import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';

export const PROJECT = path.resolve(import.meta.dirname, '../..');

/** The build under test. The script that leaves out partials points this at its own. */
export const DIST = process.env.FORMSHEET_DIST ?? path.join(PROJECT, 'dist');

const TYPES: Record<string, string> = { '.css': 'text/css', '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.svg': 'image/svg+xml', '.woff2': 'font/woff2' };

type Resource = { body: string | Buffer; headers: Record<string, string> };

/** A loopback server for the pages that a test makes, the build and the project's files. */
export class Site {
  readonly requests: string[] = [];
  /** The directives that pages reported as broken. */
  readonly violations: string[] = [];
  readonly submissions: [string, string][][] = [];
  readonly #resources = new Map<string, Resource>();
  readonly #server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '/', this.origin);
    this.requests.push(pathname);
    if (pathname === '/submit') {
      this.submissions.push([...searchParams, ...new URLSearchParams(await text(request))]);
      // No content, so that the form stays on screen.
      response.writeHead(204).end();
      return;
    }
    if (pathname === '/violation') this.violations.push(JSON.parse(await text(request))['csp-report']['violated-directive']);
    const resource = this.#resources.get(pathname) ?? (await this.#file(pathname));
    response.writeHead(resource ? 200 : 404, { 'access-control-allow-origin': '*', ...this.headers, ...resource?.headers }).end(resource?.body);
  });

  constructor(readonly headers: Record<string, string> = {}) {}

  async #file(pathname: string): Promise<Resource | undefined> {
    const file = pathname.startsWith('/dist/') ? path.join(DIST, pathname.slice('/dist/'.length)) : path.join(PROJECT, pathname);
    const headers = { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream', 'cache-control': 'max-age=600' };
    return readFile(file).then((body) => ({ body, headers }), () => undefined);
  }

  async start(): Promise<this> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  get origin(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  /** Serves a body at a path of its own, which it returns. */
  publish(extension: string, body: string | Buffer, headers: Record<string, string> = {}): string {
    const pathname = `/made/${createHash('sha1').update(body).update(JSON.stringify(headers)).digest('hex')}${extension}`;
    this.#resources.set(pathname, { body, headers: { 'content-type': TYPES[extension]!, ...headers } });
    return pathname;
  }

  stop(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}
