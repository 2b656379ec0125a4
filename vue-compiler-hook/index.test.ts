import { createRequire } from 'node:module';
import { expect, test } from '@jest/globals';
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
