import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Service } from './service.ts';

interface Current {
  service?: Service;
}

interface Served {
  server?: Server;
}

/** Shared by every copy of this module, since a host can load its config more than once. */
const CURRENT = Symbol.for('locstamp.intercept');
const shared = globalThis as { [CURRENT]?: Current };

/**
 * Puts the routes ahead of every HTTP server in this process, for hosts that take none from a
 * plugin. A proxy to a server of our own would hide the caller's address. The last call wins.
 * Gives a function that takes it out again.
 */
export function intercept(service: Service): () => void {
  const current = (shared[CURRENT] ??= watchServers());
  if (current.service !== service) {
    current.service?.pages.handOver();
    current.service?.close();
  }
  current.service = service;
  return () => {
    service.close();
    if (current.service === service) current.service = undefined;
  };
}

function watchServers(): Current {
  const current: Current = {};
  const seen = new WeakSet<Server>();
  function watch(server: Server | undefined): void {
    if (!server || seen.has(server) || server.listenerCount('request') === 0) return;
    seen.add(server);
    const emit = server.emit.bind(server) as (event: string, ...details: unknown[]) => boolean;
    server.emit = (event: string, ...details: unknown[]) => {
      if (event !== 'request' || !current.service) return emit(event, ...details);
      const [request, response] = details as [IncomingMessage, ServerResponse];
      current.service.middleware(request, response, () => emit(event, request, response));
      return true;
    };
  }
  // Node publishes this just before the server emits a request, but not for HTTP/2.
  subscribe('http.server.request.start', (message) => watch((message as Served).server));
  subscribe('net.server.socket', (message) => watch((message as { socket: Served }).socket.server));
  return current;
}
