import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { NoteStore } from '../../dev-server/agents/notes.ts';
import { commandIn } from '../support/command.ts';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { connectAgent, type Agent } from '../support/mcp.ts';
import { checkout } from '../support/paths.ts';
import { call } from '../support/routes.ts';
import { start } from '../support/run.ts';
import { startServer } from '../support/server.ts';
import { addLocstamp } from '../support/tarball.ts';
import { eventually } from '../support/wait.ts';

const installed = emptyProject('mcp');
const agents: Agent[] = [];
beforeAll(() => addLocstamp(installed), INSTALL_TIMEOUT);
afterEach(() => Promise.all(agents.splice(0).map(({ client }) => client.close())).then(() => {}));

function workspaceWith(count: number) {
  const folder = emptyProject('notes');
  const store = new NoteStore(folder);
  const ids = Array.from(
    { length: count },
    (_, n) => store.create({ text: `Note ${n}`, app: '.', loc: null, context: null }).id,
  );
  async function agent(...flags: string[]) {
    const connected = await connectAgent(installed, folder, flags);
    agents.push(connected);
    return connected;
  }
  return { folder, store, ids, agent };
}

test('eight processes racing over 200 notes claim each once', async () => {
  const { ids, agent } = workspaceWith(200);
  const racers = await Promise.all(Array.from({ length: 8 }, () => agent()));
  const won = await Promise.all(
    racers.map(async ({ use }) => {
      const claimed = [];
      for (let note; (note = (await use('claim_note')).note);) claimed.push(note.id);
      return claimed;
    }),
  );
  expect(won.flat().sort()).toEqual(ids.sort());
  expect(won.filter((claimed) => claimed.length > 0).length).toBeGreaterThan(1);
});

test('waiting agents each get one new note, also two that share a client', async () => {
  const { store, agent } = workspaceWith(0);
  const [first, second] = [await agent(), await agent()];
  const waits = [first, first, first, second, second].map(({ use }) => use('wait_for_note'));
  await Promise.all([first.use('status'), second.use('status')]);
  const ids = waits.map(() => store.create({ text: 'New', app: '.', loc: null, context: 1 }).id);
  const notes = (await Promise.all(waits)).map(({ note }) => note);
  expect(notes.map(({ id }) => id).sort()).toEqual(ids.sort());
  expect(notes[0]).toMatchObject({ status: 'claimed', pageData: 1 });
  expect(await first.use('wait_for_note', { seconds: 1 })).toEqual({ note: null });
});

test("a wait takes a note that is open already, and then one whose agent's claim expires", async () => {
  const { store, ids, agent } = workspaceWith(2);
  const { use } = await agent();
  await store.claim(ids[0]!, 'dead', 60);
  expect((await use('wait_for_note')).note.id).toBe(ids[1]);
  await store.claim(ids[0]!, 'dead', 1);
  expect((await use('wait_for_note')).note.id).toBe(ids[0]);
});

test('a wait hears apps whose servers start and restart meanwhile', async () => {
  const { folder, agent } = workspaceWith(0);
  writeFiles(folder, { 'shop/package.json': '{}', 'blog/package.json': '{}' });
  const { use } = await agent();
  const serve = (app: string) =>
    startServer([...commandIn(installed), 'serve', '--port', '{port}'], join(folder, app));
  for (const app of ['shop', 'blog']) {
    const waiting = use('wait_for_note');
    if (app === 'blog') await (await serve(app)).stop();
    const server = await serve(app);
    await call(`${server.origin}/__locstamp/note`, { text: app });
    const { note } = await waiting.finally(() => server.stop());
    expect(note).toMatchObject({ text: app, root: join(folder, app) });
    expect((await use('answer_note', { id: note.id, answer: 'Done' })).note.answer).toBe('Done');
  }
});

test('a note gives all its elements, and is found by the file of any', async () => {
  const { store, agent } = workspaceWith(0);
  const [loc, second] = ['a.tsx', 'b.tsx'].map((file) => ({ file, line: 1, column: 2 }));
  const others = [{ loc: second!, exact: false, context: 2 }];
  store.create({ text: 'Align', app: '.', loc: loc!, exact: true, context: 1, others });
  const { use } = await agent();
  expect((await use('list_notes', { query: 'b.tsx' })).notes).toEqual([
    expect.objectContaining({ loc, others: [{ loc: second, exact: false }] }),
  ]);
  expect((await use('claim_note')).note).toMatchObject({
    loc,
    exact: true,
    pageData: 1,
    others: [{ loc: second, exact: false, pageData: 2 }],
    notice: expect.stringContaining('inside the tag at loc'),
  });
});

test('a note is claimed, released, answered and found again', async () => {
  const {
    ids: [id],
    agent,
  } = workspaceWith(1);
  const [first, second] = [await agent(), await agent()];
  expect((await first.use('claim_note', { id })).note).toMatchObject({
    status: 'claimed',
    text: 'Note 0',
  });
  for (const tool of ['claim_note', 'release_note', 'answer_note'])
    expect((await second.use(tool, { id, answer: 'a' })).error).toMatch(/^CONFLICT/);
  expect((await first.use('release_note', { id })).note.status).toBe('open');
  await second.use('claim_note', { id });
  await second.use('answer_note', { id, answer: 'Made it Blue' });
  expect((await first.use('claim_note', { id })).error).toMatch(/already answered/);
  expect(await first.use('list_notes', { query: 'blue', status: 'answered' })).toMatchObject({
    total: 1,
    notes: [{ id, answer: 'Made it Blue' }],
  });
  expect((await first.use('list_notes', { status: 'open' })).total).toBe(0);
  expect((await first.use('get_note', { id: '../../package' })).error).toMatch(/^NOT_FOUND/);
});

test("a claim lasts while its agent lives, and a dead agent's expires", async () => {
  const {
    ids: [id],
    agent,
  } = workspaceWith(1);
  const [first, second] = [await agent('--claim-seconds', '3'), await agent()];
  await first.use('claim_note', { id });
  await sleep(4000);
  expect((await second.use('claim_note')).note).toBeNull();
  process.kill(first.pid, 'SIGKILL');
  await eventually(async () => expect((await second.use('claim_note')).note?.id).toBe(id));
});

test('a stored note of version 1 opens whole, and damaged or newer files are reported and kept', async () => {
  const { folder, agent } = workspaceWith(0);
  const loc = { file: 'a.tsx', line: 1, column: 2 };
  const stored = {
    version: 1,
    id: 'old',
    createdAt: '2026-01-01T00:00:00.000Z',
    text: 'Old',
    app: 'web',
    loc,
    context: { a: 1 },
    later: 'kept',
  };
  const files = {
    old: JSON.stringify(stored),
    cut: '{"version":',
    odd: '{"version":1,"id":"odd"}',
    next: '{"version":2}',
  };
  const pathOf = (id: string) => `.locstamp/notes/${id}.json`;
  writeFiles(
    folder,
    Object.fromEntries(Object.entries(files).map(([id, text]) => [pathOf(id), text])),
  );
  const { use } = await agent();

  expect((await use('claim_note')).note).toMatchObject({
    text: 'Old',
    loc,
    root: join(folder, 'web'),
    pageData: { a: 1 },
  });
  expect(
    (await use('list_notes')).damaged.map(({ reason }: any) => /damaged|newer/.exec(reason)![0]),
  ).toEqual(['damaged', 'newer', 'damaged']);
  expect((await use('claim_note', { id: 'cut' })).error).toMatch(/damaged/);
  const read = (id: string) => readFileSync(join(folder, pathOf(id)), 'utf8');
  expect([JSON.parse(read('old')), read('cut'), read('next')]).toEqual([
    expect.objectContaining(stored),
    files.cut,
    files.next,
  ]);
});

test('a note on an element whose own tag is not known says so', async () => {
  const { store, agent } = workspaceWith(0);
  const loc = { file: 'a.tsx', line: 1, column: 2 };
  store.create({ text: 'Bolder', app: '.', loc, exact: false, context: null });
  expect((await (await agent()).use('claim_note')).note).toMatchObject({
    exact: false,
    notice: expect.stringContaining('inside the tag at loc'),
  });
});

test('killing a writer loses no saved note', async () => {
  const { folder, store } = workspaceWith(0);
  const writer = `import { NoteStore } from ${JSON.stringify(join(checkout, 'dev-server/agents/notes.ts'))};
    const store = new NoteStore(process.cwd());
    for (;;) {
      const { id } = store.create({ text: 'x'.repeat(200_000), app: '.', loc: null, context: null });
      console.log(id);
      await store.claim(id, 'writer', 60);
    }`;
  const saved: string[] = [];
  for (const delay of [0, 5, 11, 17, 29]) {
    const { child, printed } = start(
      [process.execPath, '--input-type=module', '-e', writer],
      folder,
    );
    await once(child.stdout, 'data');
    await sleep(delay);
    child.kill('SIGKILL');
    await once(child, 'close');
    saved.push(...printed.stdout.split('\n').slice(0, -1));
  }
  const { notes, damaged } = store.list();
  expect([damaged, notes.map(({ id }) => id)]).toEqual([[], expect.arrayContaining(saved)]);
  for (const id of saved) await store.release(id, 'writer');
});
