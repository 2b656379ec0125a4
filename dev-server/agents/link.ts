import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type * as Ws from 'ws';
import type { LinkOffer } from '../../shared-loc/browser/protocol.ts';
import { lazy } from '../../shared-loc/load.ts';
import { checkCaller, checkLocal, isLocal } from '../access.ts';
import { PREFIX } from '../client-script.ts';
import { MOST_BODY_BYTES } from '../http.ts';
import type { ServerOptions } from '../options.ts';
import { takeUpgrades, type UpgradeTaker } from '../upgrades.ts';
import type { NoteFeed } from './note-feed.ts';
import type { Pages } from './pages.ts';

const ws = lazy<typeof Ws>('ws');

/** What a link needs of its server. */
interface Linked {
  id: string;
  key: string;
  host: { returns?: boolean };
  project: { options: ServerOptions };
  pages: Pages;
  noteFeed: NoteFeed;
}

/**
 * Lets pages open their WebSocket. A page first asks for it by a plain request, which shows us the
 * server that it will come to, also where a host gives us nothing but requests.
 */
export class Link implements UpgradeTaker {
  readonly #service: Linked;
  readonly #joined = new Set<Set<UpgradeTaker> | undefined>();
  #sockets: Ws.WebSocketServer | undefined;

  constructor(service: Linked) {
    this.#service = service;
  }

  offer(request: IncomingMessage): LinkOffer {
    const { id, host, project } = this.#service;
    const allowed = isLocal(request, project.options);
    if (allowed) {
      this.#sockets ??= new (ws().WebSocketServer)({ noServer: true, maxPayload: MOST_BODY_BYTES });
      this.#joined.add(takeUpgrades(request, this));
    }
    return { id, allowed, hostReturns: host.returns === true };
  }

  take(request: IncomingMessage, socket: Duplex, head: Buffer): boolean {
    const { id, key, project, pages, noteFeed } = this.#service;
    const [path = '', search] = (request.url ?? '').split(/\?(.*)/s);
    const query = new URLSearchParams(search);
    if (!this.#sockets || !path.endsWith(`${PREFIX}link`) || query.get('id') !== id) return false;
    try {
      checkCaller(request, project.options, query.get('key') === key);
      checkLocal(request, project.options);
    } catch {
      refuse(socket);
      return true;
    }
    // After an upgrade that came as a request, the HTTP parser still listens.
    socket.removeAllListeners('data');
    this.#sockets.handleUpgrade(request, socket, head, (page) => {
      pages.connect(page);
      noteFeed.welcome(page);
    });
    return true;
  }

  release(): void {
    this.#service.pages.drop();
  }

  close(): void {
    for (const takers of this.#joined) takers?.delete(this);
    this.release();
  }
}

function refuse(socket: Duplex): void {
  const destroy = () => socket.destroy();
  socket.on('error', destroy);
  socket.end('HTTP/1.1 403 Forbidden\r\nconnection: close\r\ncontent-length: 0\r\n\r\n', destroy);
}
