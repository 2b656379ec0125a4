import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Service } from './service.ts';

interface Current {
  /** One for each app, the latest first. */
  services: Service[];
}

interface Served {
  server?: Server;
}

/** Shared by every copy of this module, since a host can load its config more than once. */
const CURRENT = Symbol.for('locstamp.intercept.2');
const shared = globalThis as { [CURRENT]?: Current };

/**
 * Puts the routes ahead of every HTTP server in this process, for hosts that take none from a
 * plugin. A proxy to a server of our own would hide the caller's address. For each root the last
 * call wins. Gives a function that takes it out again.
 */
export function intercept(service: Service): () => void {
  const current = (shared[CURRENT] ??= watchServers());
  const old = current.services.find(({ project }) => project.root === service.project.root);
  if (old !== service) {
    old?.pages.handOver();
    old?.close();
  }
  current.services = [service, ...current.services.filter((each) => each !== old)];
  return () => {
    service.close();
    current.services = current.services.filter((each) => each !== service);
  };
}

function serviceFor({ url = '' }: IncomingMessage, services: Service[]): Service | undefined {
  if (services.length === 1) return services[0];
  const query = new URLSearchParams(url.split(/\?(.*)/s)[1]);
  return services.find((service) => service.isMeant(query));
}

function watchServers(): Current {
  const current: Current = { services: [] };
  const seen = new WeakSet<Server>();
  function watch(server: Server | undefined): void {
    if (!server || seen.has(server) || server.listenerCount('request') === 0) return;
    seen.add(server);
    const emit = server.emit.bind(server) as (event: string, ...details: unknown[]) => boolean;
    server.emit = (event: string, ...details: unknown[]) => {
      if (event !== 'request' || !current.services[0]) return emit(event, ...details);
      const [request, response] = details as [IncomingMessage, ServerResponse];
      const service = serviceFor(request, current.services) ?? current.services[0];
      service.middleware(request, response, () => emit(event, request, response));
      return true;
    };
  }
  // Node publishes this just before the server emits a request, but not for HTTP/2.
  subscribe('http.server.request.start', (message) => watch((message as Served).server));
  subscribe('net.server.socket', (message) => watch((message as { socket: Served }).socket.server));
  return current;
}
