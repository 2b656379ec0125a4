// What the conformance suite doesn't ask of Next: the Pages Router, the user's config, disk caches.

import { cpSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { applyChange, installApp, type App, type Project } from '../support/app.ts';
import { listFiles, writeFiles } from '../support/files.ts';
import { readyForEdit } from '../support/hot-updates.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { currentMatrixRow } from '../support/matrix.ts';
import { expectNoStamps, expectStamps, readUnstampedDom } from '../support/page.ts';
import { checkout } from '../support/paths.ts';
import { run } from '../support/run.ts';
import { useBrowser } from '../support/use-browser.ts';
import { during, explained, visit, type Visit } from '../support/visit.ts';
import { eventually } from '../support/wait.ts';
import { appNamed } from './conformance/apps.ts';
import { IS_NEXT_15, NEXT_CONFIG } from './conformance/rows/next.ts';
import { linesAtTop } from './conformance/rows/parts.ts';

const PAGE = 'pages/legacy/[id].jsx';

const LIT_FILES = {
  'web/components/view.ts':
    "import { html } from 'lit-html';\nexport const view: any = html`<p></p>`;\n",
  'web/pages/api/lit.js':
    "import { view } from '../../components/view.ts';\nexport default (_, response) => response.send(view.strings[0]);\n",
};

const browser = useBrowser();

for (const bundler of ['turbopack', 'webpack']) {
  // Only the user's own rewrite leads from this address to the page.
  const app = { ...appNamed(`next-${bundler}`), url: '/base/old' };
  // Next 15's Turbopack has no disk cache, and webpack takes up to a minute to write its own.
  const restarts = bundler === 'turbopack' ? !IS_NEXT_15 : currentMatrixRow() !== undefined;
  describe(`${app.name} on the Pages Router`, () => testPagesRouter(app, restarts));
}

function testPagesRouter(app: App, restarts: boolean): void {
  let project: Project;
  let stamped: Visit;
  const marks = () => project.marks().filter(({ stamp }) => !stamp!.startsWith('app/'));

  beforeAll(async () => {
    project = await installApp(app);
    writeFiles(project.dir, LIT_FILES);
    const lit = 'node_modules/lit-html';
    cpSync(join(checkout, lit), join(project.dir, lit), { recursive: true });
    stamped = await visit(browser(), project);
  }, INSTALL_TIMEOUT);
  afterAll(() => stamped?.close());

  test("stamps the saved positions, beside the user's loader and rewrite", async () => {
    await expectStamps(stamped.page, marks());
    expect(await stamped.page.getAttribute('#app', 'data-loc')).toBe(`${PAGE}:8:5`);
    expect(await stamped.page.getAttribute('#app button', 'title')).toBe('loaded');
  });

  test('is exact after an edit, and keeps state', async () => {
    await readyForEdit(stamped.page, project);
    await stamped.page.click('#app button');
    applyChange(project.dir, linesAtTop('web/components/Counter.jsx'));
    await explained(stamped, expectStamps(stamped.page, marks()));
    expect(await stamped.page.textContent('#app button')).toBe('1');
  });

  test('hydrates with no warning', () => {
    expect(stamped.messages().filter((text) => !/^(info|log): /.test(text))).toEqual([]);
    expect(stamped.server.output()).not.toContain('[locstamp]');
  });

  test('puts neither the port nor an import into a module', async () => {
    const { page, server } = stamped;
    const urls = await page.$$eval('script[src]', (all) =>
      all.map((script) => (script as HTMLScriptElement).src),
    );
    const scripts = await Promise.all(urls.map(async (url) => (await fetch(url)).text()));
    const ours = scripts.filter((script) => script.includes('components/Shared.js:6:5'));
    expect(ours).not.toEqual([]);
    const port = new RegExp(`(127\\.0\\.0\\.1|localhost):${new URL(server.origin).port}`);
    expect(ours.filter((script) => port.test(script))).toHaveLength(0);
    expect(ours.filter((script) => /locstamp\/dist\/(?!loader)/.test(script))).toHaveLength(0);
  });

  test("stamps Lit's templates in TypeScript, where the bundler can spare other files", async () => {
    const isStamped = !(IS_NEXT_15 && app.name === 'next-turbopack');
    const response = await fetch(`${stamped.server.origin}/base/api/lit`);
    expect(await response.text()).toBe(
      isStamped ? '<p data-loc="components/view.ts:2:31"></p>' : '<p></p>',
    );
  });

  if (!restarts) return;
  const followsTheConfig = async () => {
    await stamped.page.reload({ waitUntil: 'networkidle' });
    const dom = await readUnstampedDom(stamped.page);
    await cacheWritten(project);
    await stamped.close();

    const options = `, { root: '..', include: '**/*.{js,jsx}' }`;
    applyChange(project.dir, { ...app.enable, to: `${options});\n` });
    await during(visit(browser(), project), async ({ page }) => {
      expect(await page.getAttribute('#app', 'data-loc')).toBe(`web/${PAGE}:8:5`);
      expect(await page.getAttribute('article', 'data-loc')).toBe('ui/Card.jsx:2:10');
    });

    applyChange(project.dir, { file: NEXT_CONFIG, from: options, to: '' });
    applyChange(project.dir, app.remove);
    await during(visit(browser(), project), async ({ page }) => {
      await expectNoStamps(page, marks());
      expect(await readUnstampedDom(page)).toEqual(dom);
    });
  };
  test('takes no old stamp from a warm disk cache', followsTheConfig);
}

/** Both bundlers write their cache once they are idle. */
function cacheWritten({ app, dir }: Project): Promise<void> {
  const output = join(dir, 'web/.next');
  const cache = app.name === 'next-webpack' ? /client-development\/index\.pack(\.gz)?$/ : /\.sst$/;
  return eventually(async () => {
    const files = listFiles(output).filter((file) => cache.test(file));
    expect(files.filter((file) => statSync(join(output, file)).size > 0)).not.toEqual([]);
  }, 120_000);
}

describe('next-turbopack config', () => {
  const app = appNamed('next-turbopack');
  let project: Project;

  beforeAll(async () => {
    project = await installApp(app);
  }, INSTALL_TIMEOUT);

  function configure(...args: string[]): void {
    const text = `import { withLocstamp } from 'locstamp/next';\nexport default withLocstamp(${args.join()});`;
    writeFiles(project.dir, { [NEXT_CONFIG]: text });
  }

  /** What Next's own loader makes of the config. */
  async function load(mode: 'development' | 'production', TURBOPACK?: string) {
    const phase = mode === 'development' ? 'phase-development-server' : 'phase-production-build';
    const script = `require('next/dist/server/config').default('${phase}', require('path').resolve('web'))
      .then(({ basePath, turbopack, webpack }) => require('fs').writeFileSync('loaded.json',
        JSON.stringify({ basePath, rules: Object.keys(turbopack?.rules ?? {}), webpack: !!webpack })))`;
    await run(['node', '--eval', script], project.dir, { NODE_ENV: mode, TURBOPACK });
    return JSON.parse(readFileSync(join(project.dir, 'loaded.json'), 'utf8'));
  }

  const own = `{ basePath: '/base', turbopack: { rules: { '*.svg': { loaders: ['svg'] } } } }`;
  const untouched = { basePath: '/base', rules: ['*.svg'], webpack: false };
  const withRule = {
    ...untouched,
    rules: [expect.stringContaining('jsx'), ...(IS_NEXT_15 ? [] : ['*.{mts,cts,ts}']), '*.svg'],
  };

  test.each([
    ['an object', own],
    ['a promise', `Promise.resolve(${own})`],
    ['a function', `(phase, { defaultConfig }) => phase && defaultConfig && (${own})`],
    ['an async function', `async () => (${own})`],
  ])('takes %s, and extends it only in development', async (_, config) => {
    configure(config, '{ root: undefined }');
    expect(await load('development', '1')).toEqual(withRule);
    expect(await load('production', '1')).toEqual(untouched);
  });

  if (IS_NEXT_15) {
    test('keeps the rules in experimental.turbo', async () => {
      configure(own.replace(/turbopack(.*)}/, 'experimental: { turbo$1} }'));
      expect(await load('development', '1')).toEqual(withRule);
    });
  }

  test('takes any option when webpack runs', async () => {
    configure(own, '{ exclude: /old/, shouldTag: () => true }');
    expect(await load('development')).toEqual({ ...untouched, webpack: true });
  });

  // Next 16 picks Turbopack by itself.
  const plain = (command: string[]) =>
    command.filter((word) => IS_NEXT_15 || word !== '--turbopack');

  test('stops next dev at an option that cannot cross, by name', async () => {
    configure('{}', '{ shouldTag: () => true }');
    const dev = plain(app.dev).map(
      (word) => ({ '{host}': '127.0.0.1', '{port}': '0' })[word] ?? word,
    );
    await expect(run(dev, project.cwd)).rejects.toThrow('"shouldTag" cannot be used in Turbopack');
  });

  test('stops next build too', async () => {
    configure('{}', '{ enabled: true, exclude: /old/ }');
    await expect(run(plain(app.build), project.cwd)).rejects.toThrow(
      '"exclude" cannot be a RegExp',
    );
  });
});
