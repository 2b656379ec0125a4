import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { preprocess } from 'svelte/compiler';
import { valuesOf } from '../test-fixtures/support/hooks.ts';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import { captureWarnings } from '../test-fixtures/support/warnings.ts';
import { locstamp } from './index.ts';

const scratch = useScratch();
const tool = process.argv[1]!;
afterEach(() => {
  process.argv[1] = tool;
  process.env.NODE_ENV = 'test';
});

test('stands before or after a preprocessor that shortens the script and the style', async () => {
  const code = '<script>\n// <p>\n\n</script>\n<p>a</p>\n<style>\n\n</style>\n<p>b</p>';
  const root = scratch({ 'A.svelte': code });
  const shorten = { script: () => ({ code: ';' }), style: () => ({ code: 'p{}' }) };
  const ours = locstamp({ enabled: true, root });
  for (const list of [
    [ours, shorten],
    [shorten, ours],
    [ours, shorten, ours],
  ]) {
    const result = await preprocess(code, list, { filename: join(root, 'A.svelte') });
    expect(valuesOf(result.code)).toEqual(['A.svelte:5:1', 'A.svelte:9:1']);
  }
});

test('tags made from Markdown get no stamp, and one warning over server and client', async () => {
  const root = scratch({ 'A.svx': '# Title\n\n<div class="note">kept</div>\n' });
  const content = '<h1>Title</h1>\n<div class="note">kept</div>';
  const { markup } = locstamp({ enabled: true, root });
  const { result, warnings } = await captureWarnings(() =>
    [1, 2].map(() => markup({ content, filename: join(root, 'A.svx') })),
  );
  expect(result[1]?.code).toBe('<h1>Title</h1>\n<div class="note" data-loc="A.svx:3:1">kept</div>');
  expect(warnings).toHaveLength(1);
});

test('an indented tag in Markdown is stamped, since mdsvex takes it for no code', () => {
  const content = '<ul>\n\n\t<li>a</li>\n</ul>';
  const root = scratch({ 'A.md': content });
  const result = locstamp({ enabled: true, root }).markup({
    content,
    filename: join(root, 'A.md'),
  });
  expect(result?.code).toContain('<li data-loc="A.md:3:2">');
});

test.each([
  ['/app/node_modules/.bin/svelte-package', false],
  ['C:\\app\\node_modules\\@sveltejs\\package\\svelte-package.js', false],
  ['/app/node_modules/svelte-check/bin/svelte-check', false],
  ['/editor/node_modules/svelte-language-server/bin/server.js', false],
  ['/code/svelte-package/node_modules/.bin/vite', true],
])('under %s, stamps: %s', (script, on) => {
  process.env.NODE_ENV = 'development';
  process.argv[1] = script;
  expect(locstamp().markup({ content: '<p></p>', filename: 'A.svelte' }) !== undefined).toBe(on);
});

test.each(['<style ', '<style>'])('20,000 times %j in an attribute is only text', (lookalike) => {
  // The implied closing tag takes the file to Svelte's parser.
  const content = `<ul><li>a</ul>\n<p title="${lookalike.repeat(20_000)}"></p>`;
  const result = locstamp({ enabled: true }).markup({ content, filename: 'A.svelte' });
  expect(valuesOf(result?.code ?? '')).toEqual(['A.svelte:1:1', 'A.svelte:1:5', 'A.svelte:2:1']);
});
