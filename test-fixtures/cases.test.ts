import { createRequire } from 'node:module';
import * as babel8 from '@babel/core';
import { describe, test } from '@jest/globals';
import { runAngular } from './support/cases/angular.ts';
import { astroRunner } from './support/cases/astro.ts';
import { readCases, type Case, type Runner } from './support/cases/case.ts';
import { checkCase } from './support/cases/check.ts';
import { runHtml } from './support/cases/html.ts';
import { babelRunner, runSwc } from './support/cases/jsx.ts';
import { runLit } from './support/cases/lit.ts';
import { runMarkdown } from './support/cases/markdown.ts';
import { svelteRunner } from './support/cases/svelte.ts';
import { vueRunner } from './support/cases/vue.ts';

const babel7 = createRequire(import.meta.url)('babel7');

const jsx = readCases('jsx', /\.[jt]sx?$/);
const svelte = readCases('svelte', /\.svelte$/);
const vue = readCases('vue', /\.vue$/);
const angular = readCases('angular', /\.(html|ts)$/);
const lit = readCases('lit', /\.[jt]sx?$/);
const astro = readCases('astro', /\.astro$/);
const without = (cases: Case[], name: string) => cases.filter((each) => !each.name.includes(name));

// Compilers of one language share its cases and snapshots, so they must agree.
const COMPILERS: [string, Case[], Runner][] = [
  ['SWC', jsx, runSwc],
  // Babel reports a syntax error before any plugin runs.
  ['Babel 7', without(jsx, 'half-typed'), babelRunner(babel7)],
  ['Babel 8', without(jsx, 'half-typed'), babelRunner(babel8)],
  ['Svelte 4', without(svelte, 'svelte5'), svelteRunner('svelte4')],
  ['Svelte 5', svelte, svelteRunner('svelte')],
  ['Vue', vue, vueRunner({})],
  ['Vue SSR', vue, vueRunner({ ssr: true })],
  ['Vue, block by block', vue, vueRunner({ blockOnly: true })],
  ['Angular', angular, runAngular],
  // The older compiler reads on past what is half typed.
  ['Astro 6', without(without(astro, 'astro7'), 'half-typed'), astroRunner(6)],
  ['Astro 7', without(astro, 'astro6'), astroRunner(7)],
  ['Markdown', readCases('markdown', /\.mdx?$/), runMarkdown],
  ['Lit', lit, runLit],
  ['HTML', readCases('html', /\.html$/), runHtml],
];

describe.each(COMPILERS)('%s', (_, cases, run) => {
  test.each(cases)('$name', (testCase) => checkCase(testCase, run));
});
