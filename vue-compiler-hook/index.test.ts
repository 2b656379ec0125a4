import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import { locstamp } from './index.ts';
import { markBlockPositions } from './mark-blocks.ts';

const require = createRequire(import.meta.url);
const { compile } = require('@vue/compiler-dom');
const { parse } = require('vue/compiler-sfc');

const options = () => ({ filename: 'A.vue', nodeTransforms: [locstamp({ enabled: true })] });
const stampsIn = (code: string) => code.match(/A\.vue:\d+:\d+/g)?.sort();

test('Vapor gets each stamp once', () => {
  const template =
    '<main>\n<b v-if="a">a</b>\n<i v-else />\n<p v-for="n in 2" />\n<Child><u /></Child></main>';
  const { code } = require('vue-vapor').compile(template, {
    ...options(),
    prefixIdentifiers: true,
  });
  expect(stampsIn(code)).toEqual(['A.vue:1:1', 'A.vue:2:1', 'A.vue:3:1', 'A.vue:4:1', 'A.vue:5:8']);
});

test('stamps do not turn static content into an HTML string', () => {
  const template = `<div>${'<p>a</p>'.repeat(6)}</div>`;
  const { code } = compile(template, { ...options(), hoistStatic: true, prefixIdentifiers: true });
  expect(stampsIn(code)).toHaveLength(7);
  expect(code).not.toContain('createStaticVNode');
});

test("custom elements are stamped, and another renderer's tags are not", () => {
  const isCustomElement = (tag: string) => tag !== 'div';
  const template = '<my-el /><TresMesh /><tres-mesh /><primitive />';
  expect(stampsIn(compile(template, { ...options(), isCustomElement }).code)).toEqual([
    'A.vue:1:1',
  ]);
});

describe("a component's call site", () => {
  beforeEach(() => void (process.env.NODE_ENV = 'development'));
  afterEach(() => void (process.env.NODE_ENV = 'test'));

  const marked = (attribute: string) =>
    stampsIn(compile(`\n <Child ${attribute} />`, { ...options(), prefixIdentifiers: true }).code);

  test.each([
    '',
    '@vue:mounted="a"',
    '@before-mount="a"',
    '@vue:beforeMount="a"',
    '@vue:before-mount="a"',
    ':onVnodeBeforeMount="a"',
  ])('is marked beside "%s"', (attribute) => {
    expect(marked(attribute)).toEqual(['A.vue:2:2']);
  });
});

test('a block that moved compares as changed, and one that stayed does not', () => {
  const blocks = (above: string) => {
    const source = `<style>${above}</style><template><p /></template><script lang="tsx">a</script>`;
    const { template, script } = parse(markBlockPositions(source, parse)).descriptor;
    return [template.attrs, script.content];
  };
  expect(blocks('b')).toEqual(blocks('a'));
  expect(blocks('\n')[0]).not.toEqual(blocks('a')[0]);
  expect(blocks('\n')[1]).not.toEqual(blocks('a')[1]);
});

describe('a host that hands over only the template block', () => {
  const scratch = useScratch();
  const PUG = '<template lang="pug">p</template>';

  test.each([
    ['a custom block with a sample', `<docs>${PUG}</docs>\n<template>`],
    ['a custom block with an open comment', `<docs><!--</docs><!-- ${PUG} -->\n<template>`],
    ['a script that closes itself', `<script src="a.js" />\n<template>`],
    ['a comment', `<!-- ${PUG} -->\n<template>`],
    ['an attribute that only mentions a language', `<template title="a > b lang=pug c">`],
    [
      'a block whose name only starts alike',
      `<template-notes lang="md"></template-notes><template>`,
    ],
    ['200,000 open comments', `<docs>${'<!--'.repeat(200_000)}</docs>\n<template>`],
    ['200,000 open scripts', `<docs>${'<script '.repeat(200_000)}</docs>\n<template>`],
  ])('gets exact stamps after %s', (_, before) => {
    // The markup stands twice, so only the block's own place tells which is meant.
    const saved = `${before}<p>a</p></template>\n<script setup>'<p>a</p>'</script>`;
    const root = scratch({ 'A.vue': saved });
    const { content, loc } = parse(saved).descriptor.template;
    const nodeTransforms = [locstamp({ enabled: true, root })];
    const { code } = compile(content, { filename: join(root, 'A.vue'), nodeTransforms });
    expect(stampsIn(code)).toEqual([`A.vue:${loc.start.line}:${loc.start.column}`]);
  });
});
