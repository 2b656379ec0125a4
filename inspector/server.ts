import { LocstampError, type ErrorCode } from '../shared-loc/browser/error.ts';
import { isCrowded } from './apps/register.ts';
import type { Settings } from './settings.ts';

export function routeUrl(
  { server = location.origin, key, app }: Settings,
  route: string,
  query: Record<string, string> = {},
): URL {
  const url = new URL(`${server.replace(/\/$/, '')}/__locstamp/${route}`, location.href);
  url.search = String(
    new URLSearchParams({
      ...query,
      ...(key && { key }),
      ...(app && { app }),
      ...(isCrowded() && { only: '' }),
    }),
  );
  return url;
}

export function get<T>(
  settings: Settings,
  route: string,
  query?: Record<string, string>,
): Promise<T> {
  return send(settings, routeUrl(settings, route, query));
}

export function post<T>(settings: Settings, route: string, body: object): Promise<T> {
  const headers = { 'content-type': 'application/json' };
  return send(settings, routeUrl(settings, route), {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  });
}

async function send<T>({ refusal }: Settings, url: URL, init?: RequestInit): Promise<T> {
  if (refusal) throw new LocstampError('OTHER_APP', refusal);
  const response = await fetch(url, init).catch(() => undefined);
  const answer = (await response?.json().catch(() => undefined)) as
    { code?: ErrorCode; message?: string } | undefined;
  if (response?.ok && answer) return answer as T;
  if (answer?.code && answer.message) throw new LocstampError(answer.code, answer.message);
  const remedy =
    url.origin === location.origin
      ? 'Run `locstamp serve`, and set the inspector\'s option "server".'
      : `Check that it runs, and that "allowedOrigins" lists ${location.origin}.`;
  throw new LocstampError('NO_SERVER', `No locstamp server answers at ${url.origin}. ${remedy}`);
}

export function reasonOf(error: unknown): string {
  return error instanceof LocstampError ? error.reason : String(error);
}
