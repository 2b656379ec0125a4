import { expect, test } from '@jest/globals';
import { sourceModuleOf } from './module-id.ts';

test.each([
  ['/a.tsx', '/a.tsx'],
  ['/a.js?v=1', '/a.js'],
  ['/a.tsx?tsr-split=component', '/a.tsx'],
  ['/a.svelte', '/a.svelte'],
  ['/a.vue?vue&type=script&setup=true&lang.tsx', '/a.vue'],
  ['/a.vue?vue&type=script&setup=true&lang.ts', undefined],
  ['/a.svelte?raw', undefined],
  ['/a.svelte?svelte&type=style&lang.css', undefined],
  ['/a.ts', '/a.ts'],
  ['/a.json', undefined],
])('%s holds the source of %s', (id, path) => {
  expect(sourceModuleOf(id)?.path).toBe(path);
});
