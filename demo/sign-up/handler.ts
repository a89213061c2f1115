import type { IncomingMessage } from 'node:http';
import { check, FIELDS } from './check.ts';
import type { Values } from './check.ts';
import { BadRequest, readForm } from './read-form.ts';
import { signUpPage, welcomePage } from './render.ts';
import { refusal, wrongMethod } from './reply.ts';
import type { Reply } from './reply.ts';

const page = (status: number, body: string): Reply => ({ status, headers: { 'content-type': 'text/html; charset=utf-8' }, body });

async function post(request: IncomingMessage): Promise<Reply> {
  try {
    const form = await readForm(request);
    const values = Object.fromEntries(FIELDS.map((field) => [field, form.get(field) ?? ''])) as Values;
    const errors = check(values);
    return errors.size > 0 ? page(422, signUpPage({ values, errors })) : { status: 303, headers: { location: '/welcome' }, body: '' };
  } catch (error) {
    if (!(error instanceof BadRequest)) throw error;
    return refusal(error.status, error.message, { connection: 'close' });
  }
}

/** Answers the sign-up's own addresses, and no other. */
export async function signUp(pathname: string, request: IncomingMessage): Promise<Reply | undefined> {
  if (pathname === '/welcome') return wrongMethod(request, ['GET', 'HEAD']) ?? page(200, welcomePage());
  if (pathname !== '/sign-up') return undefined;
  return wrongMethod(request, ['GET', 'HEAD', 'POST']) ?? (request.method === 'POST' ? post(request) : page(200, signUpPage()));
}
