import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Middleware } from './service.ts';

export async function listenOnLoopback(
  middleware: Middleware,
  port = 0,
): Promise<{ server: Server; url: string }> {
  const server = createServer(middleware).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
