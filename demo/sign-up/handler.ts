import type { IncomingMessage } from 'node:http';
import { layout } from '../site/layout.ts';
import { noticePage } from '../site/recipe-pages.ts';
import { check, FIELDS } from './check.ts';
import type { Values } from './check.ts';
import { BadRequest, readForm } from './read-form.ts';
import { signUpPage } from './render.ts';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string | Buffer;
}

const page = (status: number, body: string): Reply => ({ status, headers: { 'content-type': 'text/html; charset=utf-8' }, body });

async function post(request: IncomingMessage): Promise<Reply> {
  try {
    const form = await readForm(request);
    const values = Object.fromEntries(FIELDS.map((field) => [field, form.get(field) ?? ''])) as Values;
    const errors = check(values);
    return errors.size > 0 ? page(422, signUpPage({ values, errors })) : { status: 303, headers: { location: 'welcome.html' }, body: '' };
  } catch (error) {
    if (!(error instanceof BadRequest)) throw error;
    return { status: error.status, headers: { 'content-type': 'text/plain; charset=utf-8', connection: 'close' }, body: error.message };
  }
}

/** Answers the sign-up's own addresses, and no other. */
export async function signUp(pathname: string, request: IncomingMessage): Promise<Reply | undefined> {
  if (pathname === '/welcome.html') return page(200, layout(noticePage('welcome.html', 'Welcome', 'The server accepted your sign-up. This demo stores nothing.')));
  if (pathname !== '/sign-up' && pathname !== '/sign-up.html') return undefined;
  return request.method === 'POST' ? post(request) : page(200, signUpPage());
}
