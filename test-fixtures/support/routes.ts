import { request, type IncomingHttpHeaders, type Server } from 'node:http';
import { afterAll } from '@jest/globals';
import { listenOnLoopback } from '../../dev-server/listen.ts';
import type { Middleware } from '../../dev-server/service.ts';

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: any;
}

/** Gives a function that serves a middleware on loopback until the test file ends. */
export function useServers(): (middleware: Middleware) => Promise<string> {
  const servers: Server[] = [];
  afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));
  return async (middleware) => {
    const { server, url } = await listenOnLoopback(middleware);
    servers.push(server);
    return url;
  };
}

/** A GET, or with a body a POST. Unlike `fetch`, it can send any header. */
export function call(
  url: string,
  body?: unknown,
  headers: Record<string, string> = {},
  method = body === undefined ? 'GET' : 'POST',
) {
  return new Promise<Answer>((resolve, reject) => {
    const sent = request(url, { method, headers, agent: false }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      const isJson = response.headers['content-type']?.includes('json');
      resolve({
        status: response.statusCode!,
        headers: response.headers,
        body: isJson ? JSON.parse(text) : text,
      });
    });
    sent.on('error', reject).end(typeof body === 'object' ? JSON.stringify(body) : body);
  });
}

export function sourceUrl(origin: string, loc: string): string {
  return `${origin}/__locstamp/source?${new URLSearchParams({ loc })}`;
}
