// One page of Markdown on each host: its stamps, its words, a hot update and typed text. CI has time
// for the hosts that share one Vite server. The matrix's row "markdown" runs the others.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { editSource, readSource } from '../../dev-server/index.ts';
import { positionsIn } from '../../shared-loc/positions.ts';
import { installFolders } from '../support/app.ts';
import { useTabs } from '../support/arrival.ts';
import { saveFile, writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { currentMatrixRow } from '../support/matrix.ts';
import { run } from '../support/run.ts';
import { startServer, type Server } from '../support/server.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually, letWatchersSettle } from '../support/wait.ts';
import { NEXT } from './conformance/rows/next.ts';

const FRONT_MATTER = '---\ntitle: Hello\n---\n\n';
const BODY = `~~~html
<h1>Hello</h1>
~~~

# Hello

It's "plain" with *stress* and [a link](#top).

- **First** item
- Second \`<b>\`

> Same

Same

<aside title="written">Aside</aside>

## Mapped
`;

/** Each element, with the text that starts where its stamp must point. */
const ELEMENTS = [
  ['pre', '~~~html'],
  ['code', '~~~html'],
  ['h1', '# Hello'],
  ['p', "It's"],
  ['em', '*stress'],
  ['a', '[a link'],
  ['ul', '- **'],
  ['li', '- **'],
  ['strong', '**First'],
  ['li', '- Second'],
  ['code', '`<b>'],
  ['blockquote', '> Same'],
  ['p', 'Same\n\nSame'],
  ['p', 'Same\n\n<'],
  ['aside', '<aside'],
  ['h2', '## Mapped'],
] as const;

const TYPED =
  '# 1. *a* _b_ `c` [d](e) <b>f</b> &amp; {g} {{ h }} \\ | ~~i~~ :tada: $j$ <!--@include: ./k.md--> {.l}';

interface Row {
  name: string;
  file: string;
  url: string;
  root?: string;
  frontMatter?: string;
  /** Elements that the host draws itself, by their index in `ELEMENTS`. */
  without?: number[];
  /** Whether a component of the user's, with a stamp of its own, draws the second heading. */
  isMapped?: boolean;
  reloads?: boolean;
}

interface Site {
  folders: string[];
  dev: string[];
  rows: Row[];
  files?: Record<string, string>;
  needsInit?: boolean;
}

const listening = (command: string) => `${command} --host {host} --port {port}`.split(' ');
const onVite = (name: string, file: string, more?: Partial<Row>): Row => ({
  name,
  file,
  url: `/?${file}`,
  frontMatter: FRONT_MATTER,
  ...more,
});
const onNext = (name: string, flag: string): Site => ({
  folders: ['next-mdx'],
  dev: [...NEXT, 'dev', flag, '--hostname', '{host}', '--port', '{port}'],
  rows: [{ name, file: 'app/page.mdx', url: '/', isMapped: true }],
});

const VITE: Site = {
  folders: ['markdown'],
  dev: listening('vite'),
  files: { 'excluded.md': BODY, 'excluded.svx': BODY },
  rows: [
    onVite('unplugin-vue-markdown', 'page.md'),
    onVite('mdsvex', 'page.svx', { without: [1] }),
    onVite('mdsvex with a layout', 'laid-out.svx', {
      frontMatter: '---\nlayout: own\n---\n\n',
      without: [1],
      isMapped: true,
    }),
    onVite('@mdx-js/rollup', 'page.mdx', { frontMatter: '', reloads: true }),
  ],
};

const IN_MATRIX: Site[] = [
  {
    folders: ['markdown', 'markdown-svelte-4'],
    dev: listening('vite'),
    rows: [onVite('mdsvex on Svelte 4', 'page.svx', { without: [1] })],
  },
  {
    folders: ['vitepress'],
    dev: listening('vitepress dev docs'),
    needsInit: true,
    files: { 'docs/part.md': '# Hello\n\nIncluded\n' },
    rows: [
      {
        name: 'VitePress',
        file: 'page.md',
        root: 'docs',
        url: '/page',
        frontMatter: `${FRONT_MATTER}<!--@include: ./part.md-->\n\n`,
      },
    ],
  },
  {
    folders: ['docusaurus'],
    dev: listening('env NO_UPDATE_NOTIFIER=1 docusaurus start --no-open'),
    needsInit: true,
    rows: [
      {
        name: 'Docusaurus',
        file: 'src/pages/page.md',
        url: '/base/page',
        frontMatter: FRONT_MATTER,
        without: [0, 1],
      },
    ],
  },
  onNext('Next on webpack', '--webpack'),
  onNext('Next on Turbopack', '--turbo'),
  {
    folders: ['rsbuild-mdx'],
    dev: listening('rsbuild dev'),
    rows: [{ name: '@mdx-js/loader', file: 'src/page.mdx', url: '/' }],
  },
];

const open = useTabs(useBrowser());

function placeOf(file: string, text: string, start: string): string {
  const { line, column } = positionsIn(text)(text.indexOf(start));
  return `${file}:${line}:${column}`;
}

function expectStamps(page: Page, { file, without = [], isMapped }: Row, text: string) {
  const wanted = ELEMENTS.filter(
    ([name], index) => !without.includes(index) && !(isMapped && name === 'h2'),
  ).map(([name, start]) => `${name} ${placeOf(file, text, start)}`);
  const read = (all: Element[]) =>
    all.map((each) => `${each.localName} ${each.getAttribute('data-loc')}`);
  return eventually(async () =>
    expect(await page.$$eval(`[data-loc^="${file}:"]`, read)).toEqual(wanted),
  );
}

/** Where `locateText` says that an element's first words are written. */
function locate(page: Page, selector: string): Promise<string | null> {
  return page.$eval(selector, async (element) => {
    const load = new Function('return import("/__inspector.js")');
    const { loc } = await (await load()).locateText(element);
    return loc && `${loc.file}:${loc.line}:${loc.column}`;
  });
}

function describeSite(site: Site): void {
  const { folders, dev, rows, files, needsInit } = site;
  const textOf = ({ frontMatter = '' }: Row) => frontMatter + BODY;
  let dir: string;
  let server: Server;

  beforeAll(async () => {
    dir = await installFolders('markdown', folders);
    const pages = rows.map((row) => [join(row.root ?? '.', row.file), textOf(row)]);
    writeFiles(dir, { ...files, ...Object.fromEntries(pages) });
    if (needsInit) await run(['locstamp', 'init', '--yes'], dir);
    server = await startServer(dev, dir);
  }, INSTALL_TIMEOUT);
  afterAll(() => server?.stop());

  test.each(rows)('$name', async (row) => {
    const { file, url } = row;
    const root = join(dir, row.root ?? '.');
    const path = join(dir, 'node_modules/locstamp/dist/inspector.js');
    const { page, problems } = await open(server.origin + url, (tab) =>
      tab.route('**/__inspector.js', (route) => route.fulfill({ path })),
    );
    await expectStamps(page, row, textOf(row));

    const own = `[data-loc^="${file}:"]`;
    const words = { [`p${own}`]: "It's", [`strong${own}`]: 'First', [`li${own}`]: 'item' };
    for (const [selector, start] of Object.entries({ ...words, 'h2[data-loc]': 'Mapped' }))
      await eventually(async () =>
        expect(await locate(page, selector)).toBe(placeOf(file, textOf(row), start)),
      );

    // Only the stamps change. Some hosts lose an edit that comes while the page subscribes.
    let text = textOf(row);
    await page.evaluate('window.isSamePage = true');
    await eventually(async () => {
      await letWatchersSettle();
      saveFile(join(root, file), (text = text.replace('# Hello', '\n$&')));
      await page.waitForSelector(`[data-loc="${placeOf(file, text, '# Hello')}"]`, {
        timeout: 8000,
      });
    });
    await expectStamps(page, row, text);
    expect(await page.evaluate('!window.isSamePage')).toBe(row.reloads ?? false);

    const loc = placeOf(file, text, 'Same\n\n<');
    await letWatchersSettle();
    const { hash } = readSource(loc, { root });
    await editSource({ loc, hash, change: { text: TYPED } }, { root });
    await eventually(async () => {
      const shown = await page.$eval(`p[data-loc="${loc}"]`, (p) => [
        p.textContent,
        p.children.length,
      ]);
      // These plugins work on the text after its escapes are gone.
      const plain = String(shown[0]).replace(/[–—]/g, '--').replace('🎉', ':tada:');
      expect([plain, shown[1]]).toEqual([TYPED, 0]);
    });
    expect(readSource(loc, { root }).text).toBe(TYPED);
    expect(readFileSync(join(root, file), 'utf8')).toContain('\n\n<aside title="written">');
    expect(problems()).toEqual([]);
    expect(server.output()).not.toContain('[locstamp]');
  });

  if (site !== VITE) return;

  test.each(['excluded.md', 'excluded.svx'])('%s gets no stamp', async (file) => {
    const { page } = await open(`${server.origin}/?${file}`);
    await page.waitForSelector('main h1');
    expect(await page.locator('main [data-loc]').count()).toBe(0);
  });

  test("a layout's component gets no prop", async () => {
    const { page } = await open(`${server.origin}/?laid-out.svx`);
    expect(await page.getAttribute('h2', 'title')).toBe('');
  });
}

for (const site of currentMatrixRow() ? IN_MATRIX : [VITE])
  describe(`Markdown in ${site.folders.at(-1)}:`, () => describeSite(site));
