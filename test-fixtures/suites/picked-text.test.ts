// In each framework, an edit from the panel replaces what was picked, or is refused.
// The `Card` files stand for a library, and get no stamps.

import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { build, type Plugin } from 'esbuild';
import type { Page } from 'playwright-core';
import { compile, preprocess } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { stampTemplate } from '../../angular-transformer/index.ts';
import { createMiddleware } from '../../dev-server/index.ts';
import { locstamp as stampJsx } from '../../integrations/esbuild/index.ts';
import { readOptions } from '../../shared-loc/options.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { locstamp as stampSvelte } from '../../svelte-preprocess/index.ts';
import { createNodeTransform } from '../../vue-compiler-hook/transform.ts';
import { closePage } from '../support/close-page.ts';
import { INSTALL_TIMEOUT, installPackages, readPackageJson } from '../support/install.ts';
import { checkout } from '../support/paths.ts';
import { useServers } from '../support/routes.ts';
import { useScratch } from '../support/scratch.ts';
import { useBrowser } from '../support/use-browser.ts';

const [browser, scratch, serve] = [useBrowser(), useScratch(), useServers()];

/** `$x` is an expression, `$extra` one as a prop, and `$html` sets an element's HTML. */
const MARKUP = `<main>
<hr />
<Card id="plain" title="Heading" class="wide">Body copy</Card>
<Card id="spaced" title="Tea  &amp; cake">
  Two
  lines
</Card>
<Card id="twins" title="Twin">Twin</Card>
<Card id="props" title="Pair" extra="Pair">Body</Card>
<Card id="bound" hint="Same" $extra>Body</Card>
<Card id="live" title="Same">$x</Card>
<Card id="hinted" hint="Same">$x</Card>
<Card id="mixed" title="Sales"><p>Sales</p></Card>
<Card id="lone" title="Alone" />
<Card id="fixed" title="Shut" closable="yes">Body</Card>
<Card id="picture" image="/a.png" alt="Tea" src="/b.png">Body</Card>
<Title id="wrapped">Quarterly sales</Title>
<button id="icon"><svg></svg> Download</button>
<b id="first">$name</b><b id="second">$name</b>
<b id="computed">$computed</b>
<input id="field" placeholder="Find" />
<div id="classes" $classes></div>
<div id="html" class="outer" title="Raw" $html></div>
<p id="translated" title="Hallo">Hello</p>
</main>`;
const markup = (x: string, extra: string, html: string, classes: string) =>
  MARKUP.replaceAll('$x', x)
    .replaceAll('$name', x.replace('x', 'items[1].name'))
    .replace('$computed', x.replace('x', 'raw.length'))
    .replace('$extra', extra)
    .replace('$html', html)
    .replace('$classes', classes.replace('$', "x ? 'on' : 'off'"));
const DATA = `x = 'Same', raw = '<a href="/raw">Raw</a><s>Other</s>'`;
const ITEMS = `export const items = [{ name: 'Tea' }, { name: 'Parcel' }];`;
const IMPORT_ITEMS = `import { items } from './items.js';`;
const PROPS = ['id', 'title', 'extra', 'hint', 'closable', 'image', 'alt', 'src'];
const card = (show: (code: string) => string, bind: (name: string, to: string) => string) =>
  `<h2>${show('title')}</h2><i>${show('extra')}</i><u>${show("closable ? 'Shut' : ''")}</u><img ${bind('src', 'image')} ${bind('alt', 'alt')} />`;
const braced = card(
  (code) => `{${code}}`,
  (name, to) => `${name}={${to}}`,
);
const doubled = (binding: string) =>
  card(
    (code) => `{{ ${code} }}`,
    (name, to) => `${binding.replace('$', name)}="${to}"`,
  );

const FRAMEWORKS: { name: string; file: string; files: Record<string, string> }[] = [
  {
    name: 'React',
    file: 'App.jsx',
    files: {
      'main.ts': `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import { App } from './App.jsx';
        createRoot(document.querySelector('app-root')).render(createElement(App));`,
      'App.jsx': `import { Card } from 'lib/Card.jsx'; ${IMPORT_ITEMS} const ${DATA};
        const Title = (props) => <h3 {...props} />;
        export const App = () => ${markup('{x}', 'extra={x}', 'dangerouslySetInnerHTML={{ __html: raw }}', 'class={$}').replaceAll('class=', 'className=')};`,
      'node_modules/lib/Card.jsx': `export const Card = ({ ${PROPS}, className, children }) =>
        <section id={id} className={className}>${braced}<div>{children}</div></section>;`,
    },
  },
  {
    name: 'Vue',
    file: 'App.vue',
    files: {
      'main.ts': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('app-root');`,
      'App.vue': `<script setup>import Card from 'lib/Card.vue'; import Title from './Title.vue'; ${IMPORT_ITEMS} const ${DATA};</script>
        <template>${markup('{{ x }}', ':extra="x"', 'v-html="raw"', ':class="$"')}</template>`,
      'Title.vue': '<script setup>defineOptions({})</script><template><h3><slot /></h3></template>',
      'node_modules/lib/Card.vue': `<script setup>defineProps(${JSON.stringify(PROPS)})</script>
        <template><section :id="id">${doubled(':$')}<div><slot /></div></section></template>`,
    },
  },
  {
    name: 'Svelte',
    file: 'App.svelte',
    files: {
      'main.ts': `import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.querySelector('app-root') });`,
      'App.svelte': `<script>import Card from 'lib/Card.svelte'; import Title from './Title.svelte'; ${IMPORT_ITEMS} const ${DATA};</script>
        ${markup('{x}', 'extra={x}', '$', 'class={$}').replace(' $>', '>{@html raw}')}`,
      'Title.svelte': `<script>const { children, ...rest } = $props();</script><h3 {...rest}>{@render children()}</h3>`,
      'node_modules/lib/Card.svelte': `<script>const { ${PROPS}, class: names, children } = $props();</script>
        <section {id} class={names}>${braced}<div>{@render children?.()}</div></section>`,
    },
  },
  {
    name: 'Angular',
    file: 'app.html',
    files: {
      'main.ts': `import '@angular/compiler'; import { Component } from '@angular/core'; import { bootstrapApplication } from '@angular/platform-browser';
        ${IMPORT_ITEMS}
        @Component({ selector: 'app-title', template: '<ng-content />' }) class Title {}
        @Component({ selector: 'lib-card', inputs: ${JSON.stringify(PROPS)}, template: \`${doubled('[attr.$]')}<div><ng-content /></div>\` }) class Card {}
        @Component({ selector: 'app-root', imports: [Card, Title], templateUrl: './app.html' }) class App { items = items; ${DATA.replace(',', ';')} }
        bootstrapApplication(App);`,
      'app.html': markup('{{ x }}', '[extra]="x"', '[innerHTML]="raw"', '[class]="$"')
        .replaceAll('Card', 'lib-card')
        .replaceAll('Title', 'app-title'),
    },
  },
];

function compilers(root: string): Plugin {
  const options = { root, enabled: true };
  // Vue's call sites are marked only in development.
  const stampVue = createNodeTransform(new Stamper(readOptions(options)), () => true);
  const read = (path: string) => readFileSync(path, 'utf8');
  return {
    name: 'compilers',
    setup({ onLoad }) {
      onLoad({ filter: /\.vue$/ }, ({ path }) => ({
        contents: compileScript(parse(read(path), { filename: path }).descriptor, {
          id: basename(path),
          inlineTemplate: true,
          templateOptions: { compilerOptions: { nodeTransforms: [stampVue] } },
        }).content,
      }));
      onLoad({ filter: /\.svelte$/ }, async ({ path: filename }) => {
        const { code } = await preprocess(read(filename), stampSvelte(options), { filename });
        return { contents: compile(code, { filename, dev: true }).js.code };
      });
      // In a browser, Angular's own compiler would fetch the template.
      onLoad({ filter: /main\.ts$/ }, ({ path }) => ({
        contents: read(path).replace("templateUrl: './app.html'", () => {
          const template = join(root, 'app.html');
          return `template: ${JSON.stringify(stampTemplate(read(template), template, options)!.code)}`;
        }),
        loader: 'ts',
      }));
    },
  };
}

let angularInstall: string;
beforeAll(async () => {
  angularInstall = await installPackages(
    readPackageJson(join(checkout, 'test-fixtures/apps/angular')),
  );
}, INSTALL_TIMEOUT);

describe.each(FRAMEWORKS)('$name', ({ file, files: own }) => {
  const files: Record<string, string> = { ...own, 'items.js': ITEMS };
  let page: Page;
  let root: string;
  let script: string;

  async function bundle(): Promise<void> {
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: ['entry.ts'],
      nodePaths: [join(angularInstall, 'node_modules'), join(checkout, 'node_modules')],
      conditions: ['development'],
      bundle: true,
      write: false,
      jsx: 'automatic',
      jsxDev: true,
      sourcemap: file.endsWith('.jsx') && 'inline',
      sourcesContent: false,
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
      plugins: [compilers(root), stampJsx({ enabled: true, inspector: false })],
    });
    script = outputFiles[0]!.text;
  }

  beforeAll(async () => {
    const ours = (name: string) => JSON.stringify(join(checkout, 'inspector/overlay', name));
    root = scratch({
      ...files,
      'entry.ts': `import './main.ts'; import { Overlay } from ${ours('overlay.ts')}; import { Panel } from ${ours('panel/panel.ts')};
        const panel = new Panel(new Overlay({ edit: true, attribute: 'data-loc' }));
        window.pin = (element) => panel.pin(element);`,
    });
    await bundle();
    const html = `<!doctype html><meta charset="utf-8"><style>h2 { text-transform: uppercase }</style><app-root></app-root><script src="/main.js"></script>`;
    const routes = createMiddleware({ root, edit: true });
    const origin = await serve((request, response) =>
      routes(request, response, () => {
        const isScript = request.url === '/main.js';
        response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
        response.end(isScript ? script : html);
      }),
    );
    page = await browser().newPage({ viewport: { width: 500, height: 300 } });
    await page.goto(origin);
    await page.locator('#translated').evaluate((it) => (it.textContent = 'Hallo'));
  });
  beforeEach(() => {
    for (const [name, code] of Object.entries(files)) writeFileSync(join(root, name), code);
  });
  afterAll(() => closePage(page));

  /** Pins an element, and gives what the panel offers. It all runs in the page, which is much faster. */
  function pin(selector: string, use = '') {
    return page.evaluate(
      async ([selector, use]) => {
        const find = (part: string): any =>
          document.querySelector('locstamp-inspector')?.shadowRoot!.querySelector(part);
        find('.panel [aria-label=Close]')?.click();
        const element = document.querySelector(selector!)!;
        await (window as any).pin(element);
        while (find('.panel [aria-busy]')) await new Promise((done) => setTimeout(done, 10));
        const buttons = [...find('.panel').querySelectorAll('button')];
        const editText = buttons.find(({ textContent }) => textContent === 'Edit text');
        const fields = [...find('.panel').querySelectorAll('[aria-label=Edit] input:enabled')];
        if (use === 'text') editText.click();
        const chosen = fields.find(({ ariaLabel }) => use && ariaLabel.startsWith(use));
        chosen?.focus();
        chosen?.select();
        return {
          refusal: editText?.disabled === false ? '' : find('[aria-label=Edit]').textContent,
          fields: fields.map(({ ariaLabel }) => ariaLabel),
        };
      },
      [selector, use],
    );
  }

  async function expectTyped(from: string, to: string, name = file): Promise<void> {
    await page.keyboard.insertText('A&B');
    await Promise.all([page.waitForResponse('**/edit'), page.keyboard.press('Enter')]);
    await page.waitForSelector('.panel', { state: 'detached' });
    expect(readFileSync(join(root, name), 'utf8')).toBe(files[name]!.replace(from, to));
  }

  test.each([
    ['#plain h2', '"Heading"', '"A&amp;B"'],
    ['#plain div', 'Body copy', 'A&amp;B'],
    ['#spaced h2', 'Tea  &amp; cake', 'A&amp;B'],
    ['#spaced div', 'Two\n  lines', 'A&amp;B'],
    ['#mixed p', '>Sales', '>A&amp;B'],
    ['#lone h2', 'Alone', 'A&amp;B'],
    ['#props div', 'Pair">Body', 'Pair">A&amp;B'],
    ['#picture img', 'alt="Tea"', 'alt="A&amp;B"'],
    ['#wrapped', 'Quarterly sales', 'A&amp;B'],
    ['#icon', 'Download', 'A&amp;B'],
    ['#field', 'Find', 'A&amp;B'],
  ])('editing %s replaces %j', async (selector, from, to) => {
    expect((await pin(selector, 'text')).refusal).toBe('');
    await expectTyped(from, to);
  });

  test.each([
    ['#twins h2', 'First choose'],
    ['#twins div', 'First choose'],
    ['#props h2', 'First choose'],
    ['#bound i', 'First choose'],
    ['#live div', 'First choose'],
    ['#hinted div', 'First choose'],
    ['#fixed u', 'more than one place'],
    ['#plain', 'Pick the words'],
    ['#html a', 'First choose'],
    ['#html s', 'only stands inside <div>'],
    ['#translated', 'First choose'],
    ['#computed', 'no place'],
    ['#plain img', 'shows no text'],
  ])('refuses the text of %s', async (selector, reason) => {
    expect((await pin(selector)).refusal).toContain(reason);
  });

  test.each([
    ['#plain h2', 'class'],
    ['#picture img', 'src'],
    ['#html a', 'class'],
    ['#html a', 'href'],
  ])('for %s, offers no outer tag’s %s', async (selector, name) => {
    expect((await pin(selector)).fields).not.toContain(name);
  });

  test.each([
    ['#plain', 'class', 'wide'],
    ['#picture img', 'alt', 'Tea'],
  ])('for %s, changes the %s that the call hands on', async (selector, name, value) => {
    await pin(selector, name);
    await expectTyped(`"${value}"`, '"A&amp;B"');
  });

  test('says how often a string of another file shows, and then changes it', async () => {
    await pin('#first', 'text');
    await page.getByText('shows in 2 places').waitFor();
    await expectTyped('Parcel', 'A&B', 'items.js');
  });

  test('offers the branch of a conditional whose class the element has', async () => {
    expect((await pin('#classes', 'class at')).fields).toHaveLength(1);
    await expectTyped("'on'", "'A&B'".replace('&', file === 'App.jsx' ? '&' : '\\u0026'));
  });

  test('built again, the page shows what was typed, and nothing else has changed', async () => {
    const typed = `<b>"it's" {{ 1 }} \${a} &amp;`;
    const shown = () =>
      page.$$eval('main *', (all) => all.map((each) => each.firstChild?.nodeValue ?? ''));
    await page.reload();
    await page.waitForSelector('#first');
    const before = await shown();
    // From the last to the first, since nothing moves the page's stamps meanwhile.
    for (const selector of ['#first', '#wrapped', '#plain h2']) {
      await pin(selector, 'text');
      await page.keyboard.insertText(typed);
      await Promise.all([page.waitForResponse('**/edit'), page.keyboard.press('Enter')]);
      await page.waitForSelector('.panel', { state: 'detached' });
    }
    await bundle();
    await page.reload();
    await page.waitForSelector('#first');
    expect(await shown()).toEqual(
      before.map((text) => text.replace(/Parcel|Quarterly sales|Heading/, () => typed)),
    );
  });
});
