import type { IncomingMessage } from 'node:http';

export const BODY_LIMIT = 16_384;

export class BadRequest extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const tooLarge = (): BadRequest => new BadRequest(413, `The form is over the limit of ${BODY_LIMIT} bytes.`);

async function readBody(request: IncomingMessage): Promise<Buffer> {
  if (Number(request.headers['content-length']) > BODY_LIMIT) throw tooLarge();
  let body = Buffer.alloc(0);
  // The socket must outlive the loop, to carry the refusal.
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    body = Buffer.concat([body, chunk]);
    if (body.length > BODY_LIMIT) throw tooLarge();
  }
  return body;
}

export async function readForm(request: IncomingMessage): Promise<URLSearchParams> {
  if (!/^application\/x-www-form-urlencoded\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new BadRequest(415, 'Send the form as application/x-www-form-urlencoded.');
  }
  const body = await readBody(request);
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(body);
    // URLSearchParams would swap a broken escape for other characters, and say nothing.
    decodeURIComponent(text);
    return new URLSearchParams(text);
  } catch {
    throw new BadRequest(400, 'The form is malformed: it is not percent-encoded UTF-8.');
  }
}
