import type { IncomingMessage, ServerResponse } from 'node:http';
import { LocstampError, type ErrorCode } from '../shared-loc/browser/error.ts';
import { isRecord } from '../shared-loc/check-options.ts';

export const MOST_BODY_BYTES = 1024 * 1024;

const STATUS: Partial<Record<ErrorCode, number>> = {
  BAD_ARGUMENT: 400,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  BAD_METHOD: 405,
  CONFLICT: 409,
  OTHER_APP: 409,
  TOO_LARGE: 413,
  REFUSED: 422,
  UNREADABLE: 422,
  UNSUPPORTED_HOST: 501,
  NO_EDITOR: 503,
  NO_PAGE: 503,
};

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' });
  response.end(JSON.stringify(body));
}

export function sendError(response: ServerResponse, error: unknown): void {
  if (response.headersSent) return void response.end();
  const known = error instanceof LocstampError;
  const code = known ? error.code : 'INTERNAL';
  const message = known ? error.reason : String(error);
  // The rest of an oversized body is not worth reading. HTTP/2 forbids this header.
  if (code === 'TOO_LARGE' && response.req.httpVersionMajor < 2)
    response.setHeader('connection', 'close');
  sendJson(response, (known && STATUS[error.code]) || 500, { code, message });
}

export async function readJson(
  request: IncomingMessage & { body?: unknown },
): Promise<Record<string, unknown>> {
  if (Number(request.headers['content-length']) > MOST_BODY_BYTES) throw tooLarge();
  // An earlier middleware can have parsed the body.
  const body = request.readableEnded ? request.body : parseJson(await readBody(request));
  if (!isRecord(body)) throw new LocstampError('BAD_ARGUMENT', 'The body must be a JSON object.');
  return body;
}

function readBody(request: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > MOST_BODY_BYTES) reject(tooLarge());
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString())).on('error', reject);
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function tooLarge(): LocstampError {
  return new LocstampError('TOO_LARGE', 'The body is over 1 MB. Send less.');
}

export function requireList(input: Record<string, unknown>, name: string, most: number): unknown[] {
  const value = input[name];
  if (Array.isArray(value) && value.length <= most) return value;
  throw new LocstampError('BAD_ARGUMENT', `"${name}" must be a list of at most ${most} items.`);
}
