// Pages with several apps, whose files have the same paths and the same tags at the same positions.

import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import { installFolders } from '../support/app.ts';
import { expectLinked, useTabs } from '../support/arrival.ts';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { altClick, pin, altClickTag, withDetails } from '../support/overlay-page.ts';
import { checkout } from '../support/paths.ts';
import { call } from '../support/routes.ts';
import type { Env } from '../support/run.ts';
import { startServer, type Server } from '../support/server.ts';
import { stubEditor } from '../support/stub-editor.ts';
import { addLocstamp } from '../support/tarball.ts';
import { useBrowser } from '../support/use-browser.ts';
import { BUNDLER_PACKAGES } from './conformance/rows/webpack.ts';

const openTab = useTabs(useBrowser());
const editor = stubEditor();
const ADDRESS = ['--host', '{host}', '--port', '{port}'];
const HEAD = '<!doctype html><link rel="icon" href="data:,"><body>';
const slowTest = (name: string, run: () => Promise<void>) => test(name, run, 180_000);

/** Gives a function that starts a server, which lasts for the enclosing `describe`. */
function useDevServers() {
  const servers: Server[] = [];
  afterAll(() => Promise.all(servers.map(({ stop }) => stop())));
  return async (command: string[], cwd: string, env: Env = {}): Promise<string> => {
    const server = await startServer(command, cwd, { LAUNCH_EDITOR: editor.command, ...env });
    servers.push(server);
    return server.origin;
  };
}

async function open(url: string, ...selectors: string[]) {
  const tab = await openTab(url);
  for (const selector of selectors) await tab.page.waitForSelector(selector, { timeout: 60_000 });
  await tab.page.waitForFunction("globalThis[Symbol.for('locstamp')]?.unmount");
  return tab;
}

async function opened(page: Page, selector: string, frame?: string): Promise<string> {
  return (await editor.openedBy(() => altClickTag(page, selector, frame))).join(':');
}

/** The tag's source is folded when its words have a place of their own. */
async function expectSource(panel: Locator, text: string): Promise<void> {
  const folded = panel.locator('details:not([open]) > summary', { hasText: 'Source of the tag' });
  if (await folded.count()) await folded.click();
  await panel.locator('pre', { hasText: text }).first().waitFor();
}

async function refusal(page: Page, selector: string): Promise<string> {
  const launches = editor.calls().length;
  await altClick(page, selector);
  const text = await page.getByRole('alert').innerText();
  await page.getByRole('alert').getByRole('button', { name: 'Close' }).click();
  expect(editor.calls()).toHaveLength(launches);
  return text;
}

async function shownToAgent(server: string, file: string, line: number) {
  const { body } = await call(`${server}/__locstamp/inspect`, { file, line });
  return { ...body, texts: body.elements.map(({ text }: { text: string }) => text) };
}

const reactApp = (name: string) => `const name = '${name}';
export function App({ children }) {
  return <div><h1>{name}</h1><Price />{children}</div>;
}
function Price() {
  return <i>{name}</i>;
}
`;

describe('on Vite', () => {
  const start = useDevServers();
  const project = emptyProject('several-vite');
  const at = (place: string) => join(project, place);
  const origins = { shop: '', widget: '', quiet: '', framed: '' };

  const filesOf = (name: string) => ({
    'index.html': `${HEAD}<script type="module" src="/src/main.jsx"></script>`,
    'src/App.jsx': reactApp(name),
    'src/Card.vue': `<template><h2>{{ String('${name}') }}</h2></template>`,
    // Svelte tells nothing of where a file is.
    'src/Note.svelte': `<h3>{String('${name}')}</h3>\n<h4>Of ${name}</h4>\n${name === 'shop' ? '<h5>{1}</h5>' : '<h6>{1}</h6>'}`,
    'src/Spare.svelte': '<u>{1}</u>',
    'src/main.jsx': `import { createRoot } from 'react-dom/client';
import { createApp } from 'vue';
import { mount } from 'svelte';
import { App } from './App.jsx';
import Card from './Card.vue';
import Note from './Note.svelte';
${name === 'shop' ? "import Spare from './Spare.svelte';" : 'const Spare = null;'}
const add = (parent, id = '') => parent.appendChild(Object.assign(document.createElement('div'), { id }));
const box = add(document.body, '${name}');
box.style = 'float: left; width: 200px';
createRoot(add(box)).render(<App />);
createApp(Card).mount(add(box));
for (const each of [Note, Spare]) if (each) mount(each, { target: add(box) });
const query = new URLSearchParams(location.search);
if (box.id === 'shop' && query.has('with')) import(/* @vite-ignore */ query.get('with') + '/src/main.jsx');
if (query.has('frame')) add(document.body).innerHTML = '<iframe src="/framed/" height="400"></iframe>';`,
  });

  async function serve(name: keyof typeof origins, options: object, config = {}): Promise<void> {
    writeFiles(at(name), {
      ...filesOf(name),
      'vite.config.js': `import locstamp from 'locstamp/vite';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { svelte } from '@sveltejs/vite-plugin-svelte';
const plugins = [locstamp(${JSON.stringify({ edit: true, ...options })}), react(), vue(), svelte()];
export default { ...${JSON.stringify(config)}, cacheDir: '../node_modules/.vite-${name}', plugins };`,
    });
    const vite = join(checkout, 'node_modules/vite/bin/vite.js');
    origins[name] = await start(['node', vite, ...ADDRESS, '--strictPort'], at(name));
  }

  beforeAll(async () => {
    writeFiles(project, { 'package.json': '{ "type": "module" }' });
    await addLocstamp(project);
    for (const name of ['vite', 'react', 'react-dom', 'vue', 'svelte', '@vitejs', '@sveltejs']) {
      const link = at(`node_modules/${name}`);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(checkout, 'node_modules', name), link);
    }
    const editorUrl = '/editor?at={file}:{line}';
    await serve('framed', { inspector: { editorUrl } }, { base: '/framed/' });
    await serve(
      'shop',
      {},
      { server: { proxy: { '/framed': { target: origins.framed, ws: true } } } },
    );
    await Promise.all([
      serve('widget', { allowedOrigins: [origins.shop] }),
      serve('quiet', { inspector: false }),
    ]);
  }, INSTALL_TIMEOUT);

  const shopWith = (name: 'widget' | 'quiet', origin = origins.shop) =>
    open(`${origin}/?with=${origins[name]}`, '#shop h1', `#${name} h1`);

  slowTest("the page's own tag is that of the app that served it", async () => {
    // The other app has then stamped a page of this name too.
    await call(origins.widget);
    const { page } = await shopWith('widget');
    await page.addStyleTag({ content: 'body { height: 900px }' });
    expect(await opened(page, 'body')).toBe(at('shop/index.html:1:47'));
  });

  slowTest('one app is asked nothing more', async () => {
    const { page } = await open(origins.shop, '#shop h1');
    const routes: string[] = [];
    page.on('request', (request) => routes.push(new URL(request.url()).pathname));
    expect(await opened(page, 'h3')).toBe(at('shop/src/Note.svelte:1:1'));
    // The overlay's own parts load on first use.
    const asked = routes.filter((path) => !/\/(?:sites|overlay-\w+\.js)$/.test(path));
    expect(asked).toEqual(['/__locstamp/open']);
  });

  slowTest('each element opens in its own app, or is refused', async () => {
    const { page, problems } = await shopWith('widget');
    await expectLinked({ page }, origins.widget);
    for (const name of ['shop', 'widget']) {
      expect(await opened(page, `#${name} h1`)).toBe(at(`${name}/src/App.jsx:3:15`));
      expect(await opened(page, `#${name} h2`)).toBe(at(`${name}/src/Card.vue:1:11`));
      expect(await opened(page, `#${name} h4`)).toBe(at(`${name}/src/Note.svelte:2:1`));
      expect(await refusal(page, `#${name} h3`)).toContain(`${at('shop')} or ${at('widget')}`);
    }
    expect(await opened(page, 'h6')).toBe(at('widget/src/Note.svelte:3:1'));
    expect(await opened(page, 'u')).toBe(at('shop/src/Spare.svelte:1:1'));
    expect(problems()).toEqual([]);
  });

  slowTest("an agent is shown its own app's elements", async () => {
    const { page } = await shopWith('widget');
    for (const name of ['shop', 'widget'] as const) {
      await expectLinked({ page }, origins[name]);
      const { elements, texts } = await shownToAgent(origins[name], 'src/App.jsx', 3);
      expect(texts).toEqual([`${name}\n${name}`, name, name]);
      expect(elements[2].chain[0]).toMatchObject({ name: 'Price', site: { line: 3, column: 30 } });
      expect(await shownToAgent(origins[name], 'src/Note.svelte', 1)).toMatchObject({
        total: 0,
        incomplete: expect.stringContaining('Several apps'),
      });
    }
  });

  slowTest('the preview, call sites, notes, stories and edits are of the same app', async () => {
    const { page } = await shopWith('widget');
    await expectLinked({ page }, origins.widget);
    const notesOf = async (server: string) => (await call(`${server}/__locstamp/notes`)).body.notes;
    const stories = page.waitForRequest('**/__locstamp/stories?*');
    let panel = await withDetails(await pin(page, '#widget i'));
    expect(new URL((await stories).url()).origin).toBe(origins.widget);
    await expectSource(panel, '<i>{name}</i>');
    const site = panel.getByRole('button', { name: 'src/App.jsx:3:30' });
    expect((await editor.openedBy(() => site.click()))[0]).toBe(at('widget/src/App.jsx'));
    await panel.getByRole('textbox', { name: 'Note for an agent' }).fill('Bigger');
    await panel.getByRole('button', { name: 'Add note' }).click();
    await panel.getByText('Waiting').waitFor();
    expect(await notesOf(origins.widget)).toMatchObject([{ text: 'Bigger' }]);
    await page.keyboard.press('Escape');

    panel = await pin(page, '#widget h3');
    expect(await panel.innerText()).toContain('Several apps on this page have src/Note.svelte:1:1');
    expect(await panel.getByLabel('class', { exact: true }).count()).toBe(0);
    await panel.getByRole('textbox', { name: 'Note for an agent' }).fill('Lost');
    await panel.getByRole('button', { name: 'Add note' }).click();
    await page.getByRole('alert').getByText('Several apps').waitFor();
    expect(await notesOf(origins.shop)).toEqual([]);
    await page.keyboard.press('Escape');

    panel = await pin(page, '#widget h2');
    await expectSource(panel, "String('widget')");
    await panel.getByLabel('class', { exact: true }).fill('big');
    await panel.getByRole('button', { name: 'Save class' }).click();
    await page.waitForSelector('#widget h2.big');
    expect(readFileSync(at('shop/src/Card.vue'), 'utf8')).not.toContain('big');
    await page.getByRole('alert').getByRole('button', { name: 'Undo' }).click();
    await page.waitForSelector('#widget h2:not(.big)');
  });

  slowTest('an app without the overlay is refused, and named', async () => {
    const { page } = await shopWith('quiet');
    expect(await refusal(page, '#quiet h1')).toContain(
      `from ${origins.quiet}/, an app that has no`,
    );
    expect(await refusal(page, '#quiet h2')).toContain(`from ${at('quiet/src/Card.vue')}, an app`);
    expect(await refusal(page, '#quiet h3')).toContain(`${at('shop')} or ${origins.quiet}/`);
    expect(await refusal(page, '#quiet h6')).toContain(
      `from ${origins.quiet}/, an app that has no`,
    );
    expect(await opened(page, '#shop h1')).toBe(at('shop/src/App.jsx:3:15'));
    expect(await opened(page, '#shop h2')).toBe(at('shop/src/Card.vue:1:11'));
    expect(await opened(page, 'u')).toBe(at('shop/src/Spare.svelte:1:1'));
  });

  slowTest('an app whose server does not let the page in says so', async () => {
    const { page } = await shopWith('widget', origins.shop.replace('127.0.0.1', 'localhost'));
    for (const tag of ['h1', 'h2', 'h3'])
      expect(await refusal(page, `#widget ${tag}`)).toContain('"allowedOrigins" lists');
    expect(await opened(page, '#shop h2')).toBe(at('shop/src/Card.vue:1:11'));
    expect(await opened(page, 'u')).toBe(at('shop/src/Spare.svelte:1:1'));
  });

  slowTest('a frame behind a proxy has its own routes, root and editor URL', async () => {
    const { page } = await open(`${origins.shop}/?frame`, '#shop h1');
    await page.frameLocator('iframe').locator('h1').waitFor({ timeout: 60_000 });
    await expectLinked({ page }, origins.framed + '/framed');
    expect(await opened(page, '#shop h1')).toBe(at('shop/src/App.jsx:3:15'));
    await page.route(/\/editor\?/, (route) => route.fulfill({ status: 204 }));
    const asked = page.waitForRequest(/\/editor\?/);
    await altClickTag(page, 'h1', 'iframe');
    expect(new URL((await asked).url()).searchParams.get('at')).toBe(at('framed/src/App.jsx:3'));
  });
});

describe.each(['rspack', 'webpack'])('on %s', (host) => {
  const start = useDevServers();
  let dir: string;
  let shop: string;

  const main = (name: string, inner = '') => `import { createRoot } from 'react-dom/client';
import { App } from './App.jsx';
const box = document.body.appendChild(Object.assign(document.createElement('div'), { id: '${name}' }));
createRoot(box).render(<App>${inner}</App>);`;
  const config = (body: string) =>
    `import locstamp from 'locstamp/${host}';
import bundler from '${host === 'rspack' ? '@rspack/core' : host}';
const { ModuleFederationPlugin, ModuleFederationPluginV1 = ModuleFederationPlugin } = bundler.container;
const react = { runtime: 'automatic', development: true };
const options = { jsc: { parser: { syntax: 'ecmascript', jsx: true }, transform: { react } } };
const app = (name, entry, federation) => ({
  name,
  mode: 'development',
  context: import.meta.dirname + '/' + name,
  entry,
  ${host === 'rspack' ? 'lazyCompilation: false,' : ''}
  output: { filename: name + '.js', uniqueName: name, publicPath: 'auto' },
  module: { rules: [{ test: /jsx$/, loader: '${host === 'rspack' ? 'builtin:' : ''}swc-loader', options }] },
  plugins: [locstamp({ allowedOrigins: process.env.SHOP?.split() }), federation && new ModuleFederationPluginV1({ name, shared: ['react'], ...federation })],
});
const devServer = { client: false, hot: false, headers: { 'Access-Control-Allow-Origin': '*' } };
export default ${body};`;
  const serve = (name: string, env?: Env) =>
    start([host, 'serve', '--config', `${name}.config.mjs`, ...ADDRESS], dir, env);

  beforeAll(async () => {
    dir = await installFolders(`several-${host}`, [BUNDLER_PACKAGES]);
    writeFiles(dir, {
      'public/index.html': `${HEAD}<script src="/shop.js"></script><script src="/widget.js"></script>`,
      'public/federated.html': `${HEAD}<script src="/host.js"></script>`,
      'shop/src/App.jsx': reactApp('shop'),
      'shop/src/main.jsx': main('shop'),
      'widget/src/App.jsx': reactApp('widget'),
      'widget/src/main.jsx': main('widget'),
      'host/src/App.jsx': reactApp('host'),
      'host/src/main.jsx': `import { App as Remote } from 'widget/App';\n${main('host', '<section><Remote /></section>')}`,
      'host/src/first.js': `const script = document.body.appendChild(document.createElement('script'));
script.src = location.search.slice(1) + '/remote.js';
script.onload = () => import('./main.jsx');`,
      'all.config.mjs': config(`[
  { ...app('shop', './src/main.jsx'), devServer },
  app('widget', './src/main.jsx'),
  app('host', './src/first.js', { remotes: { widget: 'widget' }, remoteType: 'var' }),
]`),
      'remote.config.mjs': config(
        `{ ...app('widget', {}, { filename: 'remote.js', exposes: { './App': './src/App.jsx' } }), devServer }`,
      ),
    });
    shop = await serve('all');
  }, INSTALL_TIMEOUT);

  slowTest('two compilers behind one server', async () => {
    const { page, problems } = await open(shop, '#shop h1', '#widget h1');
    for (const name of ['shop', 'widget']) {
      expect(await opened(page, `#${name} h1`)).toBe(join(dir, name, 'src/App.jsx:3:15'));
      const app = new URLSearchParams({ app: join(dir, name) });
      const { body } = await call(`${shop}/__locstamp/inspect?${app}`, {
        file: 'src/App.jsx',
        line: 6,
      });
      expect(body.elements).toMatchObject([{ text: name }]);
    }
    expect(problems()).toEqual([]);
    expect(await call(`${shop}/__locstamp/source?loc=src/App.jsx:3:15&app=/else`)).toMatchObject({
      status: 409,
      body: { code: 'OTHER_APP', message: expect.stringContaining('not of /else') },
    });
  });

  slowTest('module federation, where one chain has sites in both apps', async () => {
    const remote = await serve('remote', { SHOP: shop });
    const { page, problems } = await open(`${shop}/federated.html?${remote}`, 'section h1');
    await expectLinked({ page }, remote);
    expect(await opened(page, 'h1')).toBe(join(dir, 'host/src/App.jsx:3:15'));
    expect(await opened(page, 'section h1')).toBe(join(dir, 'widget/src/App.jsx:3:15'));
    const panel = await pin(page, 'section i');
    const openedAt = async (name: RegExp) =>
      (await editor.openedBy(() => panel.getByRole('button', { name }).first().click()))[0];
    expect(await openedAt(/^src\/App.jsx:3:30/)).toBe(join(dir, 'widget/src/App.jsx'));
    expect(await openedAt(/^src\/main.jsx/)).toBe(join(dir, 'host/src/main.jsx'));
    expect(problems()).toEqual([]);
  });
});

describe("on Next's zones", () => {
  const start = useDevServers();

  slowTest('a zone behind another has its own routes', async () => {
    const dir = await installFolders('several-next', ['next-small']);
    const serve = (name: string, config: string) => {
      writeFiles(join(dir, name), {
        [`pages/[page].jsx`]: `export default () => <h1>{'${name}'}</h1>;`,
        'next.config.mjs': `import { withLocstamp } from 'locstamp/next';
export default withLocstamp({ turbopack: { root: ${JSON.stringify(dir)} }, ${config} });`,
      });
      return start(['next', 'dev', name, '-H', '{host}', '-p', '{port}'], dir);
    };
    const blog = await serve('blog', "assetPrefix: '/blog-static'");
    const rewrites = ['/blog', '/blog-static/:path+'].map((source) => ({
      source,
      destination: blog + source,
    }));
    const shop = await serve('shop', `rewrites: async () => ${JSON.stringify(rewrites)}`);
    for (const name of ['blog', 'shop']) {
      const { page } = await open(`${shop}/${name}`, `h1:text("${name}")`);
      expect(await opened(page, 'h1')).toBe(join(dir, name, 'pages/[page].jsx:1:22'));
    }
  });
});
