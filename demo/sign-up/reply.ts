import type { IncomingMessage } from 'node:http';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string | Buffer;
}

export function refusal(status: number, cause: string, headers: Record<string, string> = {}): Reply {
  return { status, headers: { 'content-type': 'text/plain; charset=utf-8', ...headers }, body: cause };
}

/** A 405, unless the request's method is one of those allowed. */
export function wrongMethod({ method = '' }: IncomingMessage, allowed: string[]): Reply | undefined {
  const allow = allowed.join(', ');
  return allowed.includes(method) ? undefined : refusal(405, `This address takes only ${allow}.`, { allow });
}
