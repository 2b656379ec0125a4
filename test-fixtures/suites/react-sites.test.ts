// React's recorded call sites, in each version that keeps other records, with no server to ask.

import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import { locstamp } from '../../integrations/esbuild/index.ts';
import { closePage } from '../support/close-page.ts';
import { INSTALL_TIMEOUT, installPackages } from '../support/install.ts';
import { checkout } from '../support/paths.ts';
import { useScratch } from '../support/scratch.ts';
import { useBrowser } from '../support/use-browser.ts';

const [browser, scratch] = [useBrowser(), useScratch()];

const LIBRARY = `
import { Children, cloneElement, forwardRef, lazy, memo, useRef } from 'react';
const Inner = forwardRef((props, ref) => <b ref={ref} data-props={Object.getOwnPropertyNames(props).join()} />);
function Leaf2(props, ref) { return <Inner {...props} ref={ref} />; }
export const Leaf = forwardRef(Leaf2);
export const Plain = (props) => <Inner {...props} />;
export const Memo = memo(Plain);
export const MemoRef = memo(Leaf);
export const Lazy = lazy(async () => ({ default: Plain }));
export const Tooltip = ({ children }) => cloneElement(children, { ref: useRef(), title: 'tip' });
export const Nested = ({ children }) => <i><Tooltip>{children}</Tooltip></i>;
export const Tabs = ({ children }) => Children.map(children, (each, at) => <i>{cloneElement(each, { on: at === 1 })}</i>);
export const Reversed = ({ children }) => Children.toArray(children).reverse().map((each) => cloneElement(each, { on: true }));
export const Pair = ({ start, end }) => <i>{cloneElement(start, { on: true })}{cloneElement(end, { on: true })}</i>;
export const Menu = ({ items }) => items.map(({ icon }, key) => cloneElement(icon, { key }));
export const Dialog = ({ children }) => <i>{children}<Leaf ref={useRef()} /></i>;
export const Field = ({ render }) => <u>{render()}</u>;
export const Box = ({ children }) => <u>{children}</u>;
`;

/** One line each. The `<b>`s are drawn for the tags marked `x`, in the order written unless one is given. */
const CASES: Record<string, string | [string, number[]]> = {
  twins: '<Leaf x /><Leaf x />',
  'among text and expressions': 'a {1} {/* c */}<Leaf x />{" "}{null}<>{<Leaf x />}b</>',
  list: ['{[1, 2].map((key) => <Leaf x key={key} />)}', [0, 0]],
  'key after a spread': '<Leaf x {...{ a: 1 }} key="k" />',
  branch: ['{count ? <Leaf x /> : <Leaf x />}', [0]],
  memo: '<Memo x /><Memo x /><MemoRef x /><MemoRef x />',
  'memo in a branch': [
    '{count ? <Memo x /> : <Memo x />}{count ? <MemoRef x /> : <MemoRef x />}',
    [0, 2],
  ],
  lazy: '<Suspense><Lazy x /><Lazy x /></Suspense>',
  'clone with a ref': '<Tooltip><Leaf x /></Tooltip><Nested><Leaf x /></Nested>',
  'clone in a branch': ['<Tooltip>{count ? <Leaf x /> : <Leaf x />}</Tooltip>', [0]],
  'cloned twins': '<Tabs><Leaf x on={false} /><Leaf x on={false} /><Leaf x on /></Tabs>',
  'reversed clones': ['<Reversed><Leaf x /><Leaf x /></Reversed>', [1, 0]],
  'cloned props': '<Pair start={<Leaf x />} end={<Leaf x />} />',
  'clones from data': '<Menu items={[{ icon: <Leaf x n={1} /> }, { icon: <Leaf x n={2} /> }]} />',
  'own clone': '{cloneElement(<Leaf x />, { on: true })}<Leaf x />',
  "a library's tag of the same kind": ['<Dialog x><Leaf x /></Dialog>', [1, 0]],
  'render prop': '<Field render={() => <Leaf x />} />',
  'tag that names an element': '<Bold x />',
  'after 10,000 elements':
    '{Array.from({ length: 10_100 }, (_, key) => <Fragment key={key} />)}<Leaf x /><Leaf x />',
};
const lineOf = (name: string) => [CASES[name]].flat()[0] as string;

const APP = `import { cloneElement, createElement, Fragment, Suspense, useState } from 'react';
import { Box, Dialog, Field, Lazy, Leaf, Memo, MemoRef, Menu, Nested, Pair, Reversed, Tabs, Tooltip } from 'lib/index.jsx';
const Map = 0, Symbol = 0, Bold = 'b', STAR = <Leaf constant />;
const Same = ({ count }) => count ? <Memo /> /* late */ : <Memo />;
export function App() {
  const [count, setCount] = useState(0);
  return <main onClick={() => setCount(1)} title={count}>
${Object.keys(CASES)
  .map((name) => `<section title="${name}">${lineOf(name)}</section>`)
  .join('\n')}
<p id="constant">{cloneElement(STAR, { on: true })}</p>
<p id="returned"><Same count={count} /></p>
<p id="unknown"><Box>{createElement(Leaf)}</Box></p>
<p id="field"><Field outer render={() => <Leaf />} /></p>
</main>;
}`.replaceAll(/ x(?=[ >])/g, ' x="x"');

const MAIN = `import { createRoot } from 'react-dom/client';
import { App } from './App.jsx';
window.inspector = require(${JSON.stringify(join(checkout, 'inspector/index.ts'))});
createRoot(document.querySelector('#app')).render(<App />);`;

function placeAt(offset: number): string {
  const lines = APP.slice(0, offset).split('\n');
  return `App.jsx:${lines.length}:${lines.at(-1)!.length + 1}`;
}

function placesFor(name: string): string[] {
  const start = APP.indexOf(`<section title="${name}">`);
  const line = APP.slice(start, APP.indexOf('\n', start));
  const places = [...line.matchAll(/<\w+ x=/g)].map(({ index }) => placeAt(start + index));
  const order = CASES[name]![1];
  return Array.isArray(order) ? order.map((nth) => places[nth]!) : places;
}

async function open(version: string, withLocstamp: boolean, heard: string[]): Promise<Page> {
  const installed = await installPackages({
    dependencies: { react: version, 'react-dom': version },
  });
  const { outputFiles } = await build({
    absWorkingDir: scratch({
      'main.jsx': MAIN,
      'App.jsx': APP,
      'node_modules/lib/index.jsx': LIBRARY,
    }),
    entryPoints: ['main.jsx'],
    nodePaths: [join(installed, 'node_modules')],
    bundle: true,
    write: false,
    jsx: 'automatic',
    jsxDev: true,
    plugins: withLocstamp ? [locstamp({ enabled: true, inspector: false, callSites: true })] : [],
  });
  const page = await browser().newPage();
  page.on('console', (message) => /warn|error/.test(message.type()) && heard.push(message.text()));
  page.on('pageerror', (error) => heard.push(error.message));
  await page.setContent('<div id="app"></div>');
  await page.addScriptTag({ content: outputFiles[0]!.text });
  await page.waitForSelector('[title=lazy] b', { state: 'attached' });
  await page.dispatchEvent('main', 'click');
  await page.waitForSelector('main[title="1"]', { state: 'attached' });
  return page;
}

describe.each(['18.3.1', '19.0.0', '19.3.1'])('React %s', (version) => {
  let page: Page;
  const heard: string[] = [];
  beforeAll(async () => void (page = await open(version, true, heard)), INSTALL_TIMEOUT);
  afterAll(() => closePage(page));

  const inspect = (selector: string) =>
    page.evaluate<{ loc: string; exact: boolean; names: string[] }[]>(`Promise.all(
      [...document.querySelectorAll(${JSON.stringify(selector)})].map(async (element) => {
        const { loc, exact, chain } = await inspector.inspect(element);
        return { loc: [loc.file, loc.line, loc.column].join(':'), exact, names: chain.map(({ name }) => name) };
      }))`);
  const exactly = (loc: string) => ({ loc, exact: true });

  test.each(Object.keys(CASES))('finds each tag: %s', async (name) => {
    expect(await inspect(`[title="${name}"] b`)).toMatchObject(placesFor(name).map(exactly));
  });

  test.each([
    ['a clone of a constant', '#constant b', '<Leaf constant'],
    ['a memo that is returned from another branch', '#returned b', '<Memo /> /* late'],
    ['a library that calls a render prop', '#field u', '<Field outer'],
  ])('finds %s', async (_, selector, text) => {
    expect(await inspect(selector)).toMatchObject([exactly(placeAt(APP.indexOf(text)))]);
  });

  test('takes no outer tag for the call that no tag made', async () => {
    expect(await inspect('#unknown b')).toMatchObject([
      { loc: placeAt(APP.indexOf('<Box>')), exact: false },
    ]);
  });

  test("names a library's component as the tag does, and leaves out its inner ones", async () => {
    const [{ names }] = (await inspect('[title=twins] b')) as [{ names: string[] }];
    expect(names).toEqual(['Leaf', 'App']);
  });

  test('changes no prop, no element and no warning', async () => {
    const heardWithout: string[] = [];
    const without = await open(version, false, heardWithout);
    const stamped = await page.innerHTML('#app');
    expect(stamped.replace(/ data-loc="[^"]*"/g, '')).toBe(await without.innerHTML('#app'));
    const firstLines = (all: string[]) => all.map((text) => text.split('\n')[0]);
    expect(firstLines(heard)).toEqual(firstLines(heardWithout));
    await closePage(without);
  });
});
