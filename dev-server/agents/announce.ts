import type { RequestListener } from 'node:http';
import { listenOnLoopback } from '../listen.ts';
import type { ServerState } from '../state.ts';
import { register } from './registry.ts';

/**
 * Lets the MCP server find a dev server. It gets a loopback port of its own, since the host's can
 * have HTTPS, a base path or a proxy. Gives a function that undoes it.
 */
export async function announce(service: ServerState, answer: RequestListener): Promise<() => void> {
  const { root, workspace } = service.project;
  const { server, url } = await listenOnLoopback(answer);
  server.unref().on('connection', (socket) => socket.unref());
  const close = () => server.close().closeAllConnections();
  try {
    const unregister = register({
      version: 1,
      id: service.id,
      pid: process.pid,
      url,
      host: service.host.name,
      root,
      workspace,
      startedAt: Date.now(),
    });
    return () => (unregister(), close());
  } catch (error) {
    close();
    throw error;
  }
}
