import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import ts from 'typescript';
import plugin from '../../babel-plugin/index.ts';
import { stampJsx } from '../../swc-transform/index.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { withCallSites } from './call-sites.ts';

const babel = createRequire(import.meta.url)('babel7');
const scratch = useScratch();

function withBabel(code: string, filename: string, more: object): string {
  const base = { filename, envName: 'development', babelrc: false, configFile: false };
  return babel.transformSync(code, { ...base, parserOpts: { plugins: ['jsx'] }, ...more }).code;
}

const HOOKS = {
  SWC: (code: string, file: string, options: object) => stampJsx(code, file, options)?.code ?? code,
  Babel: (code: string, file: string, options: object) =>
    withBabel(code, file, { plugins: [[plugin, options]] }),
};

describe.each(Object.entries(HOOKS))('%s', (_, hook) => {
  function record(code: string, dependencies: object = { react: '19' }): string {
    const root = scratch({ 'package.json': JSON.stringify({ dependencies }), 'a.jsx': code });
    return hook(code, join(root, 'a.jsx'), { root, enabled: true, callSites: true });
  }
  const tagsIn = (output: string) =>
    [...output.matchAll(/\["a\.jsx:[^\]]*]/g)].map(([tag]) => JSON.parse(tag)).sort();

  test('gives each component the way from its expression', () => {
    const code = `const a = <>\n  <A b={<B />}> {/* c */}<i><C.D /></i>\n  </A>{x}</>;`;
    expect(tagsIn(record(code))).toEqual([
      ['a.jsx:2:29', 'C.D', 2, 0, 2, 1, 1, 0],
      ['a.jsx:2:3', 'A', 2, 0],
      ['a.jsx:2:9', 'B'],
    ]);
  });

  test.each([
    ['a file of DOM tags', 'const a = <p />;'],
    ["Solid's JSX", 'import { Show } from "solid-js"; const a = <Show />;'],
    ['a project of another framework', 'const a = <A />;', { preact: '10' }],
    ['a runtime that makes data', '/** @jsxImportSource hastscript */ const a = <A />;'],
    ["Vue 2's JSX", 'const a = <A />;', { vue: '^2.7.0' }],
    [
      "a macro's message",
      'import { Trans } from "@lingui/react/macro"; const a = <Trans>{x && <A />}</Trans>;',
    ],
  ])('records nothing in %s', (_, code, dependencies = undefined) => {
    expect(record(code, dependencies)).not.toContain('__locstampSites');
  });

  test('leaves an attribute without braces valid', () => {
    const output = record('const a = <A icon=<B /> />;');
    expect(tagsIn(withBabel(output, 'a.jsx', {}).replaceAll(', ', ','))).toEqual([
      ['a.jsx:1:11', 'A'],
    ]);
  });

  test("gives Vue's components a hook, but not its built-ins", () => {
    const output = record('const a = <KeepAlive><A /></KeepAlive>;', { vue: '^3.5.0' });
    expect(output.match(/<\w+ onVnodeBeforeMount=.*?}/g)).toEqual([
      '<A onVnodeBeforeMount={__locstampSites("a.jsx:1:22", "A")}',
    ]);
  });

  test("gives no hook to React's JSX that mounts a Vue app", () => {
    const code = 'import { createApp } from "vue"; const a = <A />;';
    expect(record(code, { vue: '^3.5.0', react: '19' })).not.toContain('onVnodeBeforeMount');
  });

  test("keeps the text of a state's first value when it moves, for Fast Refresh", () => {
    const state = (above: string) => /useState\(.*/.exec(record(`${above}useState(<A />);`))![0];
    expect(state('const b = <B />;\n')).toBe(state(''));
  });

  test('leaves the React Compiler the same caches to make', () => {
    const code = `export function List({ items, title }) {
      const shown = items.slice(0, 3);
      const head = <Title text={title} />;
      if (!title) return <Empty />;
      return <Box>{head}{shown.map((item) => <Row key={item} item={item} />)}{items.length > 3 && <More />}</Box>;
    }`;
    const caches = (source: string) =>
      withBabel(source, 'a.jsx', { plugins: ['babel-plugin-react-compiler'] }).match(
        /_c\(\d+\)|if \(\$\[\d+] [!=]== [a-su-z].*/gi,
      );
    expect(caches(code)!.length).toBeGreaterThan(2);
    expect(caches(record(code))).toEqual(caches(code));
  });

  test('records once when it is listed twice', () => {
    const once = record('const a = <A />;');
    expect(record(once).match(/\.reduce\(/g)).toHaveLength(1);
  });
});

test('passes a strict type check, which ts-loader makes of it', () => {
  const code = `declare global { namespace JSX { interface Element { type: 1 } } }
    declare const A: () => JSX.Element;
    export const B = (): JSX.Element => <A />;`;
  const root = scratch({ 'a.tsx': stampJsx(code, 'a.tsx', { callSites: true })!.code });
  const options = { strict: true, jsx: ts.JsxEmit.Preserve, types: [], lib: ['lib.es5.d.ts'] };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([join(root, 'a.tsx')], options));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
});

test('is on by default for Babel under a bundler, and off for Babel alone and for stampJsx', () => {
  const code = 'const a = <A />;';
  const records = (caller?: object) =>
    withBabel(code, 'a.jsx', { plugins: [plugin], caller }).includes('__locstampSites');
  expect([records({ name: 'babel-loader' }), records({ name: '@babel/cli' })]).toEqual([
    true,
    false,
  ]);
  expect(stampJsx(code, 'a.jsx')).toBeNull();
});

test.each([
  [['vite:react-babel', '/home/annotations/node_modules/swc-loader'], true],
  [['storybook:react-docgen-plugin'], false],
  [['sentry-vite-component-name-annotate-plugin'], false],
])('beside %j, records: %s', (others, expected) => {
  expect(withCallSites({}, true, others)).toEqual({ callSites: expected });
});
