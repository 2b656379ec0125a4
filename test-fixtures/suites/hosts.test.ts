// What a person does first on each further host: start it, look at the stamps, Alt+click. CI
// has time only for Rsbuild. Rows of the matrix run the rest, and older versions of Next.

import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { applyChange, installFolders } from '../support/app.ts';
import { expectLinked, expectOverlay, FIRST_LINE, useTabs } from '../support/arrival.ts';
import { writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { findMarks, type Mark } from '../support/marks.ts';
import { currentMatrixRow } from '../support/matrix.ts';
import { run, type Env } from '../support/run.ts';
import { startServer, type Server } from '../support/server.ts';
import { stubEditor, type StubEditor } from '../support/stub-editor.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually } from '../support/wait.ts';
import { NEXT } from './conformance/rows/next.ts';

interface Running {
  dir: string;
  server: Server;
  editor: StubEditor;
}

const LISTEN = '--host {host} --port {port}';

const open = useTabs(useBrowser());
const slowTest = (name: string, check: () => Promise<void>) => test(name, check, INSTALL_TIMEOUT);

async function serving(
  dir: string,
  command: string[],
  check: (running: Running) => Promise<unknown>,
  env: Env = {},
): Promise<void> {
  const editor = stubEditor();
  const server = await startServer(command, dir, { ...env, LAUNCH_EDITOR: editor.command });
  try {
    await check({ dir, server, editor });
  } catch (cause) {
    const printed = server.output().slice(-6000);
    throw new Error(`The check failed. The server printed:\n${printed}`, { cause });
  } finally {
    await server.stop();
  }
}

function expectMarks(page: Page, marks: Mark[]): Promise<void> {
  const read = (elements: Element[]) =>
    elements.map((each) => `${each.getAttribute('data-mark')} ${each.getAttribute('data-loc')}`);
  const wanted = marks.map(({ mark, stamp }) => `${mark} ${stamp}`).sort();
  return eventually(
    async () => expect((await page.$$eval('[data-mark]', read)).sort()).toEqual(wanted),
    60_000,
  );
}

/** Stamps, the link before any input, Alt+click and the overlay, with nothing said of them. */
async function expectWorking(
  { dir, server, editor }: Running,
  url: string,
  { root = '.', without = '' } = {},
): Promise<Page> {
  const marks = findMarks(dir, join(dir, root)).filter(({ mark }) => mark !== without);
  const tab = await open(server.origin + url);
  await expectMarks(tab.page, marks);
  await expectLinked(tab, server.origin + (url.startsWith('/base') ? '/base' : ''));
  const [file, ...position] = await editor.openedBy(() =>
    tab.page.click('[data-mark="title"]', { modifiers: ['Alt', 'Shift'], force: true }),
  );
  expect([relative(join(dir, root), file!), ...position].join(':')).toBe(
    marks.find(({ mark }) => mark === 'title')!.stamp,
  );
  await expectOverlay(tab);
  expect(tab.problems()).toEqual([]);
  expect(server.output()).not.toContain('[locstamp]');
  return tab.page;
}

describe('rsbuild as a host', () => {
  const dev = `rsbuild dev ${LISTEN}`.split(' ');
  const change = (dir: string, from: string | RegExp, to: string) =>
    applyChange(dir, { file: 'rsbuild.config.js', from, to });

  slowTest('works under a base and NODE_ENV=test, and after its config changes', async () => {
    const dir = await installFolders('rsbuild', ['rsbuild']);
    change(dir, 'html:', "server: { base: '/base' }, $&");
    // In this mode Rsbuild leaves the variable to the user, and React needs it.
    change(dir, 'html:', `source: { define: { 'process.env.NODE_ENV': '"development"' } }, $&`);
    const check = async (running: Running) => {
      const page = await expectWorking(running, '/base/');
      change(dir, 'locstamp()', "locstamp({ root: 'src' })");
      await expectMarks(page, findMarks(dir, join(dir, 'src')));
      await expectLinked({ page }, running.server.origin);
    };
    await serving(dir, dev, check, { NODE_ENV: 'test' });
  });

  slowTest('works with locstamp/rspack among the plugins of Rspack', async () => {
    const dir = await installFolders('rsbuild', ['rsbuild']);
    change(dir, 'locstamp/rsbuild', 'locstamp/rspack');
    change(
      dir,
      /(plugins: \[)\s+locstamp\(\),/,
      'tools: { rspack: { plugins: [locstamp()] } }, $1',
    );
    await serving(dir, dev, (running) => expectWorking(running, '/'));
  });

  slowTest('stamps a build in development mode, unless it is for Rstest', async () => {
    const dir = await installFolders('rsbuild', ['rsbuild']);
    const build = async (env: Env) => {
      await run(['rsbuild', 'build', '--mode', 'development'], dir, env);
      return readFileSync(join(dir, 'dist/static/js/index.js'), 'utf8');
    };
    expect(await build({})).toContain('src/Shell.tsx:21:5');
    expect(await build({ RSTEST: 'true' })).not.toContain('data-loc');
  });
});

const WIRED_BY_INIT = [
  { name: 'vue-cli', dev: `vue-cli-service serve ${LISTEN}`, url: '/' },
  { name: 'craco', dev: 'env BROWSER=none HOST={host} PORT={port} craco start', url: '/' },
  {
    name: 'docusaurus',
    dev: `env NO_UPDATE_NOTIFIER=1 docusaurus start --no-open ${LISTEN}`,
    url: '/base/',
  },
  { name: 'vitepress', dev: `vitepress dev docs ${LISTEN}`, url: '/', root: 'docs' },
  {
    name: 'storybook-small',
    dev: `storybook dev ${LISTEN} --ci --disable-telemetry --no-version-updates`,
    url: '/iframe.html?id=banner--plain',
  },
];

function describeMatrixHosts(): void {
  for (const { name, dev, url, root } of WIRED_BY_INIT) {
    slowTest(`${name} as a host works after init`, async () => {
      const dir = await installFolders(name, [name]);
      await run(['locstamp', 'init', '--yes'], dir);
      await serving(dir, dev.split(' '), (running) => expectWorking(running, url, { root }));
    });
  }
  const [major = 16, minor = 5] = currentMatrixRow()!.packages.next?.split('.').map(Number) ?? [];
  const version = major + minor / 10;
  describe('next as a host', () => {
    testNext('webpack', version < 16 ? [] : ['--webpack'], version);
    testNext('Turbopack', ['--turbo'], version);
  });
}

/** Our rule matches what the middleware imports, and under the name `middleware.js` the file itself. */
const aroundTheApp = (middleware: string) => ({
  'lib/name.js': "export const name = 'x-seen';",
  'lib/value.jsx': "export const value = 'yes';\nexport const Unused = () => <b />;",
  [middleware]: `import { NextResponse } from 'next/server';
import { name } from './lib/name.js';
import { value } from './lib/value.jsx';
export const middleware = () => NextResponse.next({ headers: { [name]: value } });`,
  'instrumentation-client.js': FIRST_LINE,
});

function testNext(bundler: string, flags: string[], version: number): void {
  const dev = [...NEXT, 'dev', ...flags, '--hostname', '{host}', '--port', '{port}'];

  if (version < (bundler === 'webpack' ? 14 : 14.2)) {
    return slowTest(`says once what it can't do on ${bundler}, and the app runs`, async () => {
      const dir = await installFolders('next-small', ['next-small']);
      await serving(dir, dev, async ({ server }) => {
        const { page } = await open(`${server.origin}/base/legacy`);
        await eventually(async () => {
          await page.click('button');
          expect(await page.textContent('button')).not.toBe('0');
        });
        if (bundler === 'webpack') {
          const marks = findMarks(dir, dir).filter(({ mark }) => mark !== 'server');
          await expectMarks(page, marks);
        } else expect(await page.locator('[data-loc]').count()).toBe(0);
        expect(server.output().match(/\[locstamp].*/g)).toEqual([
          expect.stringMatching(/Next 1[\d.]+ gets .*no overlay.* to Next 14/),
        ]);
      });
    });
  }

  slowTest(`works on ${bundler}, under both routers and beside a middleware`, async () => {
    const dir = await installFolders('next-small', ['next-small']);
    writeFiles(dir, aroundTheApp('middleware.ts'));
    await serving(dir, dev, async (running) => {
      for (const [url, without] of [
        ['/base', 'legacy'],
        ['/base/legacy', 'server'],
      ] as const) {
        const page = await expectWorking(running, url, { without });
        // Next runs the user's instrumentation from 15.3.
        expect(await page.evaluate('globalThis.gateWasFirst')).toBe(version >= 15.3 || undefined);
        expect((await page.request.get(page.url())).headers()).toHaveProperty('x-seen', 'yes');
        await page.goto('about:blank');
        await expectLinked({ page }, running.server.origin, 0);
      }
    });
  });

  if (bundler === 'webpack') return;
  slowTest("runs a middleware.js, and keeps the user's aliases", async () => {
    const dir = await installFolders('next-small', ['next-small']);
    writeFiles(dir, aroundTheApp('middleware.js'));
    const settings = "{ resolveAlias: { counter: './components/Counter.js' } }";
    const own = version < 16 ? `experimental: { turbo: ${settings} }` : `turbopack: ${settings}`;
    applyChange(dir, { file: 'next.config.mjs', from: 'basePath', to: `${own}, $&` });
    applyChange(dir, { file: 'pages/legacy.jsx', from: '../components/Counter', to: 'counter' });
    await serving(dir, dev, async (running) => {
      const page = await expectWorking(running, '/base/legacy', { without: 'server' });
      expect((await page.request.get(page.url())).headers()).toHaveProperty('x-seen', 'yes');
    });
  });

  slowTest('brings the overlay to Turbopack where it can write no file', async () => {
    const dir = await installFolders('next-small', ['next-small']);
    writeFiles(dir, { 'node_modules/.cache/locstamp': 'A file, where a folder is wanted.' });
    await serving(dir, dev, (running) => expectWorking(running, '/base', { without: 'legacy' }));
  });
}

if (currentMatrixRow()) describeMatrixHosts();
