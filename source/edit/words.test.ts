import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { encode } from '../../shared-loc/browser/encode.ts';
import { useWords } from '../../test-fixtures/support/words.ts';
import { describeWords } from '../text/written.ts';
import { editWords, undoEdit } from './edit.ts';

const look = useWords();

/** Looks "Old" up, and gives what it takes to edit it. */
function find(files: Record<string, string>, shown = 'Old') {
  const { project, matches } = look(files, shown);
  const { loc, hash } = project.shownTexts.giveOut(matches[0]!);
  const path = join(project.root, loc.file);
  const request = (text: string) => ({ written: encode(loc), hash, change: { text } });
  return { project, path, request, read: () => readFileSync(path, 'utf8') };
}

/** Gives the edited file, or the error's code if that is untouched. */
async function type(text: string, files: Record<string, string>, shown?: string): Promise<string> {
  const { project, request, read } = find(files, shown);
  const before = read();
  const failure = await editWords(project, request(text)).then(
    () => undefined,
    (error) => error.code ?? error,
  );
  return failure && read() === before ? failure : read();
}

test.each([
  ['a.jsx', '§<button><svg /> Old\n</button>', 'a < b', 'a &lt; b'],
  ['a.jsx', '\uFEFF\r\n§<p>\r\n  Old\r\n</p>', 'a  b', '{"a \\u0020b"}'],
  ['a.jsx', "§①<Btn label='Old' />", "it's {x}", 'it&#39;s &#123;x&#125;'],
  ['a.jsx', "const a = 'Old'; §<p>{a}</p>", 'it\'s "a" \\ ${b}', 'it\\\'s "a" \\\\ ${b}'],
  ['a.jsx', 'const a = `Old`; §<p>{a}</p>', '`${b}`\n', '\\`\\${b}\\`\\n'],
  ['a.jsx', 'const a = "Old"; §<p>{a}</p>', '<img onerror=a()>', '<img onerror=a()>'],
  ['a.jsx', 'const a = <>Old</>; §<p>{a}</p>', '{a}', '&#123;a&#125;'],
  [
    'a.vue',
    '<script setup>const a = "Old"</script><template>§<p>{{ a }}</p></template>',
    '</script>',
    '\\u003c/script>',
  ],
  [
    'a.vue',
    `<template>§<p>{{ a ? 'Old' : '' }}</p></template>`,
    "it's }} & so",
    "it\\'s \\u007d\\u007d & so",
  ],
  ['a.svelte', '{#snippet a()}Old{/snippet}§<p>{@render a()}</p>', '{a}', '&#123;a&#125;'],
  ['a.html', '§①<lib-card title="Old" />', '{{ a }}', "{{ '\\u007b\\u007b a \\u007d\\u007d' }}"],
])('in %s, %j takes %j', async (file, code, typed, written) => {
  expect(await type(typed, { [file]: code })).toBe(
    code.replace(/[§①]/g, '').replace('Old', () => written),
  );
});

test('a template literal keeps its own line ends', async () => {
  const code = 'const a = `Old\r\nlines`; §<p>{a}</p>';
  expect(await type('a\nb', { 'a.jsx': code }, 'Old lines')).toContain('`a\r\nb`');
});

test.each([
  ['a.json', '{ "b": "Old",\n  "c": "Old" }', '{ "b": "a: \\"b\\"",\n  "c": "Old" }'],
  ['a.yaml', 'b: Old # why\nc: Old\n', 'b: "a: \\"b\\"" # why\nc: Old\n'],
])('%s is written in its own syntax', async (file, before, after) => {
  const app = `import a from './${file}'; §<p>{a.b}</p>`;
  expect(await type('a: "b"', { 'app.jsx': app, [file]: before })).toBe(after);
});

test('a message keeps its placeholders, and what is typed is escaped for it and for its file', async () => {
  const files = {
    'package.json': '{ "dependencies": { "vue-i18n": "*" } }',
    'src/App.vue': `<template>§<p>{{ $t('hi', { name }) }}</p></template>`,
    'src/locales/en.json': '{ "hi": "Hello {name}" }',
  };
  expect(await type('"Hi" {name} @ home', files, 'Hello Ada')).toBe(
    `{ "hi": "\\"Hi\\" {name} {'@'} home" }`,
  );
});

describe('nothing that is typed runs', () => {
  const DATA = { 'data.js': "export const note = 'Old';" };
  const SHOWS = "import { note } from './data'; §<p>{note}</p>;";

  test.each(['javascript:a()', ' java\tscript:a()', 'data:text/html,a', 'a\0'])(
    'a string does not take %j',
    async (typed) => expect(await type(typed, { ...DATA, 'a.jsx': SHOWS })).toBe('REFUSED'),
  );

  const IMPORT = "import { note } from './data';";
  test.each<Record<string, string>>([
    { 'b.jsx': `${IMPORT} <i dangerouslySetInnerHTML={{ __html: '<br>' + note }} />` },
    { 'b.js': `${IMPORT} document.body.innerHTML = note` },
    { 'b.vue': `<script setup>${IMPORT}</script><template><i v-html="note" /></template>` },
    { 'b.svelte': `<script>${IMPORT}</script>{@html note}` },
    {
      'b.ts': `${IMPORT} import { Component } from '@angular/core'; @Component({ template: '<i [innerHTML]="a"></i>' }) class B { a = note }`,
    },
    {
      'b.jsx': `${IMPORT} import { Rich } from './c'; <Rich body={note} />`,
      'c.jsx': 'export const Rich = (p) => <i dangerouslySetInnerHTML={{ __html: p.body }} />',
    },
  ])('a string takes no markup where %j makes HTML of it', async (others) => {
    const files = { ...DATA, 'a.jsx': SHOWS, ...others };
    expect(await type('<img src=x onerror=a()>', files)).toBe('REFUSED');
    expect(await type('a < b & c', files)).toContain('a < b & c');
  });

  test('other HTML is no reason to refuse', async () => {
    const app = `${SHOWS} <i dangerouslySetInnerHTML={{ __html: 'Old' }} />`;
    expect(await type('<b>', { ...DATA, 'a.jsx': app })).toContain("'<b>'");
  });
});

describe('the guards', () => {
  const FILES = { 'a.jsx': "const a = 'Old', key = 'Other'; §<p>{a}</p>" };

  test('a place that no look-up gave out is not written', async () => {
    const { project, request } = find(FILES);
    await expect(
      editWords(project, { ...request('a'), written: 'a.jsx:1:25' }),
    ).rejects.toMatchObject({ code: 'FORBIDDEN' });
  });

  test('a changed file is not written, with its old hash or its new one', async () => {
    const { project, path, request, read } = find(FILES);
    const changed = `// moved\n${read()}`;
    writeFileSync(path, changed);
    const { hash } = describeWords({
      words: project.flows.read(project.sourceFile(path))!.words[0]!,
    });
    for (const each of [request('a'), { ...request('a'), hash }])
      await expect(editWords(project, each)).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(read()).toBe(changed);
  });

  test('undo puts the bytes back', async () => {
    const { project, request, read } = find(FILES);
    const before = read();
    const edited = await editWords(project, request('New'));
    expect(read()).toBe(before.replace('Old', 'New'));
    await undoEdit(edited);
    expect(read()).toBe(before);
  });
});

test.each([
  ['js', 'export default { Old: 1, b: 2 }', `export default { 'a: "c"': 1, b: 2 }`],
  ['json', '{ "Old": 1, "b": 2 }', '{ "a: \\"c\\"": 1, "b": 2 }'],
  ['json5', '{ Old: 1, b: 2 }', `{ 'a: "c"': 1, b: 2 }`],
  ['yaml', 'Old: 1\nb: 2', '"a: \\"c\\"": 1\nb: 2'],
])('a key in %s takes any name but that of another', async (kind, data, expected) => {
  const files = {
    'a.jsx': `import all from './b.${kind}'; Object.keys(all).map((key) => §<b>{key}</b>)`,
    [`b.${kind}`]: data,
  };
  expect(await type('a: "c"', files)).toBe(expected);
  expect(await type('b', files)).toBe('REFUSED');
});
