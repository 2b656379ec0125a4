import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test } from '@jest/globals';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { sourceModuleOf } from '../module-id.ts';
import locstamp, { type Options } from './index.ts';

const scratch = useScratch();
afterEach(() => void delete process.env.VITEST);

/** Runs the hooks as Astro does, and gives the Vite plugins that were added. */
function setUp(command: string, markdown: object, options?: Options, more = {}) {
  const added: unknown[] = [];
  const config = { root: pathToFileURL('/project/'), markdown, ...more };
  const hooks: any = locstamp(options).hooks;
  const updateConfig = ({ vite }: any) => added.push(...vite.plugins);
  hooks['astro:config:setup']({ command, config, updateConfig });
  hooks['astro:config:done']({ config });
  return added;
}

test('is on under astro dev, and takes itself out of a processor that a build shares', () => {
  const options = { hastPlugins: ['own'] };
  expect(setUp('dev', { processor: { options } })).toHaveLength(1);
  expect(options.hastPlugins).toEqual(['own', expect.any(Function)]);
  expect(setUp('build', { processor: { options } })).toEqual([]);
  expect(options.hastPlugins).toEqual(['own']);
});

test('is off under Vitest, and on anywhere if enabled', () => {
  const markdown = { rehypePlugins: [] };
  process.env.VITEST = 'true';
  expect([setUp('dev', markdown), markdown.rehypePlugins]).toEqual([[], []]);
  expect(setUp('build', markdown, { enabled: true })).toHaveLength(1);
  expect(markdown.rehypePlugins).toHaveLength(1);
});

test("adds no Vite plugin beside the project's own", () => {
  const vite = { plugins: [null, [{ name: 'locstamp' }]] };
  expect(setUp('dev', { rehypePlugins: [] }, {}, { vite })).toEqual([]);
});

test("the config's JSON, by which Astro caches entries, changes with each option", () => {
  const all: Options[] = [{}, { exclude: /a/ }, { exclude: /b/ }, { shouldTag: () => true }];
  for (const list of ['hastPlugins', 'rehypePlugins']) {
    const texts = [...all, {}].map((options) => {
      const markdown = { processor: { options: { [list]: [] } } };
      setUp('dev', markdown, options);
      return JSON.stringify(markdown);
    });
    expect(new Set(texts).size).toBe(all.length);
  }
});

test('stamps a tree in which a node has half a position, and no file that is not saved', () => {
  const root = scratch({ 'a.md': '---\na: 1\n---\n***' });
  const markdown: any = { rehypePlugins: [] };
  setUp('dev', markdown, {}, { root: pathToFileURL(root) });
  const stampOf = (name: string) => {
    const position = { start: { offset: 0 }, end: { offset: 3 } };
    const rule = { type: 'element', tagName: 'hr', properties: {}, position };
    const tree = { type: 'root', position: {}, children: [rule] };
    markdown.rehypePlugins[0][0]()(tree, { path: join(root, name), toString: () => '***' });
    return rule.properties;
  };
  expect(['a.md', 'b.md'].map(stampOf)).toEqual([{ 'data-loc': 'a.md:4:1' }, {}]);
});

test("a component's script is not taken for the component", () => {
  expect(sourceModuleOf('/a.astro')).toBeDefined();
  expect(sourceModuleOf('/a.astro?astro&type=script&index=0&lang.ts')).toBeUndefined();
});
