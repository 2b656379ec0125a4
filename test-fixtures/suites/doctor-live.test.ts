// `doctor` beside real dev servers, with real pages.

import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { installApp, type Project } from '../support/app.ts';
import { closePage } from '../support/close-page.ts';
import { commandIn, runToEnd } from '../support/command.ts';
import { listFiles, writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { call } from '../support/routes.ts';
import type { Env } from '../support/run.ts';
import { startServer, type Server } from '../support/server.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually } from '../support/wait.ts';
import { appNamed } from './conformance/apps.ts';

const browser = useBrowser();
const closers: (() => Promise<void>)[] = [];
afterEach(async () => {
  for (const close of closers.splice(0).reverse()) await close();
});

async function serve(command: string[], cwd: string, env: Env = {}): Promise<Server> {
  const server = await startServer(command, cwd, { LAUNCH_EDITOR: 'true', ...env });
  closers.push(server.stop);
  return server;
}

/** Opens a page, and waits until `routes` has its link. */
async function open(url: string, routes = new URL(url).origin) {
  const page = await browser().newPage();
  closers.push(() => closePage(page));
  await page.goto(url, { timeout: 200_000 });
  await eventually(async () =>
    expect((await call(`${routes}/__locstamp/status`)).body.pages).toBeGreaterThan(0),
  );
  return page;
}

/** This terminal's settings are wrong on purpose: the server's own count. */
const doctor = (project: Project, cwd: string, env: Env = {}) =>
  runToEnd([...commandIn(project.dir), 'doctor'], cwd, '', { LAUNCH_EDITOR: 'not-here', ...env });

const ends = (code: number, output: RegExp) => ({ code, stdout: expect.stringMatching(output) });

describe('Vite', () => {
  const VITE = ['vite', '--host', '{host}', '--port', '{port}'];
  const FILES = {
    'package.json': '{ "type": "module" }',
    'index.html': '<div id="app"></div><script type="module" src="/main.js"></script>',
    'main.js': `import { createRoot } from 'react-dom/client';
import App from './App.jsx';
createRoot(document.querySelector('#app')).render(App());`,
    'App.jsx': `import Item from './Item.jsx';
import Old from './Old.jsx';
export default () => <ul><Item /><Item /><Old /></ul>;`,
    'Item.jsx': 'export default () => <li>New</li>;',
    'Old.jsx': 'export default () => <li>Old</li>;',
    'empty.html': '<p>Written by hand</p>',
  };
  let project: Project;
  let turn = 0;
  beforeAll(async () => {
    project = await installApp(appNamed('vite-react'));
  }, INSTALL_TIMEOUT);

  /** The config gets locstamp in a way that no reading of it can follow. */
  async function start(options: string, files: Record<string, string> = {}, env: Env = {}) {
    const dir = join(project.dir, `app-${turn++}`);
    const config = `const { locstamp } = await import(['locstamp', 'vite'].join('/'));
export default { cacheDir: '../node_modules/.vite', plugins: [locstamp(${options})] };`;
    writeFiles(dir, { ...FILES, 'vite.config.js': config, ...files });
    const { origin } = await serve(VITE, dir, env);
    return { dir, origin, check: (own?: Env) => doctor(project, dir, own) };
  }

  test('tells what was stamped and skipped, what the page shows and which editor runs', async () => {
    const { dir, origin, check } = await start("{ exclude: 'Old.jsx' }");
    expect(await check()).toMatchObject(ends(0, /note +No page has reported the overlay yet/));

    const page = await open(origin);
    await page.waitForSelector('li');
    const { code, stdout } = await check({ NODE_ENV: 'production' });
    expect(stdout).toMatch(/ok +It has stamped 3 files since it started\.\n/);
    expect(stdout).toMatch(/Skipped 1 file \(it matches "exclude"\): Old\.jsx\./);
    expect(stdout).toMatch(/Skipped 1 file \(no tag in it needs a stamp\): main\.js\./);
    expect(stdout).toContain(`${origin}/ has loaded the overlay, and shows 4 stamps from 3 files`);
    expect(stdout).toContain('Files open in true, because LAUNCH_EDITOR names it');
    expect(code).toBe(0);

    await closePage(page);
    writeFiles(dir, { 'Item.jsx': 'export default () => <li>;' });
    await eventually(async () => {
      await call(`${origin}/Item.jsx`);
      expect(await check()).toMatchObject(
        ends(0, /stamped 2 files [^]*Item\.jsx:1:\d+: left unstamped[^]*none is open now/),
      );
    });
  });

  test('is not content with a page that has no stamp', async () => {
    const { origin, check } = await start('');
    await open(`${origin}/empty.html`);
    expect(await check()).toMatchObject(ends(1, /problem .*empty\.html .* no data-loc stamp/));
    await (await open(origin)).waitForSelector('li');
    await eventually(async () =>
      expect(await check()).toMatchObject(ends(0, /note .*empty\.html .* no data-loc stamp/)),
    );
  });

  test.each(['', ", format: 'id'"])(
    "is not content with the HTML page's stamps alone%s",
    async (more) => {
      const { origin, check } = await start(`{ exclude: /jsx$/${more} }`);
      await (await open(origin)).waitForSelector('#app[data-loc] li');
      expect(await check()).toMatchObject(
        ends(1, /problem +The options leave out[^]*problem .* no data-loc stamp from a component/),
      );
    },
  );

  test.each([
    ['{ exclude: /jsx$/ }', /problem +The options leave out every file.*matches "exclude"/],
    ['{ shouldTag: () => false }', /problem +The options leave out every file.*"shouldTag"/],
  ])('is not content with %s, before any page', async (options, output) => {
    expect(await (await start(options)).check()).toMatchObject(ends(1, output));
  });

  test('is not content with a server that compiled files and stamped none', async () => {
    const { origin, check } = await start("{ include: 'Unused.jsx' }", { 'Unused.jsx': '<p />' });
    await call(`${origin}/App.jsx`);
    expect(await check()).toMatchObject(
      ends(1, /problem +It has compiled \d files? and stamped none/),
    );
  });

  test("uses the server's attribute, and counts IDs", async () => {
    const hero = { 'Hero.jsx': '<A data-loc="mine" data-at="hero" />' };
    const { origin, check } = await start("{ attribute: 'data-' + 'at', format: 'id' }", hero);
    await (await open(origin)).waitForSelector('li');
    const result = await check();
    expect(result).toMatchObject(ends(1, /problem +At Hero\.jsx:1:20, the app sets "data-at"/));
    expect(result.stdout).toContain('shows 5 stamps, as IDs');
  });

  test("passes on a page's trouble and the server's missing editor", async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="connect-src http:">`;
    const { origin, check } = await start("{ editor: 'gone' }", {
      'index.html': policy + FILES['index.html'],
    });
    const page = await browser().newPage();
    closers.push(() => closePage(page));
    await page.goto(origin);
    await eventually(async () =>
      expect(await check()).toMatchObject(ends(1, /problem .*its WebSocket did not open/)),
    );
    expect((await check()).stdout).toMatch(/problem +The editor "gone" .*the option "editor"/);
  });

  test('answers only callers on this machine', async () => {
    const { origin } = await start('');
    const url = `${origin}/__locstamp/checkup`;
    expect((await call(url)).status).toBe(200);
    expect((await call(url, undefined, { origin: 'http://other.test' })).status).toBe(403);
    expect((await call(url, undefined, { 'x-forwarded-for': '192.0.2.1' })).status).toBe(403);
  });

  test('proves a bare hook in another process by the page', async () => {
    const dir = join(project.dir, 'bare');
    const hook = (root: string) => `import { stampJsx } from 'locstamp/swc';
const transform = (code, id) => (id.endsWith('.jsx') ? stampJsx(code, id, { root: '${root}' }) : null);
export default { cacheDir: '../node_modules/.vite', plugins: [{ name: 'hook', enforce: 'pre', transform }] };`;
    for (const [root, expected] of [
      ['.', ends(0, /cannot count those stamped[^]*shows 4 stamps from 3 files/)],
      ['..', ends(1, /problem .*such as bare\/App\.jsx, which is not in .*"root"/)],
    ] as const) {
      writeFiles(dir, { ...FILES, 'vite.config.js': hook(root) });
      const app = await serve(VITE, dir);
      const command = ['locstamp', 'serve', '--port', '{port}', '--origin', app.origin];
      const routes = await serve(command, dir);
      const tag = `<script type="module" src="${routes.origin}/__locstamp/client.js"></script>`;
      writeFiles(dir, { 'page.html': tag + FILES['index.html'] });
      await (await open(`${app.origin}/page.html`, routes.origin)).waitForSelector('li');
      expect(await doctor(project, dir)).toMatchObject(expected);
      for (const close of closers.splice(0).reverse()) await close();
    }
  });
});

describe('webpack', () => {
  const WEBPACK = ['webpack', 'serve', '--host', '{host}', '--port', '{port}'];
  let project: Project;
  beforeAll(async () => {
    project = await installApp(appNamed('webpack'));
  }, INSTALL_TIMEOUT);

  function write(name: string, cache: string, main: string): string {
    const dir = join(project.dir, name);
    writeFiles(dir, {
      'webpack.config.mjs': `import locstamp from 'locstamp/webpack';
const options = { jsc: { parser: { jsx: true, syntax: 'ecmascript' }, transform: { react: { pragma: 'make' } } } };
export default {
  mode: 'development',
  entry: './main.js',
  cache: ${cache},
  module: { rules: [{ test: /jsx$/, loader: 'swc-loader', options }] },
  plugins: [locstamp()],
};`,
      'public/index.html': '<body><script src="main.js"></script></body>',
      'main.js': main,
      'App.jsx': `const make = (name, props) => {
  const element = document.body.appendChild(document.createElement(name));
  for (const key in props) element.setAttribute(key, props[key]);
};
<hr />;`,
    });
    return dir;
  }

  test('blames a zero only where no cache explains it', async () => {
    const dir = write('cold', 'true', 'console.log(1);');
    await serve(WEBPACK, dir);
    expect(await doctor(project, dir)).toMatchObject(ends(1, /compiled 1 file and stamped none/));
  });

  test('takes the word of the page under a warm cache', async () => {
    const cache = `{ type: 'filesystem', cacheDirectory: import.meta.dirname + '/.cache', idleTimeoutForInitialStore: 0 }`;
    const dir = write('warm', cache, "import './App.jsx';");
    const first = await serve(WEBPACK, dir);
    expect(await doctor(project, dir)).toMatchObject(ends(0, /stamped 1 file .*disk cache/));
    await eventually(async () =>
      expect(listFiles(join(dir, '.cache')).join()).toMatch(/index\.pack(?!_)/),
    );
    await first.stop();

    writeFiles(dir, { 'main.js': "import './App.jsx'; // changed" });
    const { origin } = await serve(WEBPACK, dir);
    expect(await doctor(project, dir)).toMatchObject(ends(0, /disk cache, so it cannot count/));
    await open(origin);
    expect(await doctor(project, dir)).toMatchObject(ends(0, /shows 1 stamp from 1 file/));
  });
});

test(
  "on Turbopack, the page proves what the server's process never saw",
  async () => {
    const project = await installApp(appNamed('next-turbopack'));
    const web = join(project.dir, 'web');
    const { origin } = await serve(project.app.dev, project.cwd);
    expect(await doctor(project, web)).toMatchObject(
      ends(0, /note .*other processes[^]*nothing shows that stamps arrive/),
    );
    const page = await open(origin + project.app.url);
    const stamps = await page.locator('[data-loc]').count();
    expect(stamps).toBeGreaterThan(0);
    expect(await doctor(project, web)).toMatchObject(
      ends(0, new RegExp(`ok .*some-slug has loaded the overlay, and shows ${stamps} stamps`)),
    );
  },
  INSTALL_TIMEOUT,
);
