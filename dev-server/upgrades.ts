import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';

export interface UpgradeTaker {
  /** Gives `false` for a request that is not its own. */
  take(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
  /** A server cannot finish closing while a socket is open. */
  release(): void;
}

/** Shared by every copy of this module, so that a server is wrapped once. */
const TAKERS = Symbol.for('locstamp.upgrades');

/**
 * Gives `taker` the first look at the upgrades of the server that `request` came to. A listener
 * would not do: hosts destroy or proxy sockets that they don't know, and on a server that has none,
 * it would keep other upgrades from arriving as requests. Gives the takers that it has joined.
 */
export function takeUpgrades(
  request: IncomingMessage,
  taker: UpgradeTaker,
): Set<UpgradeTaker> | undefined {
  const { server } = request.socket as { server?: Server & { [TAKERS]?: Set<UpgradeTaker> } };
  return server && (server[TAKERS] ??= wrap(server)).add(taker);
}

function wrap(server: Server): Set<UpgradeTaker> {
  const takers = new Set<UpgradeTaker>();
  const emit = server.emit.bind(server) as (event: string, ...details: unknown[]) => boolean;
  const isTaken = (...upgrade: Parameters<UpgradeTaker['take']>) =>
    [...takers].some((taker) => taker.take(...upgrade));

  server.emit = (event: string, ...details: unknown[]) => {
    const [request, socket, head] = details as Parameters<UpgradeTaker['take']>;
    if (event === 'upgrade' && isTaken(request, socket, head)) return true;
    // Where nothing listens for upgrades, Node passes them on as requests.
    const isUpgrade = event === 'request' && request.headers.upgrade !== undefined;
    if (isUpgrade && isTaken(request, request.socket, Buffer.alloc(0))) return true;
    return emit(event, ...details);
  };

  const close = server.close.bind(server);
  server.close = (callback) => {
    for (const taker of takers) taker.release();
    return close(callback);
  };
  return takers;
}
