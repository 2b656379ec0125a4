import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { NoteStore, statusOf } from '../../dev-server/agents/notes.ts';
import { register } from '../../dev-server/agents/registry.ts';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { connectAgent } from '../support/mcp.ts';
import { addLocstamp } from '../support/tarball.ts';
import { eventually } from '../support/wait.ts';

const installed = emptyProject('mcp-cancel');
const endings: (() => unknown)[] = [];
beforeAll(() => addLocstamp(installed), INSTALL_TIMEOUT);
afterEach(() => Promise.all(endings.splice(0).map((end) => end())).then(() => {}));

async function desk(...flags: string[]) {
  const folder = emptyProject('notes');
  const store = new NoteStore(folder);
  const { id } = store.create({ text: 'Note', app: '.', loc: null, context: null });
  const agent = await connectAgent(installed, folder, flags);
  endings.push(() => agent.client.close());

  /** Gives a function that cancels the call, and waits until the server has heard that. */
  function begin(name: string, input = {}) {
    const controller = new AbortController();
    const call = agent.client.callTool({ name, arguments: input }, { signal: controller.signal });
    const outcome = call.then(
      () => 'answered',
      () => 'cancelled',
    );
    return async () => {
      controller.abort();
      expect(await outcome).toBe('cancelled');
      await agent.client.listPrompts();
    };
  }

  /** Holds the note's lock as another process would. Gives a function that frees it. */
  async function lock() {
    const path = join(folder, `.locstamp/notes/.${id}.json.lock`);
    await eventually(async () => mkdirSync(path));
    writeFiles(path, { [`${process.pid}.${Date.now()}.test`]: '' });
    return () => rmSync(path, { recursive: true });
  }

  /** Lets the server answer the next call, and keeps that answer from the client. */
  function loseNextResult() {
    const transport = agent.client.transport!;
    const deliver = transport.onmessage;
    return new Promise<void>((resolve) => {
      transport.onmessage = () => ((transport.onmessage = deliver), resolve());
    });
  }

  const status = () => statusOf(store.get(id));
  const becomes = (wanted: string) => eventually(async () => expect(status()).toBe(wanted), 10_000);
  return { ...agent, folder, store, id, begin, lock, loseNextResult, status, becomes };
}

test('a claim that is cancelled at once, or while it waits for the lock, is not made', async () => {
  const { id, use, begin, lock, status, becomes } = await desk();
  await begin('claim_note')();
  await becomes('open');
  const unlock = await lock();
  const cancel = begin('claim_note', { id });
  await use('status');
  await cancel();
  unlock();
  await sleep(300);
  expect(status()).toBe('open');
});

test('a cancelled wait claims no later note', async () => {
  const { store, use, begin } = await desk();
  await use('claim_note');
  const cancel = begin('wait_for_note');
  await use('status');
  await cancel();
  const { id } = store.create({ text: 'Later', app: '.', loc: null, context: null });
  await sleep(600);
  expect(store.get(id).claim).toBeUndefined();
});

test('a wait ends on time though its note is locked, and its time running out ends no claim', async () => {
  const { id, use, lock, status } = await desk();
  const unlock = await lock();
  expect(await use('wait_for_note', { seconds: 1 })).toEqual({ note: null });
  unlock();
  expect((await use('wait_for_note', { seconds: 1 })).note.id).toBe(id);
  await sleep(1200);
  expect(status()).toBe('claimed');
});

test.each(['claim_note', 'wait_for_note'])(
  'a cancel that crosses the result of %s takes the claim back, for good',
  async (tool) => {
    const { id, store, use, begin, loseNextResult, becomes } = await desk('--claim-seconds', '2');
    const lost = loseNextResult();
    const cancel = begin(tool);
    await lost;
    expect(store.get(id).claim).toBeDefined();
    await cancel();
    await becomes('open');
    await sleep(1000);
    expect(store.get(id).claim).toBeUndefined();
    expect((await use('claim_note')).note.id).toBe(id);
  },
);

test('cancelling a second claim leaves the first', async () => {
  const { id, use, begin, loseNextResult, status } = await desk();
  await use('claim_note');
  const lost = loseNextResult();
  const cancel = begin('claim_note', { id });
  await lost;
  await cancel();
  expect(status()).toBe('claimed');
});

test.each(['answer_note', 'release_note'])(
  'a cancelled %s leaves the note claimed, and the claim renewed',
  async (tool) => {
    const { id, store, use, begin, lock, status } = await desk('--claim-seconds', '3');
    await use('claim_note');
    const unlock = await lock();
    const cancel = begin(tool, { id, answer: 'Done' });
    await use('status');
    await cancel();
    const { expiresAt } = store.get(id).claim!;
    unlock();
    await eventually(async () => expect(store.get(id).claim?.expiresAt).not.toBe(expiresAt));
    expect(status()).toBe('claimed');
  },
);

test('a renewal that waited for the lock does not claim a released note again', async () => {
  const { id, store } = await desk();
  await store.claim(id, 'me', 60);
  await store.release(id, 'me');
  expect(statusOf(await store.review(id, 'me', 60, () => true))).toBe('open');
});

test.each(['closes its end', 'SIGINT', 'SIGTERM'])(
  'a client that leaves (%s) frees its notes',
  async (way) => {
    const { client, pid, use, becomes } = await desk();
    expect((await use('claim_note')).note.status).toBe('claimed');
    if (way.startsWith('SIG')) process.kill(pid, way);
    else await client.close();
    await becomes('open');
  },
);

test.each([
  ['errors', 'errors', {}],
  ['inspect', 'inspect', { file: 'a.tsx', line: 1 }],
  ['dependents', 'dependents', { file: 'a.tsx' }],
])('cancelling %s ends its request to a dev server that hangs', async (tool, route, input) => {
  const { folder, begin } = await desk();
  const id = `hanging-${process.pid}`;
  const server = createServer((request, response) => {
    if (request.url!.includes(route)) server.emit('hangs', response);
    else response.end(JSON.stringify({ id, pages: 1 }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const places = { root: folder, workspace: folder };
  endings.push(
    register({ version: 1, id, pid: process.pid, url, host: 'vite', startedAt: 0, ...places }),
    () => server.close().closeAllConnections(),
  );
  const cancel = begin(tool, input);
  const [response] = (await once(server, 'hangs')) as [ServerResponse];
  await cancel();
  await eventually(async () => expect(response.closed).toBe(true), 10_000);
});

test('the server listens during a long scan, and a cancelled one spoils nothing', async () => {
  const { folder, client, use, begin } = await desk();
  const text = `export const A = () => <ul>${'<li>a</li>'.repeat(50)}</ul>;`;
  writeFiles(folder, Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`${n}.jsx`, text])));
  const cancel = begin('search', { tag: 'ul' });
  await client.listPrompts();
  await client.listPrompts();
  await cancel();
  const { total, tags } = await use('search', { tag: 'ul' });
  expect(total).toBe(300);
  const { results } = await use('resolve', { locs: [tags[0].id] });
  expect(results).toMatchObject([{ tag: 'ul', loc: { file: tags[0].file } }]);
});
