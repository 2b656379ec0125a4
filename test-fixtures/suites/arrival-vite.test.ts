// How the overlay and its link get into Vite's pages, whatever the page's policy and the server's mode.

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import {
  certificate,
  expectArrival,
  expectLinked,
  FIRST_LINE,
  NONCE,
  STRICT_DYNAMIC,
  TRUSTED_TYPES,
  useTabs,
} from '../support/arrival.ts';
import { launchBrowser } from '../support/browser.ts';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { checkout } from '../support/paths.ts';
import { installWithPnpm } from '../support/pnpm.ts';
import { call, useServers } from '../support/routes.ts';
import type { Env } from '../support/run.ts';
import { onPortOf, startServer, type Server } from '../support/server.ts';
import { addLocstamp } from '../support/tarball.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually } from '../support/wait.ts';

const [open, serve] = [useTabs(useBrowser()), useServers()];
const project = emptyProject('arrival-vite');
const VITE = ['vite', '--host', '{host}', '--port', '{port}', '--strictPort'];
const HEAD = '<!doctype html><head><link rel="icon" href="data:,"></head>';

const FILES = {
  'package.json': '{ "type": "module" }',
  'index.html': `${HEAD}<body><script type="module" src="/main.jsx"></script></body>`,
  'main.jsx': `import './first.js'; import './main.css';
const h = (name, props, text) => {
  const element = document.body.appendChild(document.createElement(name));
  element.setAttribute('data-loc', props?.['data-loc']);
  element.append(text);
};
<p>Hello</p>;
if (location.search === '?workers') {
  const hear = ({ data }) => (globalThis.heard = [...(globalThis.heard ?? []), data].sort());
  new Worker(new URL('./worker.js', import.meta.url)).onmessage = hear;
  new Worker(new URL('./module-worker.js', import.meta.url), { type: 'module' }).onmessage = hear;
}`,
  'first.js': FIRST_LINE,
  'main.css': 'p { color: teal }',
  'worker.js': 'postMessage(`classic ${GREETING}`);',
  'module-worker.js': 'import.meta.hot.accept(); postMessage(`module ${GREETING}`);',
  'server.js': `import { createServer } from 'node:http'; import * as vite from 'vite';
const server = createServer((request, response) => middlewares(request, response));
const { middlewares } = await vite.createServer({ server: { middlewareMode: true, ws: { server } } });
server.listen(process.argv[3], process.argv[2]);`,
};

let server: Server | undefined;

beforeAll(async () => {
  writeFiles(project, FILES);
  await addLocstamp(project);
  symlinkSync(join(checkout, 'node_modules/vite'), join(project, 'node_modules/vite'));
  symlinkSync('../vite/bin/vite.js', join(project, 'node_modules/.bin/vite'));
}, INSTALL_TIMEOUT);
afterEach(() => server?.stop());

function configure(config: object, options = {}): void {
  const oxc = { jsx: { runtime: 'classic', pragma: 'h', development: false } };
  const all = JSON.stringify({
    oxc,
    optimizeDeps: { noDiscovery: true },
    worker: { format: 'es' },
    define: { GREETING: '"hello"' },
    ...config,
  });
  writeFiles(project, {
    'vite.config.js': `import locstamp from 'locstamp/vite';
export default { ...${all}, plugins: [locstamp(${JSON.stringify(options)})] };`,
  });
}

async function start(config: any = {}, { command = VITE, options = {}, env = {} as Env } = {}) {
  configure(config, options);
  return (server = await startServer(command, project, env, !!config.server?.https));
}

const withPolicy = (policy: string) => ({
  html: { cspNonce: 'abc' },
  server: { headers: { 'content-security-policy': policy } },
});
const STRICTEST = withPolicy(`${STRICT_DYNAMIC}; ${TRUSTED_TYPES}; trusted-types 'none'`);
const BUNDLED = { experimental: { bundledDev: true } };

test.each<[string, any, string[]?]>([
  ['Trusted Types', withPolicy(TRUSTED_TYPES)],
  ['a nonce', withPolicy(NONCE)],
  ['strict-dynamic, and a base', { ...STRICTEST, base: '/shop/' }],
  ['the mode "test"', {}, [...VITE, '--mode', 'test']],
  ['middleware mode', {}, ['node', 'server.js', '{host}', '{port}']],
  ['bundledDev', { ...BUNDLED, ...STRICTEST, base: '/shop/' }],
])('app and overlay work with %s', async (_, config, command = VITE) => {
  const base = (await start(config, { command })).origin + (config.base ? '/shop' : '');
  const tab = await open(`${base}/`);
  await expectArrival(tab, base);
  expect(await tab.page.getAttribute('p', 'data-loc')).toBe('main.jsx:7:1');
  expect(server!.output()).not.toMatch(/\[locstamp]|error|warn/i);
});

test.each(['npm:rolldown-vite@7.3.1', '5.4.21'])(
  'they work on Vite %s under pnpm',
  async (vite) => {
    const dir = emptyProject('arrival-pnpm');
    const devDependencies = { vite, locstamp: 'file:locstamp.tgz' };
    writeFiles(dir, {
      'package.json': JSON.stringify({ type: 'module', devDependencies }),
      'index.html': `${HEAD}<script type="module" src="/main.js"></script>`,
      'main.js': FIRST_LINE,
      // Vite 5's own dependency has an install script, at which pnpm would stop.
      'pnpm-workspace.yaml': 'allowBuilds: { esbuild: false }',
      'vite.config.js': `import locstamp from 'locstamp/vite';
export default { ...${JSON.stringify(STRICTEST)}, plugins: [locstamp()] };`,
    });
    await installWithPnpm(dir);
    server = await startServer(VITE, dir);
    await expectArrival(await open(server.origin), server.origin);
  },
  INSTALL_TIMEOUT,
);

test('they work over HTTP/2, where a large body still gets its 413', async () => {
  const { origin } = await start({ server: { https: await certificate() } });
  const tab = await open(origin);
  await expectArrival(tab, origin);
  const protocol = "performance.getEntriesByType('navigation')[0].nextHopProtocol";
  expect(await tab.page.evaluate(protocol)).toBe('h2');
  const large = "fetch('/__locstamp/open', { method: 'POST', body: 'a'.repeat(2e6) })";
  expect(await tab.page.evaluate(`${large}.then(({ status }) => status)`)).toBe(413);
  expect(server!.output()).not.toMatch(/warning/i);
});

test("they work in a back end's page", async () => {
  const backEnd = await serve((_, response) => {
    const script = (path: string) =>
      `<script type="module" nonce="abc" src="${server!.origin}${path}"></script>`;
    response.setHeader('content-security-policy', `${NONCE}; ${TRUSTED_TYPES}`);
    response.setHeader('content-type', 'text/html');
    response.end(`${HEAD}<body>${script('/@vite/client')}${script('/main.jsx')}`);
  });
  const { origin } = await start({}, { options: { allowedOrigins: [backEnd] } });
  await expectArrival(await open(backEnd), origin);
});

test("with bundledDev, the terminal names the tag that a back end's page lacks", async () => {
  const { origin, output } = await start(BUNDLED);
  await call(`${origin}/bundledDevClient.mjs`);
  await eventually(async () => expect(output()).toContain('/__locstamp/client.js"></script>'));
});

test("Vite's client keeps its own code, and workers get their defines", async () => {
  const { origin } = await start();
  const { page, problems } = await open(`${origin}/?workers`);
  await eventually(async () =>
    expect(await page.evaluate('globalThis.heard')).toEqual(['classic hello', 'module hello']),
  );
  expect(problems()).toEqual([]);
  const client: string = (await call(`${origin}/@vite/client`)).body;
  expect(client.split('\n').filter((line) => line.includes('locstamp'))).toEqual([
    expect.stringMatching(/^import "[^"]+";$/),
  ]);
});

test('the mode "test" is off under a test runner', async () => {
  const command = [...VITE, '--mode', 'test'];
  const { origin } = await start({}, { command, env: { JEST_WORKER_ID: '1' } });
  expect((await call(`${origin}/main.jsx`)).body).not.toContain('main.jsx:7:1');
});

test.each([
  ['cannot be fetched', undefined, /Failed to fetch/],
  ['throws', 'throw new Error("No \\u001b[2J\\nluck")', /Error: No {2}\[2J luck/],
  ['throws later', 'setTimeout(() => { throw new Error("Late") })', /Error: Late/],
  ['rejects later', 'Promise.reject(new Error("Unheard"))', /Error: Unheard/],
])('when the overlay %s, the app runs and the terminal hears once', async (_, body, reason) => {
  const { origin, output } = await start();
  for (let count = 0; count < 2; count++) {
    let told: Promise<unknown> | undefined;
    const { page, problems } = await open(origin, (page) => {
      told = page.waitForResponse('**/__locstamp/trouble?*');
      return page.route('**/__locstamp/client.js?*', (route) =>
        body ? route.fulfill({ body, contentType: 'text/javascript' }) : route.abort(),
      );
    });
    await told;
    expect(await page.textContent('p')).toBe('Hello');
    expect(problems().filter((text) => !text.includes('Failed to load resource'))).toEqual([]);
  }
  await eventually(async () =>
    expect(output().match(/\[locstamp].*/g)).toEqual([expect.stringMatching(reason)]),
  );
});

test("the app's own errors still reach it", async () => {
  const { origin } = await start();
  const tab = await open(origin);
  await expectLinked(tab, origin);
  await tab.page.addScriptTag({ content: 'throw new Error("Mine")' });
  await eventually(async () => expect(tab.problems()).toEqual(['uncaught: Mine']));
});

test('twenty tabs load on a host name that is not localhost', async () => {
  const { origin } = await start({ server: { allowedHosts: ['shop.test'] } });
  const browser = await launchBrowser([
    '--host-resolver-rules=MAP shop.test 127.0.0.1',
    '--no-proxy-server',
  ]);
  try {
    const context = await browser.newContext();
    for (let count = 0; count < 20; count++)
      await (await context.newPage()).goto(origin.replace('127.0.0.1', 'shop.test'));
    await expectLinked({ page: context.pages()[0]! }, origin, 20);
  } finally {
    await browser.close();
  }
});

test('after a restart the page is linked again, with no try in between', async () => {
  const { origin, stop } = await start();
  const tab = await open(origin);
  await expectLinked(tab, origin);
  const tries: string[] = [];
  tab.page.on('requestfailed', (request) => tries.push(request.url()));
  await stop();
  await start({}, { command: onPortOf(origin, VITE) });
  await expectLinked(tab, origin);
  expect(tries.filter((url) => url.includes('__locstamp'))).toEqual([]);
});
