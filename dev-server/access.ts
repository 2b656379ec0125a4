import type { IncomingMessage } from 'node:http';
import { LocstampError } from '../shared-loc/browser/error.ts';
import type { ServerOptions } from './options.ts';

const LOOPBACK = /^(?:127(?:\.\d+){3}|::1)$/;
const FORWARDING_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip', 'via'];

/**
 * Lets in only the developer's own pages and tools. Gives the origin that needs CORS headers, if any.
 * @param hasKey Whether the request holds the secret of a page whose origin the server cannot know.
 */
export function checkCaller(
  request: IncomingMessage,
  options: ServerOptions,
  hasKey: boolean,
): string | undefined {
  const {
    origin,
    host = request.headers[':authority'],
    'x-forwarded-host': forwardedHost,
  } = request.headers;
  // Another site can point its own name at this machine, and then counts as the same origin.
  const hosts = [String(host), ...(forwardedHost ? String(forwardedHost).split(/,\s*/) : [])];
  const unknown = hosts.find((each) => !isKnownHost(hostnameOf(each), request, options));
  if (unknown !== undefined)
    forbid(`The host "${unknown}" is not known. If it is yours, add it to "allowedHosts".`);

  if (origin === undefined) {
    const site = request.headers['sec-fetch-site'];
    if (site && site !== 'same-origin' && site !== 'none')
      forbid('Other sites cannot use these routes.');
    return undefined;
  }
  const { host: originHost = '' } = URL.canParse(origin) ? new URL(origin) : {};
  if (options.allowedOrigins?.includes(origin)) return origin;
  if (hasKey && isLocalName(hostnameOf(originHost))) return origin;
  if (hosts.includes(originHost) && request.headers['sec-fetch-site'] !== 'cross-site')
    return undefined;
  return forbid(`The origin "${origin}" is foreign. If it is yours, add it to "allowedOrigins".`);
}

/** For what writes files or reaches an agent. A proxy on this machine speaks for anyone. */
export function checkLocal(request: IncomingMessage, options: ServerOptions): void {
  if (!isLocal(request, options)) {
    forbid(
      'This is only for callers on this machine, with no proxy between. In a container, set "allowRemote".',
    );
  }
}

export function isLocal(
  { socket, headers }: IncomingMessage,
  { allowRemote }: ServerOptions,
): boolean {
  return (
    allowRemote === true ||
    (LOOPBACK.test(plainAddress(socket.remoteAddress)) &&
      !FORWARDING_HEADERS.some((name) => name in headers))
  );
}

function isKnownHost(
  name: string,
  { socket }: IncomingMessage,
  { allowedHosts = [] }: ServerOptions,
): boolean {
  const listed = (allowed: string) =>
    allowed.startsWith('.') ? `.${name}`.endsWith(allowed) : name === allowed;
  return (
    name !== '' &&
    (isLocalName(name) || name === plainAddress(socket.localAddress) || allowedHosts.some(listed))
  );
}

function isLocalName(name: string): boolean {
  return LOOPBACK.test(name) || /(?:^|\.)localhost$/.test(name);
}

function hostnameOf(host: string): string {
  const [, address, name] =
    /^(?:\[([\da-f:.]+)]|([\w.-]+))(?::\d+)?$/.exec(host.toLowerCase()) ?? [];
  return address ?? name ?? '';
}

function plainAddress(address = ''): string {
  return address.replace(/^::ffff:/, '');
}

function forbid(reason: string): never {
  throw new LocstampError('FORBIDDEN', reason);
}
