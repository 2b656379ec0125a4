// The overlay's arrival on each host but plain Vite, under the strictest policy that the host runs with.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from '@jest/globals';
import { installApp, installFolders } from '../support/app.ts';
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
import { replaceIn, writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { currentMatrixRow } from '../support/matrix.ts';
import { onPortOf, startServer, type Server } from '../support/server.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually } from '../support/wait.ts';
import { appNamed } from './conformance/apps.ts';
import { BUNDLER_PACKAGES } from './conformance/rows/webpack.ts';

const open = useTabs(useBrowser());
const servers: Server[] = [];
afterEach(() => Promise.all(servers.splice(0).map(({ stop }) => stop())));

async function start(...details: Parameters<typeof startServer>): Promise<Server> {
  servers.push(await startServer(...details));
  return servers.at(-1)!;
}

const slowTest = (name: string, run: () => Promise<void>) => test(name, run, INSTALL_TIMEOUT);
const policyTag = (policy: string) =>
  `<meta http-equiv="content-security-policy" content="${policy}">`;

const BUNDLED = {
  'main.js': `${FIRST_LINE}document.body.append('Hello');`,
  'public/index.html': `<!doctype html>${policyTag(`${NONCE}; ${TRUSTED_TYPES}`)}
<link rel="icon" href="data:,"><body><script nonce="abc" src="/main.js"></script>`,
};

/** As in a browser that lacks something that the overlay needs. */
async function expectAppOutlivesOverlay({ origin, output }: Server): Promise<void> {
  const { page, problems } = await open(origin, (page) =>
    page.addInitScript('delete globalThis.CSSStyleSheet; delete globalThis.AbortController'),
  );
  expect(await page.textContent('body')).toContain('Hello');
  await eventually(async () => expect(output()).toMatch(/The overlay failed.*is not defined/));
  expect(problems()).toEqual([]);
}

describe.each(['webpack', 'rspack'])('%s arrival', (host) => {
  const command = [host, 'serve', '--host', '{host}', '--port', '{port}'];

  async function install(devServer: object): Promise<string> {
    const dir = await installFolders(`arrival-${host}`, [BUNDLER_PACKAGES]);
    const config = { mode: 'development', entry: './main.js', devtool: false, devServer };
    writeFiles(dir, {
      ...BUNDLED,
      [`${host}.config.mjs`]: `import locstamp from 'locstamp/${host}';
export default { ...${JSON.stringify(config)}, plugins: [locstamp()] };`,
    });
    return dir;
  }

  slowTest('under a nonce and Trusted Types, also after a restart', async () => {
    const dir = await install({});
    const { origin, stop } = await start(command, dir);
    const tab = await open(origin);
    await expectArrival(tab, origin);
    await stop();
    const again = await start(onPortOf(origin, command), dir);
    await expectLinked(tab, origin);
    expect(tab.problems().filter((text) => /locstamp|load resource/.test(text))).toEqual([]);
    await expectAppOutlivesOverlay(again);
  });

  slowTest('over HTTP/2', async () => {
    // The dev server of Rspack 1 crashes on its first HTTP/2 request, also without locstamp.
    const hasHttp2 = host === 'rspack' && currentMatrixRow()?.name !== 'rspack-1';
    const dir = await install({
      server: { type: hasHttp2 ? 'http2' : 'https', options: await certificate() },
    });
    const { origin } = await start(command, dir, {}, true);
    await expectArrival(await open(origin), origin);
  });
});

slowTest('esbuild arrival under a nonce and Trusted Types', async () => {
  const dir = await installFolders('arrival-esbuild', [BUNDLER_PACKAGES]);
  writeFiles(dir, {
    ...BUNDLED,
    'serve.mjs': `import { context } from 'esbuild'; import locstamp from 'locstamp/esbuild';
const options = { entryPoints: ['main.js'], outdir: 'public', bundle: true, plugins: [locstamp()] };
await (await context(options)).serve({ host: process.argv[2], port: +process.argv[3], servedir: 'public' });`,
  });
  const server = await start(['node', 'serve.mjs', '{host}', '{port}'], dir);
  await expectArrival(await open(server.origin));
  await expectAppOutlivesOverlay(server);
});

describe.each(['next-turbopack', 'next-webpack'])('%s arrival', (name) => {
  slowTest(
    "under strict-dynamic and NODE_ENV=test, ahead of the user's instrumentation",
    async () => {
      const { app, dir, cwd } = await installApp(appNamed(name));
      // Next's development code needs `eval`.
      const policy = JSON.stringify(`${STRICT_DYNAMIC} 'unsafe-eval'`);
      writeFiles(dir, {
        'web/instrumentation-client.js': `${FIRST_LINE}export const onRouterTransitionStart = (url) => (globalThis.wentTo = url);`,
        'web/middleware.js': `import { NextResponse } from 'next/server';
const headers = new Headers({ 'content-security-policy': ${policy} });
export const middleware = (request) =>
  NextResponse.next({ headers, request: { headers: new Headers([...request.headers, ...headers]) } });`,
        'web/pages/_document.jsx': `import { Head, Html, Main, NextScript } from 'next/document';
export default () => <Html><Head nonce="abc"><link rel="icon" href="data:," /></Head><body><Main /><NextScript nonce="abc" /></body></Html>;`,
      });
      const { origin, stop } = await start(app.dev, cwd, { NODE_ENV: 'test' });
      const base = `${origin}/base`;
      const tab = await open(origin + app.url);
      await expectArrival(tab, base);
      await tab.page.evaluate("next.router.push('/other-slug')");
      await eventually(async () => expect(await tab.page.evaluate('wentTo')).toMatch(/other-slug/));
      await tab.page.goto(`${base}/legacy/1`, { timeout: 120_000 });
      await expectArrival(tab, base);
      await stop();
      await start(onPortOf(origin, app.dev), cwd);
      await expectLinked(tab, base);
    },
  );
});

describe('angular-ngmodule arrival', () => {
  for (const [policy, attribute] of [
    ["script-src 'self'", ''],
    [STRICT_DYNAMIC, 'ngCspNonce="abc"'],
  ] as const) {
    slowTest(`under ${policy}`, async () => {
      const { app, dir, cwd } = await installApp(appNamed('angular-ngmodule'));
      const headers = JSON.stringify({ 'content-security-policy': `${policy}; ${TRUSTED_TYPES}` });
      replaceIn(join(dir, 'angular.json'), '"buildTarget"', `"headers": ${headers}, $&`);
      replaceIn(join(dir, 'src/index.html'), '<app-root', `$& ${attribute} `);
      const main = readFileSync(join(dir, 'src/main.ts'), 'utf8');
      writeFiles(dir, { 'src/main.ts': `// @ts-nocheck\n${FIRST_LINE}${main}` });
      const { origin, output } = await start(app.dev, cwd);
      const tab = await open(origin);
      // Angular gives Vite's client no nonce.
      const problems = () => tab.problems().filter((text) => !text.includes('@vite/client'));
      await expectArrival({ ...tab, problems }, origin);
      expect(await tab.page.locator('script[src*=locstamp]').count()).toBe(0);
      expect(output()).not.toMatch(/error/i);
    });
  }
});

test.each([
  ['sveltekit', { 'src/hooks.client.js': FIRST_LINE }],
  [
    'nuxt',
    { 'app/plugins/first.client.js': `${FIRST_LINE}export default defineNuxtPlugin(() => {});` },
  ],
  [
    'astro',
    {
      'src/pages/index.astro': `<html><head><link rel="icon" href="data:," /></head><script>${FIRST_LINE}</script></html>`,
    },
  ],
])(
  '%s arrival',
  async (name, files) => {
    const { app, dir, cwd } = await installApp(appNamed(name));
    writeFiles(dir, files);
    const { origin } = await start(app.dev, cwd);
    await expectArrival(await open(origin + app.url), origin);
  },
  INSTALL_TIMEOUT,
);
