// The MCP server on one Vite app in a monorepo. The conformance suite has the round trips on every host.

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { BrowserContext, Page } from 'playwright-core';
import { closePage } from '../support/close-page.ts';
import { commandIn } from '../support/command.ts';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { connectAgent, type Agent } from '../support/mcp.ts';
import { pin } from '../support/overlay-page.ts';
import { checkout } from '../support/paths.ts';
import { call } from '../support/routes.ts';
import { startServer, type Server } from '../support/server.ts';
import { addLocstamp } from '../support/tarball.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually, letWatchersSettle } from '../support/wait.ts';

const LOGIN = `import { useState } from 'react';
export function Login({ user }) {
  const [typed, setTyped] = useState('');
  return (
    <form title={user.mail} style={{ color: 'red', width: 200 }}>
      Sign in
      <input type="password" value={typed} onChange={(event) => setTyped(event.target.value)} />
      {false && <hr />}
    </form>
  );
}`;

const GRID = `import { createRoot } from 'react-dom/client';
const Cell = () => <b>x</b>;
const Deep = ({ depth }) => (depth ? <Deep depth={depth - 1} /> : <p>${'Long '.repeat(60)}tail</p>);
const Grid = () => <main>
  {Array.from({ length: 1200 }, (_, key) => <Cell key={key} />)}
  <Cell />
  <Deep depth={18} />
</main>;
createRoot(document.querySelector('#app')).render(<Grid />);`;

const FILES = {
  'package.json': '{ "workspaces": ["apps/*"], "type": "module" }',
  'apps/admin/src/Admin.svelte': '<h1>Admin</h1>',
  'apps/web/index.html':
    '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.jsx"></script>',
  'apps/web/vite.config.js':
    "import react from '@vitejs/plugin-react'; import locstamp from 'locstamp/vite'; export default { plugins: [react(), locstamp()] };",
  'apps/web/src/Login.jsx': LOGIN,
  'apps/web/grid.html':
    '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/grid.jsx"></script>',
  'apps/web/src/grid.jsx': GRID,
  'apps/web/src/main.jsx': `import { createRoot } from 'react-dom/client'; import { Login } from './Login.jsx';
const user = { mail: 'a@example.com', apiKey: 'abc', name: 'A' }; user.self = user;
createRoot(document.querySelector('#app')).render(<Login user={user} />);`,
};

const browser = useBrowser();
const top = emptyProject('mcp');
const web = join(top, 'apps/web');
const servers: Server[] = [];
let agent: Agent;
let page: Page;

async function serve(command: string[], cwd: string): Promise<Server> {
  servers.push(await startServer(command, cwd));
  return servers.at(-1)!;
}
const startVite = () =>
  serve([join(checkout, 'node_modules/.bin/vite'), '--host', '{host}', '--port', '{port}'], web);
const inspect = (line: number, file = 'src/Login.jsx') => agent.use('inspect', { file, line });

beforeAll(async () => {
  writeFiles(top, FILES);
  await addLocstamp(top);
  for (const name of ['react', 'react-dom', '@vitejs'])
    symlinkSync(join(checkout, 'node_modules', name), join(top, 'node_modules', name), 'junction');
  agent = await connectAgent(top);
}, INSTALL_TIMEOUT);
afterAll(() => Promise.all([agent?.client.close(), ...servers.map(({ stop }) => stop())]));

test('every tool is described and typed, and one prompt works through the notes', async () => {
  const { tools } = await agent.client.listTools();
  const names =
    'status resolve search inspect dependents errors list_notes get_note claim_note wait_for_note answer_note release_note';
  expect(
    tools.filter((tool) => tool.description && tool.outputSchema).map(({ name }) => name),
  ).toEqual(names.split(' '));
  expect(JSON.stringify(await agent.client.getPrompt({ name: 'work_through_notes' }))).toMatch(
    /claim_note.*answer_note/,
  );
});

describe('with no dev server', () => {
  test('search and resolve read the source', async () => {
    const found = await agent.use('search', {
      component: 'login',
      limit: 1,
      offset: 1,
      app: 'apps/web',
    });
    expect(found).toMatchObject({
      total: 3,
      tags: [{ name: 'input', file: 'src/Login.jsx', line: 7 }],
      components: [],
      totalComponents: 1,
    });
    expect((await agent.use('search', { text: 'admin', tag: 'H1' })).tags).toMatchObject([
      { file: 'apps/admin/src/Admin.svelte' },
    ]);
    const { results } = await agent.use('resolve', {
      locs: [found.tags[0].id, 'src/Login.jsx:5:5', '../../../a.jsx:1:1'],
      app: 'apps/web',
    });
    expect(results).toMatchObject([
      { tag: 'input', component: 'Login' },
      { snippet: expect.stringContaining('<form') },
      { error: expect.stringMatching(/^FORBIDDEN/) },
    ]);
  });

  test('search finds words at the end of a long text', async () => {
    expect(await agent.use('search', { text: 'long tail' })).toMatchObject({
      tags: [{ name: 'p', line: 3 }],
      totalUnreadable: 0,
    });
  });

  test('inspect says that the server is missing', async () => {
    expect((await inspect(5)).error).toMatch(/^NO_SERVER/);
  });
});

describe('with a dev server in an app folder', () => {
  let vite: Server;
  beforeAll(async () => {
    vite = await startVite();
  }, INSTALL_TIMEOUT);

  test('inspect says that the page is missing', async () => {
    expect((await agent.use('status')).servers).toMatchObject([
      { app: 'apps/web', host: 'Vite', pageOpen: false },
    ]);
    expect((await inspect(5)).error).toMatch(/^NO_PAGE/);
  });

  test('inspect gives the live element, redacted and marked as data', async () => {
    page = await (await browser().newContext()).newPage();
    await page.goto(`${vite.origin}/?token=abc`);
    await page.fill('input', 'open sesame');
    await eventually(async () =>
      expect((await agent.use('status')).servers[0].pageOpen).toBe(true),
    );
    const { notice, pageData } = await inspect(6, 'apps/web/src/Login.jsx');
    expect(notice).toMatch(/data/);
    const props = {
      user: { mail: '[redacted]', apiKey: '[redacted]', name: 'A', self: '[circular]' },
    };
    expect(pageData).toMatchObject({
      url: `${vite.origin}/?token=[redacted]`,
      total: 1,
      elements: [
        {
          tag: 'form',
          exact: true,
          text: 'Sign in',
          words: {
            text: 'Sign in',
            loc: { file: 'src/Login.jsx', line: 6, column: 7 },
            candidates: [{ kind: 'text', value: 'Sign in' }],
          },
          attributes: { title: '[redacted]' },
          box: { width: 200 },
          styles: { color: 'rgb(255, 0, 0)' },
          chain: [
            {
              name: 'Login',
              site: { file: 'src/main.jsx', line: 3 },
              props,
              state: ['[redacted]'],
            },
          ],
        },
      ],
    });
    expect((await inspect(7)).pageData.elements[0].attributes.value).toBe('[redacted]');
  });

  test("a component's tag gives its elements, and a line that isn't rendered none", async () => {
    expect((await inspect(3, 'src/main.jsx')).pageData.elements).toMatchObject([{ tag: 'form' }]);
    expect((await inspect(8)).pageData.total).toBe(0);
    expect((await inspect(1)).error).toMatch(/in no tag/);
  });

  test('inspect searches all of a large page, and says what it leaves out', async () => {
    const tab = await page.context().newPage();
    await tab.goto(`${vite.origin}/grid.html`);
    const onLine = async (line: number) => (await inspect(line, 'src/grid.jsx')).pageData;
    try {
      await eventually(async () => expect((await onLine(4)).total).toBe(1));
      expect(await onLine(6)).toEqual({ url: tab.url(), total: 1, elements: [expect.anything()] });
      const asked: string[] = [];
      tab.on('request', (request) => asked.push(new URL(request.url()).pathname));
      const cells = await onLine(5);
      expect(cells.total).toBe(1200);
      expect(cells.elements.map(({ words }: any) => words.loc.line)).toEqual([2, 2, 2, 2, 2]);
      expect(asked.filter((path) => path.endsWith('/texts'))).toHaveLength(1);
      const [{ chain, totalLinks }] = (await onLine(7)).elements;
      expect([chain.length, totalLinks]).toEqual([12, 20]);

      // A clock that leaps makes the page run out of time.
      await tab.evaluate('{ let now = 0; performance.now = () => (now += 60_000); 0 }');
      expect(await onLine(6)).toMatchObject({
        total: 0,
        incomplete: expect.stringMatching(/cut short after 500 of \d+/),
      });
    } finally {
      await closePage(tab);
    }
  });

  /** Opens the app, and waits until it is linked. `send` stands in for its sockets' method. */
  async function openTab(context: BrowserContext, send?: string): Promise<Page> {
    const tab = await context.newPage();
    await tab.goto(vite.origin);
    await tab.waitForSelector('form');
    const tabs = browser()
      .contexts()
      .flatMap((each) => each.pages());
    await eventually(async () =>
      expect((await call(`${vite.origin}/__locstamp/status`)).body.pages).toBe(tabs.length),
    );
    if (send)
      await tab.evaluate(
        `{ const { send } = WebSocket.prototype; WebSocket.prototype.send = ${send}; 0 }`,
      );
    return tab;
  }

  test.each([
    ['another tab', async () => page.context()],
    ['another browser', () => browser().newContext()],
  ])('%s that shows the line is heard, though it answers last', async (_, context) => {
    const slow = await openTab(
      await context(),
      'function (data) { setTimeout(() => send.call(this, data), 1500) }',
    );
    await slow.evaluate(
      "document.body.insertAdjacentHTML('beforeend', '<hr data-loc=src/Login.jsx:8:17>')",
    );
    const { pageData } = await inspect(8).finally(() => closePage(slow));
    if (slow.context() !== page.context()) await slow.context().close();
    expect(pageData.elements).toMatchObject([{ tag: 'hr' }]);
  });

  test("a tab that never answers leaves the other's answer standing", async () => {
    const silent = await openTab(page.context(), '() => {}');
    expect((await inspect(8).finally(() => closePage(silent))).pageData).toMatchObject({
      total: 0,
      incomplete: expect.stringContaining('did not answer'),
    });
  });

  test('more tabs than a browser has connections all load, and the one that shows the line answers', async () => {
    const tabs = [];
    for (let count = 0; count < 7; count++) tabs.push(await openTab(page.context()));
    for (const tab of [page, ...tabs.slice(0, -1)])
      await tab.evaluate("document.querySelector('form').remove()");
    expect((await inspect(5)).pageData.total).toBe(1);
    await Promise.all([page, ...tabs.slice(0, -1)].map(closePage));
    page = tabs.at(-1)!;
    await eventually(async () => expect((await inspect(5)).pageData?.total).toBe(1));
  });

  test('a note shows its status and answer live', async () => {
    const waiting = agent.use('wait_for_note');
    const panel = await pin(page, 'input');
    await panel.getByRole('textbox', { name: 'Note for an agent' }).fill('Make it <b>wider</b>');
    await panel.getByRole('button', { name: 'Add note' }).click();
    const { note } = await waiting;
    expect(note).toMatchObject({
      text: 'Make it <b>wider</b>',
      root: web,
      loc: { line: 7 },
      exact: true,
      pageData: { element: { chain: [{ name: 'Login' }] } },
    });
    await panel.getByText('An agent is on it').waitFor();
    await agent.use('answer_note', { id: note.id, answer: 'It is <i>wide</i> now.' });
    await panel.getByText('It is <i>wide</i> now.').waitFor();
  });

  test.each(['notes', 'note', 'inspect'])(
    '%s is only for our own pages on this machine',
    async (route) => {
      const body = route === 'notes' ? undefined : {};
      for (const headers of [
        { origin: 'http://localhost:1' },
        { 'x-forwarded-for': '127.0.0.1' },
      ]) {
        expect(
          (await call(`${vite.origin}/__locstamp/${route}`, body, headers as any)).status,
        ).toBe(403);
      }
    },
  );

  test('dependents and errors, also with no page to ask for the broken file', async () => {
    expect(await agent.use('dependents', { file: 'src/Login.jsx' })).toMatchObject({
      loaded: true,
      dependents: ['src/main.jsx'],
    });
    await closePage(page);
    writeFiles(web, { 'src/Login.jsx': LOGIN.replace("useState('')", "useState(''))") });
    await eventually(async () =>
      expect((await agent.use('errors')).errors).toMatchObject([
        { file: 'src/Login.jsx', line: 3, column: expect.any(Number) },
      ]),
    );
    await letWatchersSettle();
    writeFiles(web, { 'src/Login.jsx': LOGIN });
    await eventually(async () =>
      expect((await call(`${vite.origin}/__locstamp/errors`)).body).toEqual({
        total: 0,
        errors: [],
      }),
    );
  });

  test('a server that answers late is called busy, and is waited for', async () => {
    const [{ pid }] = (await agent.use('status')).servers;
    process.kill(pid, 'SIGSTOP');
    const answer = agent.use('errors');
    const { servers } = await agent.use('status').finally(() => process.kill(pid, 'SIGCONT'));
    expect(servers).toMatchObject([{ pid, busy: true }]);
    expect(await answer).toEqual({ total: 0, errors: [] });
    expect((await agent.use('status')).servers).toMatchObject([{ pid, busy: false }]);
  });

  test('several servers are told apart, and a killed one is forgotten', async () => {
    await serve([...commandIn(top), 'serve', '--port', '{port}'], join(top, 'apps/admin'));
    expect((await agent.use('errors')).error).toMatch(/Several apps.*apps\/admin, apps\/web/);
    expect((await agent.use('errors', { app: 'apps/admin' })).error).toMatch(/not on this host/);
    expect((await inspect(1, 'src/Admin.svelte')).error).toMatch(/^NO_PAGE/);

    await vite.stop();
    expect((await agent.use('errors', { app: 'apps/web' })).error).toMatch(/^NO_SERVER/);
    await startVite();
    expect(await agent.use('errors', { app: 'apps/web' })).toEqual({ total: 0, errors: [] });
  });
});
