// A language that nothing else knows: with its line in the list, it must have all that the others have.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { editSource, readSource } from '../dev-server/index.ts';
import esbuildPlugin from '../integrations/esbuild/index.ts';
import { createPlugin } from '../integrations/vite/plugin.ts';
import loader from '../integrations/webpack/loader.ts';
import type { Language } from '../shared-loc/language.ts';
import { markupSyntax } from '../shared-loc/markup/syntax.ts';
import { wholeFileComponent } from '../shared-loc/outline.ts';
import type { Tag } from '../shared-loc/tag.ts';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import { LANGUAGES } from './languages.ts';
import { Project } from './project.ts';

/** Its tags have no attributes or children, and follow a `~`. */
function readTags(code: string): Tag[] {
  return [...code.matchAll(/(?<=~)<(\w+)>[^<]*<\/\1>/g)].map(({ 0: whole, 1: name, index }) => ({
    name,
    kind: 'element',
    attributes: [],
    start: index,
    end: index + whole.length,
    insertAt: index + 1 + name.length,
  }));
}

const syntax = markupSyntax({ unsafeInText: /[&<~]/g });

const toy: Language = {
  extensions: ['.toy', '.jsx'],
  claims: (code) => code.includes('~<'),
  read: (code, { path }) => ({
    parts: [{ syntax, tags: readTags(code) }],
    components: [wholeFileComponent(code, path)],
  }),
  modules: { read: readTags, script: 'plain' },
};

const FILES = {
  'card.toy': 'A card\n  ~<p>Tea &amp; cake</p>\n',
  'both.jsx': 'export const toy = `~<i>toy</i>`;\nexport const jsx = <b>jsx</b>;\n',
};
const scratch = useScratch();

function throughLoader(root: string, file: string, options = {}): string {
  let stamped = '';
  const context = {
    resourcePath: join(root, file),
    rootContext: root,
    mode: 'development',
    getOptions: () => options,
    callback: (_, code) => (stamped = code),
  };
  loader.call(context, FILES[file]);
  return stamped;
}

function throughVite(root: string, file: string): string {
  const plugin: any = createPlugin({ enabled: true });
  plugin.configResolved({ root, command: 'build', plugins: [], getSortedPlugins() {} });
  return plugin.transform.handler(FILES[file], join(root, file))?.code;
}

test('a language that is not in the list gets nothing', () => {
  const root = scratch(FILES);
  expect(throughLoader(root, 'card.toy')).toBe(FILES['card.toy']);
  expect(() => readSource('card.toy:2:4', { root })).toThrow("is no component's source");
});

describe('a language in the list', () => {
  beforeAll(() => void LANGUAGES.push(toy));
  afterAll(() => void LANGUAGES.pop());

  test.each([throughLoader, throughVite])('gets stamps from a bundler: %p', (stamp) => {
    const root = scratch(FILES);
    expect(stamp(root, 'card.toy')).toContain('~<p data-loc="card.toy:2:4">');
    expect(stamp(root, 'both.jsx')).toMatch(
      /<i data-loc="both.jsx:1:22">[^]*<b data-loc="both.jsx:2:20">/,
    );
  });

  test('is among the files that webpack and Turbopack hand to the loader', () => {
    expect((loader as any).extensions).toContain('.toy');
  });

  test('gets stamps from esbuild', async () => {
    const root = scratch({ 'a.toy': 'alert(`~<p>a</p>`);' });
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: ['a.toy'],
      loader: { '.toy': 'js' },
      write: false,
      plugins: [esbuildPlugin({ enabled: true })],
    });
    expect(outputFiles[0].text).toContain('<p data-loc="a.toy:1:9">');
  });

  test('has previews, also in a file that it shares', () => {
    const root = scratch(FILES);
    expect(readSource('card.toy:2:4', { root })).toMatchObject({
      name: 'p',
      text: 'Tea & cake',
      component: 'Card',
    });
    expect(readSource('both.jsx:1:22', { root }).text).toBe('toy');
    expect(readSource('both.jsx:2:20', { root }).text).toBe('jsx');
  });

  test('is edited in its own syntax', async () => {
    const root = scratch(FILES);
    const loc = 'card.toy:2:4';
    const { hash } = readSource(loc, { root });
    await editSource({ loc, hash, change: { text: '~{a}' } }, { root });
    expect(readFileSync(join(root, 'card.toy'), 'utf8')).toBe('A card\n  ~<p>&#126;{a}</p>\n');
  });

  test('is scanned, and its IDs lead back to it', () => {
    const root = scratch(FILES);
    const project = new Project({ root });
    const [, id] = /data-loc="(.*?)"/.exec(throughLoader(root, 'card.toy', { format: 'id' }))!;
    expect(project.index.refresh().files.flatMap(({ tags }) => tags)).toMatchObject([
      { file: 'both.jsx', name: 'i' },
      { file: 'both.jsx', name: 'b' },
      { file: 'card.toy', name: 'p', text: 'Tea & cake', id },
    ]);
    expect(project.locate(id)).toEqual({ file: 'card.toy', line: 2, column: 4 });
  });
});
