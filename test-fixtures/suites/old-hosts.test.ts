// Real old versions of the hosts. Each either works, or says in one line what it goes without.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { closePage } from '../support/close-page.ts';
import { replaceIn, writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT, installProject } from '../support/install.ts';
import { currentMatrixRow } from '../support/matrix.ts';
import { ourLines, printedBy } from '../support/printed.ts';
import { startServer } from '../support/server.ts';
import { addLocstamp } from '../support/tarball.ts';
import { useBrowser } from '../support/use-browser.ts';

/** `npm run test:matrix old-hosts` adds those that need a dev server. */
const isThorough = currentMatrixRow()?.name === 'old-hosts';

type Files = Record<string, string>;

async function project(devDependencies: Files, files: Files): Promise<string> {
  const dir = await installProject('old-host', { private: true, devDependencies });
  writeFiles(dir, files);
  await addLocstamp(dir);
  return dir;
}

const saying = (host: string) => [expect.stringContaining(`[locstamp] ${host} is too old`)];
const slowTest = (name: string, body: () => Promise<void>) => test(name, body, INSTALL_TIMEOUT);

const JSX = 'const h = (name, props) => [name, props];\nconsole.log(<p>Hi</p>);';

describe('old hosts: compiling', () => {
  async function compile(packages: Files, script: string): Promise<string> {
    const dir = await project(packages, { 'a.jsx': JSX, 'compile.cjs': script });
    return printedBy(['node', 'compile.cjs'], dir);
  }

  slowTest('Babel 6 says so', async () => {
    const printed = await compile(
      { 'babel-core': '6.26.3', 'babel-plugin-syntax-jsx': '6.18.0' },
      `const options = { plugins: ['syntax-jsx', 'locstamp/babel'] };
      for (const _ of 'ab') console.log(require('babel-core').transformFileSync('a.jsx', options).code);`,
    );
    expect(printed).toContain('<p>Hi</p>');
    expect(ourLines(printed)).toEqual(saying('Babel 6.26.3'));
  });

  slowTest('Svelte 3 works', async () => {
    const printed = await compile(
      { svelte: '3.59.2' },
      `const { preprocess, compile } = require('svelte/compiler');
      preprocess('{#if /a/.test(name)}\\n  <p>Hi</p>{/if}', require('locstamp/svelte').locstamp(), { filename: 'A.svelte' })
        .then(({ code, map }) => console.log(compile(code, { sourcemap: map }).js.code));`,
    );
    expect(printed).toContain('attr(p, "data-loc", "A.svelte:2:3")');
    expect(ourLines(printed)).toEqual([]);
  });

  for (const vue of ['2.7.16', '3.3.13']) {
    slowTest(`Vue ${vue} says so`, async () => {
      const printed = await compile(
        { vue },
        `const compilerOptions = { nodeTransforms: [require('locstamp/vue').locstamp()] };
        const input = { source: '<p>Hi</p>', filename: 'A.vue', id: 'a', compilerOptions };
        console.log(require('vue/compiler-sfc').compileTemplate(input).code);`,
      );
      expect(printed).toContain('"Hi"');
      expect(ourLines(printed)).toEqual(saying(`Vue ${vue}`));
    });
  }

  const bundle = (config: string) =>
    `require('fs').writeFileSync('a.js', 'console.log("Hi")');
    require('fs').writeFileSync('A.vue', '<template><p>Hi</p></template>');
    const { locstamp } = require('locstamp/webpack');
    require('webpack')({ mode: 'development', ${config} }, (error, stats) => {
      console.log(error ?? 'errors: ' + stats.compilation.errors.join() + '.');
      process.exit();
    });`;

  for (const [entry, config] of [
    ['plugin', 'plugins: [locstamp()]'],
    ['loader', "module: { rules: [{ loader: require.resolve('locstamp/loader') }] }"],
  ]) {
    slowTest(`webpack 4 says so, in the ${entry}`, async () => {
      const printed = await compile({ webpack: '4.47.0' }, bundle(`entry: './a.js', ${config}`));
      expect(printed).toContain('errors: .');
      expect(ourLines(printed)).toEqual(saying('webpack 4.47.0'));
    });
  }

  slowTest('Vue 2 under webpack 5 says so', async () => {
    const printed = await compile(
      { webpack: '5.99.9', vue: '2.7.16', 'vue-loader': '15.11.1' },
      bundle(`entry: './A.vue', module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader' }] },
        plugins: [new (require('vue-loader').VueLoaderPlugin)(), locstamp()]`),
    );
    expect(printed).toContain('errors: .');
    expect(ourLines(printed)).toEqual(saying('Vue 2.7.16'));
  });

  for (const esbuild of ['0.11.23', '0.17.1', '0.17.2']) {
    const hasOverlay = esbuild === '0.17.2';
    slowTest(`esbuild ${esbuild} stamps, ${hasOverlay ? 'with' : 'without'} overlay`, async () => {
      const printed = await compile(
        { esbuild },
        `const plugins = [require('locstamp/esbuild').locstamp()];
        require('esbuild').build({ entryPoints: ['a.jsx'], bundle: true, write: false, plugins })
          .then(({ outputFiles }) => require('fs').writeFileSync('out.js', outputFiles[0].text))
          .then(() => console.log(require('fs').readFileSync('out.js', 'utf8').match(/"a.jsx:.*?"|locstamp:overlay/g).join()));`,
      );
      expect(printed).toContain('"a.jsx:2:13"');
      expect(printed.includes('locstamp:overlay')).toBe(hasOverlay);
      expect(ourLines(printed)).toEqual(hasOverlay ? [] : saying(`esbuild ${esbuild}`));
    });
  }
});

if (isThorough) describe('old hosts: serving', serving);

function serving(): void {
  const browser = useBrowser();
  const ADDRESS = ['--host', '{host}', '--port', '{port}'];

  /** The stamp on the app's paragraph, once that shows, and what locstamp told the terminal. */
  async function visit(command: string[], dir: string, waitsForOverlay = false) {
    const server = await startServer(command, dir, { NUXT_TELEMETRY_DISABLED: '1' });
    const page = await browser().newPage();
    try {
      const overlay = waitsForOverlay && page.waitForResponse(/__locstamp\/.*client.*\.js/);
      await page.goto(server.origin);
      const stamp = await page.locator('p:text("Hi")').getAttribute('data-loc');
      if (overlay) expect((await overlay).status()).toBe(200);
      return { stamp, said: ourLines(server.output()) };
    } finally {
      await closePage(page);
      await server.stop();
    }
  }

  const viteApp = (main: string, imports = '', plugins = '') => ({
    'index.html': '<div id="app"></div><script type="module" src="/main.jsx"></script>',
    'main.jsx': main,
    'vite.config.mjs': `import locstamp from 'locstamp/vite';${imports}
      export default { esbuild: { jsxFactory: 'h' }, plugins: [locstamp(), ${plugins}] };`,
  });
  const PLAIN = `document.body.append(<p>Hi</p>);
    function h(name, props, text) {
      const element = Object.assign(document.createElement(name), { textContent: text });
      for (const key in props) element.setAttribute(key, props[key]);
      return element;
    }`;

  for (const vite of ['3.1.0', '4.5.14']) {
    slowTest(`Vite ${vite} works`, async () => {
      const dir = await project({ vite }, viteApp(PLAIN));
      expect(await visit(['vite', ...ADDRESS], dir, true)).toEqual({
        stamp: 'main.jsx:1:22',
        said: [],
      });
    });
  }

  for (const vite of ['2.9.18', '3.0.9']) {
    slowTest(`Vite ${vite} says so`, async () => {
      const dir = await project({ vite }, viteApp(PLAIN));
      const said = saying(`Vite ${vite}`);
      expect(await visit(['vite', ...ADDRESS], dir)).toEqual({ stamp: null, said });
      expect(ourLines(await printedBy(['vite', 'build'], dir))).toEqual([]);
    });
  }

  for (const [old, vue, plugin, version, mount] of [
    ['Vue 2.7.16', '2.7.16', '@vitejs/plugin-vue2', '2.3.3', 'new Vue.default(App).$mount'],
    ['Vue 3.3.13', '3.3.13', '@vitejs/plugin-vue', '4.3.4', 'Vue.createApp(App).mount'],
    [
      '@vitejs/plugin-vue 4.2.3',
      '3.4.38',
      '@vitejs/plugin-vue',
      '4.2.3',
      'Vue.createApp(App).mount',
    ],
  ] as const) {
    slowTest(`${old} under Vite says so`, async () => {
      const main = `import * as Vue from 'vue'; import App from './App.vue'; ${mount}('#app');`;
      const dir = await project(
        { vite: '4.5.14', vue, [plugin]: version },
        {
          ...viteApp(main, `import vue from '${plugin}';`, 'vue()'),
          'App.vue': '<template><p>Hi</p></template>',
        },
      );
      const said = saying(old);
      expect(await visit(['vite', ...ADDRESS], dir)).toEqual({ stamp: null, said });
    });
  }

  slowTest('Nuxt 2 says so', async () => {
    const dir = await project(
      { nuxt: '2.18.1' },
      {
        // With `CI` set, it would print no warning of anyone's.
        'nuxt.config.js':
          "export default { modules: ['locstamp/nuxt'], telemetry: false, build: { quiet: false } };",
        'pages/index.vue': '<template><p>Hi</p></template>',
      },
    );
    const command = ['nuxt', '--hostname', '{host}', '--port', '{port}'];
    expect(await visit(command, dir)).toEqual({ stamp: null, said: saying('Nuxt 2.18.1') });
  });

  const FRAMEWORK = ['common', 'compiler', 'compiler-cli', 'core', 'platform-browser'];
  const angular = (version: string, typescript: string, zone: string) => ({
    ...Object.fromEntries(FRAMEWORK.map((name) => [`@angular/${name}`, version])),
    rxjs: '7.8.2',
    typescript,
    'zone.js': zone,
  });
  const angular18 = {
    ...angular('18.2.14', '5.5.4', '0.14.10'),
    '@angular/build': '18.2.21',
    '@angular/cli': '18.2.21',
  };
  const workspaceOf = (architect: object) =>
    JSON.stringify({
      version: 1,
      projects: { app: { projectType: 'application', root: '', architect } },
    });
  const angularApp = {
    'index.html': '<html><head></head><body><app-root></app-root></body></html>',
    'main.ts': `import 'zone.js';
      import { Component } from '@angular/core';
      import { bootstrapApplication } from '@angular/platform-browser';
      @Component({ selector: 'app-root', standalone: true, template: '<p>Hi</p>' })
      export class App {}
      bootstrapApplication(App);`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        target: 'es2022',
        module: 'es2022',
        moduleResolution: 'bundler',
        experimentalDecorators: true,
        skipLibCheck: true,
      },
      files: ['main.ts'],
    }),
  };

  slowTest('Angular 18 says so, in ng add and in the builder', async () => {
    const options = { browser: 'main.ts', index: 'index.html', tsConfig: 'tsconfig.json' };
    const architect = {
      build: {
        builder: '@angular/build:application',
        options: { ...options, outputPath: 'dist', optimization: false },
      },
      serve: { builder: '@angular/build:dev-server', options: { buildTarget: 'app:build' } },
    };
    const workspace = workspaceOf(architect);
    const dir = await project(angular18, { ...angularApp, 'angular.json': workspace });
    const said = saying('Angular 18.2.14');

    const added = await printedBy(['ng', 'add', 'locstamp', '--skip-confirmation'], dir);
    expect(ourLines(added)).toEqual(said);
    expect(readFileSync(join(dir, 'angular.json'), 'utf8')).toBe(workspace);

    replaceIn(join(dir, 'angular.json'), '@angular/build:dev-server', 'locstamp:dev-server');
    expect(await visit(['ng', 'serve', ...ADDRESS], dir)).toEqual({ stamp: null, said });
  });

  slowTest('Angular 16 says so, on webpack', async () => {
    const devkit = '@angular-devkit/build-angular';
    const packages = {
      ...angular('16.2.12', '5.1.6', '0.13.3'),
      [devkit]: '16.2.16',
      '@angular/cli': '16.2.16',
    };
    const options = { main: 'main.ts', index: 'index.html', tsConfig: 'tsconfig.json' };
    const architect = {
      build: {
        builder: `${devkit}:browser`,
        options: { ...options, outputPath: 'dist', optimization: false, buildOptimizer: false },
      },
      serve: { builder: 'locstamp:dev-server', options: { browserTarget: 'app:build' } },
    };
    const dir = await project(packages, { ...angularApp, 'angular.json': workspaceOf(architect) });
    const said = saying('Angular 16.2.12');
    expect(await visit(['ng', 'serve', ...ADDRESS], dir)).toEqual({ stamp: null, said });
  });

  slowTest('Analog on Angular 18 says so', async () => {
    const dir = await project(
      { ...angular18, '@analogjs/vite-plugin-angular': '1.9.4', vite: '5.4.21' },
      {
        ...angularApp,
        'index.html': '<app-root></app-root><script type="module" src="/main.ts"></script>',
        'vite.config.mjs': `import angular from '@analogjs/vite-plugin-angular';
          import locstamp from 'locstamp/vite';
          export default { plugins: [angular({ tsconfig: 'tsconfig.json' }), locstamp()] };`,
      },
    );
    const said = saying('Angular 18.2.14');
    expect(await visit(['vite', ...ADDRESS], dir)).toEqual({ stamp: null, said });
  });
}
