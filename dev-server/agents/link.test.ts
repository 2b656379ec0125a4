import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterEach, describe, expect, test } from '@jest/globals';
import { WebSocket, WebSocketServer } from 'ws';
import { call } from '../../test-fixtures/support/routes.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { eventually } from '../../test-fixtures/support/wait.ts';
import { captureWarnings } from '../../test-fixtures/support/warnings.ts';
import { createMiddleware } from '../index.ts';

const root = useScratch()({ 'A.jsx': '<p>Hello</p>' });
const LISTED = 'http://localhost:8000';
let server: Server;
let origin: string;

async function listen(prepare?: (server: Server) => void): Promise<void> {
  const routes = createMiddleware({ root, allowedOrigins: [LISTED] });
  server = createServer((request, response) =>
    routes(request, response, () => response.end('app')),
  );
  prepare?.(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

// This also shows that a page's socket doesn't keep a server from closing.
afterEach(() => new Promise((resolve) => server.close(resolve)));

async function connect(headers: Record<string, string> = { origin }): Promise<WebSocket> {
  const { id } = (await call(`${origin}/__locstamp/link`)).body;
  const socket = new WebSocket(`${origin}/__locstamp/link?id=${id}`, { headers });
  await once(socket, 'open');
  return socket;
}

const inspect = () => call(`${origin}/__locstamp/inspect`, { file: 'A.jsx', line: 1 });
const onQuestion = (socket: WebSocket, act: (id: string) => void) =>
  socket.on('message', (data) => {
    const { type, id } = JSON.parse(String(data));
    if (type === 'inspect') act(id);
  });
const answerWith = (socket: WebSocket, total: number) =>
  onQuestion(socket, (id) => socket.send(JSON.stringify({ id, report: { total, elements: [] } })));

function ownSocketOnly(server: Server): void {
  const own = new WebSocketServer({ noServer: true });
  server.on('upgrade', (request, socket, head) =>
    request.url === '/hot'
      ? own.handleUpgrade(request, socket, head, (ws) => ws.close(4000))
      : socket.destroy(),
  );
}

describe.each([
  ['that takes no upgrades', undefined],
  ['that destroys sockets that are not its own', ownSocketOnly],
])('on a server %s', (_, prepare) => {
  test('a page answers questions, also after nonsense', async () => {
    await listen(prepare);
    const page = answerWith(await connect({ origin: LISTED }), 3);
    for (const text of ['{', 'null', '{"id":1,"report":2}']) page.send(text);
    expect([(await inspect()).body.total, (await inspect()).body.total]).toEqual([3, 3]);
  });

  test('the access rules hold', async () => {
    await listen(prepare);
    for (const headers of [
      { origin: 'http://localhost:1' },
      { origin: 'null' },
      { origin: 'http://other.test', host: 'other.test' },
      { origin, 'x-forwarded-for': '127.0.0.1' },
    ]) {
      await expect(connect(headers as any)).rejects.toThrow('403');
    }
  });

  test('a message over 1 MB ends only its own socket', async () => {
    await listen(prepare);
    const page = await connect();
    page.send('a'.repeat(1024 * 1024 + 1));
    expect((await once(page, 'close'))[0]).toBe(1009);
    await eventually(async () =>
      expect((await call(`${origin}/__locstamp/status`)).body.pages).toBe(0),
    );
  });
});

test("the host's own socket is left to it", async () => {
  await listen(ownSocketOnly);
  await connect();
  expect((await once(new WebSocket(`${origin}/hot`), 'close'))[0]).toBe(4000);
});

test('other upgrades still arrive as requests', async () => {
  await listen();
  await connect();
  expect((await call(origin, 'text', { connection: 'upgrade', upgrade: 'h2c' })).body).toBe('app');
});

test('a caller behind a proxy is told not to try, with no error', async () => {
  await listen();
  const answer = await call(`${origin}/__locstamp/link`, undefined, { via: 'proxy' });
  expect(answer).toMatchObject({ status: 200, body: { allowed: false } });
});

test("a page that leaves in place of an answer leaves the other's standing", async () => {
  await listen();
  const leaving = await connect();
  onQuestion(leaving, () => leaving.close());
  answerWith(await connect(), 0);
  expect((await inspect()).body.total).toBe(0);
});

test('pages cannot flood the terminal', async () => {
  await listen();
  const { warnings } = await captureWarnings(async () => {
    for (let count = 0; count < 20; count++)
      await call(`${origin}/__locstamp/trouble`, { reason: `${count} ${'a'.repeat(5000)}` });
  });
  expect(warnings.map(({ length }) => length < 500)).toEqual(Array(10).fill(true));
});
