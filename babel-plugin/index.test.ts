import { createRequire } from 'node:module';
import * as babel8 from '@babel/core';
import { expect, test } from '@jest/globals';
import plugin from './index.ts';

const require = createRequire(import.meta.url);
const babel7 = require('babel7');

const CODE = `export function Card({ title }) {
  return <div className="card"><h1>{title}</h1></div>;
}`;

function stamps(babel: any, config: object): string[] {
  const base = {
    filename: 'src/Card.jsx',
    envName: 'development',
    babelrc: false,
    configFile: false,
  };
  return (
    babel.transformSync(CODE, { ...base, ...config }).code.match(/src\/Card\.jsx:\d+:\d+/g) ?? []
  );
}

const COMPILER = 'babel-plugin-react-compiler';
const VUE = '@vue/babel-plugin-jsx';

test.each([
  ["7, React's preset", babel7, { plugins: [plugin], presets: ['module:babel7-preset-react'] }],
  ["8, React's preset", babel8, { plugins: [plugin], presets: ['@babel/preset-react'] }],
  [
    '7, after React Compiler',
    babel7,
    { plugins: [COMPILER, plugin], presets: ['module:babel7-preset-react'] },
  ],
  [
    '7, before React Compiler',
    babel7,
    { plugins: [plugin, COMPILER], presets: ['module:babel7-preset-react'] },
  ],
  [
    '8, after React Compiler',
    babel8,
    { plugins: [COMPILER, plugin], presets: ['@babel/preset-react'] },
  ],
  ["7, Solid's preset", babel7, { plugins: [plugin], presets: ['solid'] }],
  ['8, after Vue JSX', babel8, { plugins: [VUE, plugin] }],
  [
    '8, listed twice',
    babel8,
    { plugins: [plugin, [plugin, {}, 'again']], presets: ['@babel/preset-react'] },
  ],
])('Babel %s stamps each tag once', (_, babel, config) => {
  expect(stamps(babel, config).sort()).toEqual(['src/Card.jsx:2:10', 'src/Card.jsx:2:32']);
});

test("Babel's env name decides, and its root is the default root", () => {
  const config = { plugins: [plugin], presets: ['@babel/preset-react'] };
  expect(stamps(babel8, { ...config, envName: 'production' })).toEqual([]);
  expect(stamps(babel8, { ...config, filename: '/app/src/Card.jsx', root: '/app' })).toHaveLength(
    2,
  );
  expect(stamps(babel8, { ...config, filename: '/app/src/Card.jsx', root: '/app/src' })).toEqual(
    [],
  );
});

test('a source with no file name is left alone', () => {
  expect(
    stamps(babel8, { plugins: [plugin], presets: ['@babel/preset-react'], filename: undefined }),
  ).toEqual([]);
});
