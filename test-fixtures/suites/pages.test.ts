// HTML pages under real dev servers, beyond the one page that each app of the conformance suite has.

import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { installFolders } from '../support/app.ts';
import { useTabs } from '../support/arrival.ts';
import { commandIn, runToEnd } from '../support/command.ts';
import { replaceIn, writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { connectAgent } from '../support/mcp.ts';
import { pin } from '../support/overlay-page.ts';
import { expectPageStamps } from '../support/page.ts';
import { checkout } from '../support/paths.ts';
import { call } from '../support/routes.ts';
import { run } from '../support/run.ts';
import { startServer, type Server } from '../support/server.ts';
import { addLocstamp } from '../support/tarball.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually, letWatchersSettle } from '../support/wait.ts';
import { BUNDLER_PACKAGES } from './conformance/rows/webpack.ts';

const open = useTabs(useBrowser());
const ADDRESS = ['--host', '{host}', '--port', '{port}'];
const servers: Server[] = [];
afterAll(() => Promise.all(servers.map(({ stop }) => stop())));

async function serve(command: string[], cwd: string): Promise<Server> {
  const server = await startServer(command, cwd, { LAUNCH_EDITOR: 'true' });
  servers.push(server);
  return server;
}

const pageOf = (body: string) =>
  `<!doctype html>\n<html>\n<head><link rel="icon" href="data:,"></head>\n<body>\n${body}\n</body>\n</html>\n`;
const expectTags = (page: Page, dir: string, file: string, tags: string) =>
  expectPageStamps(page, { file, text: readFileSync(join(dir, file), 'utf8') }, tags);

describe('a site on Vite', () => {
  const dir = emptyProject('pages-vite');
  const VITE = ['node', join(checkout, 'node_modules/vite/bin/vite.js')];
  let server: Server;
  let site: string;

  beforeAll(async () => {
    writeFiles(dir, {
      'package.json': '{ "type": "module", "devDependencies": { "vite": "*" } }',
      '.env': 'VITE_NAME=Tea room',
      'vite.config.js': `import locstamp from 'locstamp/vite';
const adding = (order, from, to) => ({
  name: order ?? 'normal',
  transformIndexHtml: { order, handler: (html) => html.replace(from, to) },
});
export default {
  base: '/site/',
  plugins: [
    adding('pre', '<body>', '<body>\\n\\n<p class="added">First</p>'),
    locstamp({ edit: true, exclude: 'plain.html' }),
    adding(undefined, '<main>', '<main><p class="added">Second</p>'),
    adding('post', '<div id="app"></div>', '<div id="app"><p class="added">Third</p></div>'),
  ],
};`,
      'index.html': pageOf(`<main>
  <h1>Welcome to %VITE_NAME%</h1>
  <p id="words">Old words</p> <a href="/about/"><img src="/dot.svg" alt=""></a>
</main>
<div id="app"></div>
<script type="module" src="/main.js"></script>`),
      'main.js': `import * as inspector from 'locstamp/inspector';
window.inspector = inspector;
document.body.append(Object.assign(document.createElement('dialog'), { textContent: 'Old words' }));`,
      'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" />',
      'about/index.html': pageOf('<h2>About</h2>'),
      'plain.html': pageOf('<h2>Plain</h2>'),
      'vue.html': pageOf(`<div id="list"><two-roots></two-roots><b>{{ 1 + 1 }}</b></div>
<script type="module">
import { createApp } from 'vue/dist/vue.esm-browser.js';
createApp({ components: { TwoRoots: { template: '<i>a</i><i>b</i>' } } }).mount('#list');
</script>`),
      'server.js': `import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import * as vite from 'vite';
const { middlewares, transformIndexHtml } = await vite.createServer({
  appType: 'custom',
  server: { middlewareMode: true, ws: false },
});
createServer((request, response) =>
  middlewares(request, response, async () => {
    const html = await transformIndexHtml('/any/route', readFileSync('index.html', 'utf8'));
    response.end(html.replace('<html>', '<html lang="de">').replace(/<div id="app">/, '$&Rendered'));
  }),
).listen(Number(process.argv[3]), process.argv[2]);`,
    });
    await addLocstamp(dir);
    for (const name of ['vite', 'vue'])
      symlinkSync(join(checkout, 'node_modules', name), join(dir, 'node_modules', name));
    server = await serve([...VITE, ...ADDRESS, '--strictPort'], dir);
    site = `${server.origin}/site`;
  }, INSTALL_TIMEOUT);

  test('other plugins find their places, and what they add gets no stamp and moves none', async () => {
    const { page } = await open(`${site}/`);
    await expectTags(page, dir, 'index.html', 'html body main h1 p a img div');
    expect(await page.locator('.added:not([data-loc])').count()).toBe(3);
    expect(await page.textContent('h1')).toBe('Welcome to Tea room');
    expect(server.output()).not.toContain('[locstamp]');
  });

  test('each page has its own stamps, and an excluded one none', async () => {
    await expectTags((await open(`${site}/about/`)).page, dir, 'about/index.html', 'html body h2');
    expect((await call(`${site}/plain.html`)).body).toMatch(/<html>[^]*<h2>Plain/);
  });

  test("an element that a script has added is only inside the page's tag", async () => {
    const { page } = await open(`${site}/`);
    await page.waitForFunction('window.inspector');
    const ask = (name: string, selector: string) =>
      page.evaluate(`inspector.${name}(document.querySelector('${selector}'))`);
    const at = (line: number, column: number) => ({ file: 'index.html', line, column });
    expect(await ask('inspect', '#words')).toEqual({ loc: at(7, 3), exact: true, chain: [] });
    expect(await ask('locateText', '#words')).toMatchObject({ loc: at(7, 17) });
    expect(await ask('inspect', 'dialog')).toEqual({ loc: at(4, 1), exact: false, chain: [] });
    expect(await ask('locateText', 'dialog')).toMatchObject({ loc: null });
  });

  test("Vue's components in the page get no stamp as a prop", async () => {
    const { page, problems } = await open(`${site}/vue.html`);
    await page.waitForSelector('b:text("2")');
    await expectTags(page, dir, 'vue.html', 'html body div b');
    expect(problems()).toEqual([]);
  });

  test("a server of the app's own finds the tags that it replaces", async () => {
    const { origin } = await serve(['node', 'server.js', '{host}', '{port}'], dir);
    const { body } = await call(`${origin}/site/any/route`);
    expect(body).toMatch(/<html lang="de">[^]*<h1 data-loc="index.html:6:3">[^]*"app">Rendered/);
  });

  test('doctor is content with it, and an agent finds its words and its elements', async () => {
    await (await open(`${site}/`)).page.waitForFunction('window.inspector');
    await eventually(async () => {
      const { code, stdout } = await runToEnd([...commandIn(dir), 'doctor'], dir);
      expect([code, stdout]).toEqual([0, expect.stringContaining('shows 8 stamps from 1 file')]);
    });
    const agent = await connectAgent(dir);
    try {
      expect(JSON.stringify(await agent.use('search', { text: 'Old words' }))).toMatch(
        /"file":"index.html","line":7/,
      );
      const { pageData } = await agent.use('inspect', { file: 'index.html', line: 6 });
      expect(pageData.elements).toMatchObject([{ tag: 'h1', text: 'Welcome to Tea room' }]);
    } finally {
      await agent.client.close();
    }
  });

  test('a person edits its words, and the page shows them as typed', async () => {
    const typed = '<b> & %VITE_NAME%';
    const { page } = await open(`${site}/`);
    await page.waitForFunction("globalThis[Symbol.for('locstamp')]?.unmount");
    await page.addStyleTag({ content: '#words { width: fit-content }' });
    await letWatchersSettle();
    await page.evaluate('window.sameDocument = true');
    await (await pin(page, '#words')).getByRole('button', { name: 'Edit text' }).click();
    await page.keyboard.type(`${typed}\n`);
    await page.waitForFunction('!window.sameDocument');
    expect(await page.textContent('#words')).toBe(typed);
    await expectTags(page, dir, 'index.html', 'html body main h1 p a img div');
  });

  test('a build has stamps only when they are asked for', async () => {
    const built = async () => {
      await run([...VITE, 'build'], dir);
      return readFileSync(join(dir, 'dist/index.html'), 'utf8');
    };
    expect(await built()).not.toContain('data-loc');
    replaceIn(join(dir, 'vite.config.js'), 'edit:', 'enabled:');
    expect(await built()).toMatch(/<h1 data-loc="index.html:6:3">[^]*<div id="app">/);
  });
});

describe.each([
  ['webpack', "import Html from 'html-webpack-plugin';"],
  ['rspack', "import { HtmlRspackPlugin as Html } from '@rspack/core';"],
])("%s's HTML plugin", (host, imports) => {
  // Rspack's own templates have no loops.
  const list =
    host === 'webpack'
      ? '<% for (const each of [1, 2]) { %><li><%= each %></li><% } %>'
      : '<li>1</li><li>2</li>';
  let dir: string;

  beforeAll(async () => {
    dir = await installFolders(`pages-${host}`, [BUNDLER_PACKAGES]);
    writeFiles(dir, {
      'config.mjs': `${imports}
import locstamp from 'locstamp/${host}';
export default {
  plugins: [
    locstamp({ exclude: '**/plain.html' }),
    new Html({ template: 'src/index.ejs', templateParameters: { name: 'Tea room' }, inject: 'body' }),
    new Html({ template: 'src/about.html', filename: 'about.html', minify: true }),
    new Html({ template: 'src/plain.html', filename: 'plain.html' }),
    new Html({ templateContent: '<body><h2>About</h2></body>', filename: 'made.html' }),
  ],
};`,
      'src/index.js': '',
      'src/index.ejs': pageOf(
        `<h1 title="<%= name %>"><%= name %></h1>\n<ul>${list}</ul>\n<div id="app"></div>`,
      ),
      'src/about.html': pageOf('<h2 class="a  b">About</h2>\n<input type="text" disabled="">'),
      'src/plain.html': pageOf('<h2>Plain</h2>'),
    });
  }, INSTALL_TIMEOUT);

  test('stamps each page, around its placeholders, and after an edit', async () => {
    const command = [host, 'serve', '-c', 'config.mjs', '--mode', 'development', ...ADDRESS];
    const { origin, output } = await serve(command, dir);
    const { page } = await open(origin);
    await expectTags(page, dir, 'src/index.ejs', 'html body h1 ul li li div');
    expect(await page.innerText('body')).toBe('Tea room\n1\n2');
    await page.goto(`${origin}/about.html`);
    await expectTags(page, dir, 'src/about.html', 'html body h2 input');
    for (const name of ['plain', 'made'])
      expect((await call(`${origin}/${name}.html`)).body).toMatch(/<body>\s*<h2>/);

    await letWatchersSettle();
    replaceIn(join(dir, 'src/index.ejs'), '<h1', '<hr>\n  <h1');
    await eventually(async () => expect((await call(origin)).body).toContain('<hr'));
    const edited = await open(origin);
    await expectTags(edited.page, dir, 'src/index.ejs', 'html body hr h1 ul li li div');
    expect(output()).not.toContain('[locstamp]');
  });

  test('builds pages without stamps', async () => {
    await run([host, 'build', '-c', 'config.mjs', '--mode', 'production'], dir);
    expect(readFileSync(join(dir, 'dist/about.html'), 'utf8')).toMatch(/<body><h2 class="[ab ]+">/);
  });
});
