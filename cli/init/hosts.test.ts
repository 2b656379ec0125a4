import { expect, test } from '@jest/globals';
import { Unsafe } from './config-syntax.ts';
import { isWired } from './detect.ts';
import { HOSTS } from './hosts.ts';

const add = (file: string, text: string) =>
  HOSTS.find(({ config }) => config.test(file))!.add(text, file, undefined);

// What stands between « and » is what `init` adds.
test.each([
  [
    'vite.config.ts',
    "import { defineConfig } from 'vite'«\nimport locstamp from 'locstamp/vite'»\n\nexport default defineConfig({\n  plugins: [react()«, locstamp()»],\n})\n",
  ],
  [
    'vite.config.js',
    'import a from "a"; // why«\r\nimport locstamp from "locstamp/vite";»\r\nexport default ({ mode }) => ({ plugins: [\r\n\ta(), // é«\r\n\tlocstamp(),»\r\n] });',
  ],
  [
    'vite.config.mts',
    "\uFEFF// @ts-check\n«import locstamp from 'locstamp/vite';\n»const plugins = [«locstamp()»];\nexport default defineConfig(async () => { const a = 1; return { plugins } satisfies C; });",
  ],
  [
    'astro.config.mjs',
    "«import locstamp from 'locstamp/astro';\n»export default {«\n  integrations: [locstamp()],»\n  site: 'a',\n};",
  ],
  [
    'webpack.config.js',
    "'use strict';«\nconst { locstamp } = require('locstamp/webpack');»\nmodule.exports = [{« plugins: [locstamp()] »}, { plugins: [a«, locstamp()»].filter(Boolean) }];",
  ],
  [
    'next.config.ts',
    "import type { NextConfig } from 'next';«\nimport { withLocstamp } from 'locstamp/next';»\nexport default «withLocstamp(»withMdx(config)«)»;",
  ],
  [
    'next.config.js',
    "«const { withLocstamp } = require('locstamp/next')\n»module.exports = «withLocstamp(»async () => ({})«)»",
  ],
  ['nuxt.config.ts', "export default defineNuxtConfig({ modules: ['a'«, 'locstamp/nuxt'»] })"],
  [
    'build.mjs',
    "import * as esbuild from 'esbuild';«\nimport locstamp from 'locstamp/esbuild';»\nconst options = {« plugins: [locstamp()],» bundle: true };\nesbuild.context(options); esbuild.build({ ...options, minify: true });",
  ],
  ['.babelrc', '{\n  // Ours\n  "plugins": [\n    "a"«,\n    "locstamp/babel"»\n  ]\n}'],
])('%s, case %#', (file, marked) => {
  const [before, after] = [marked.replace(/«[^»]*»/g, ''), marked.replace(/[«»]/g, '')];
  expect(add(file, before)).toBe(after);
  expect([isWired(before), isWired(after)]).toEqual([false, true]);
});

test.each([
  'export default merge(base, {});',
  'export default { ...base };',
  'export default { plugins: [], ...base };',
  'export default { plugins: makePlugins() };',
  'export default () => { if (a) return {}; return {}; };',
  'export const config = {};',
])('%s is left to the user', (text) => {
  expect(() => add('vite.config.js', text)).toThrow(Unsafe);
});
