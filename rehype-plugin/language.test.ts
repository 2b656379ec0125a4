import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { decodeHTML } from 'entities/decode';
import { editSource, readSource, type Change } from '../dev-server/index.ts';
import { describeTag } from '../source/describe.ts';
import { hashOf } from '../source/document.ts';
import { loadDocument, scan } from '../source/manifest/scan.ts';
import { Project } from '../source/project.ts';
import { locateWords } from '../source/text/locate.ts';
import { startOf } from '../source/text/written.ts';
import { SEEDED } from '../test-fixtures/support/generate.ts';
import { renderMarkdown, stampsIn } from '../test-fixtures/support/markdown.ts';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import locstamp from './index.ts';
import { writeText } from './text.ts';

const scratch = useScratch();
const using = (...names: string[]) => ({
  'package.json': JSON.stringify({ dependencies: Object.fromEntries(names.map((n) => [n, '*'])) }),
});

async function edited(file: string, text: string, at: string, change: Change, more = {}) {
  const root = scratch({ ...more, [file]: text });
  await editSource({ loc: `${file}:${at}`, hash: hashOf(text), change }, { root });
  return readFileSync(join(root, file), 'utf8');
}

describe('previews', () => {
  const root = () => scratch({ 'a.md': '---\na: b\n---\n## Q &amp; \\*A\n\n- **one** two\n- x\n' });

  test('a heading has its text, and its marks are marked', () => {
    const { name, text, snippet, snippetMark } = readSource('a.md:4:1', { root: root() });
    expect([name, text, snippet.slice(...snippetMark)]).toEqual(['h2', 'Q & *A', '## ']);
  });

  test('marks take no attributes, and a written tag does', () => {
    const root = scratch({ 'a.md': '# <b>A</b>\n' });
    const found = ['a.md:1:1', 'a.md:1:3'].map((loc) => readSource(loc, { root }));
    expect(found.map((each) => each.takesNoAttributes)).toEqual([true, undefined]);
  });

  test('of the elements at one place, the name chooses, and else the one with text', () => {
    const project = new Project({ root: root() });
    const nameAt = (name?: string) => {
      const { document, tag } = project.findTag('a.md:6:1', name);
      return describeTag(document, tag).name;
    };
    expect([nameAt('ul'), nameAt('li'), nameAt()]).toEqual(['ul', 'li', 'li']);
  });

  test('front matter has no tag', () => {
    expect(() => readSource('a.md:2:1', { root: root() })).toThrow(/No tag starts/);
  });
});

describe('edits', () => {
  test.each([
    ['a.md', '## Old ##\n', '1:1', 'New *one* #', '## New \\*one\\* \\# ##\n'],
    ['a.md', '> - a\n>   b\n', '1:3', '1. x', '> - 1\\. x\n'],
    ['a.md', '| a |\n|---|\n| b |\n', '3:1', 'x | y', '| a |\n|---|\n| x \\| y |\n'],
    ['a.md', 'A [b](/c)\n', '1:3', 'x]', 'A [x\\]](/c)\n'],
    ['a.md', 'A `b`\n', '1:3', '<*x*>', 'A `<*x*>`\n'],
    ['a.md', '<div>a</div>\n', '1:1', '*x* <y>', '<div>*x* &lt;y&gt;</div>\n'],
    ['a.md', 'A <b>c</b>\n', '1:3', '*x*', 'A <b>\\*x\\*</b>\n'],
    ['a.mdx', 'Old\n', '1:1', 'import {a} <b>', '&#105;mport \\{a\\} &lt;b>\n'],
    ['a.svx', '<Card>Old</Card>\n', '1:1', '*a*', '<Card>&#42;a&#42;</Card>\n'],
    ['a.svx', 'Old\n', '1:1', '{a}', '{String.fromCharCode(123)}a\\}\n'],
  ])('in %s, %j', async (file, text, at, typed, after) => {
    expect(await edited(file, text, at, { text: typed })).toBe(after);
  });

  test("a package with VitePress keeps Vue's braces apart", async () => {
    expect(await edited('a.md', 'Old', '1:1', { text: '{{a}}' }, using('vitepress'))).toBe(
      '\\{<!-- -->\\{a\\}\\}',
    );
  });

  test('a written tag takes an attribute, in the spelling of its file', async () => {
    const change = { attribute: 'class', value: 'x' };
    expect(await edited('a.md', '<p>a</p>', '1:1', change)).toBe('<p class="x">a</p>');
    expect(await edited('a.mdx', '<p>a</p>', '1:1', change)).toBe('<p className="x">a</p>');
  });

  test.each([
    ['a.md', '# A', { attribute: 'class', value: 'x' }, /no attributes/],
    ['a.md', 'A *b*', { text: 'x' }, /holds other tags/],
    ['a.mdx', 'A {b}', { text: 'x' }, /an expression/],
    ['a.svx', 'A {b}', { text: 'x' }, /an expression/],
    ['a.md', '`a`', { text: 'x`<b>' }, /code span/],
    ['a.md', '```\na\n```', { text: 'x' }, /block of code/],
    ['a.md', 'A', { text: '' }, /read back/],
  ])('in %s, %j refuses %j', async (file, text, change, reason) => {
    await expect(edited(file, text, '1:1', change)).rejects.toThrow(reason);
  });

  test.each(['a.md', 'a.mdx'])('in %s, any typed text is shown as typed', async (file) => {
    const marks = [...'\\`*_[]()<>{}#+-=.!|~&;:$"\' \t\n1aé😀', 'amp;', 'import ', '---', '1. '];
    const typed = fc.array(fc.constantFrom(...marks), { minLength: 1 }).map((all) => all.join(''));
    const property = fc.property(typed, fc.constantFrom('', '# ', '> '), (text, before) => {
      fc.pre(text.trim() !== '');
      const html = renderMarkdown(
        before + writeText(text, file === 'a.md' ? 'plain' : 'mdx'),
        file,
        {},
      );
      const inner = /^(?:<blockquote>\n)?<(p|h1)>([^<]*)<\/\1>/.exec(html)?.[2];
      // Converters trim the spaces around a line break, even those that entities make.
      const fold = (each = '') => each.replace(/[ \t]*\n[ \t]*/g, '\n');
      expect(fold(inner && decodeHTML(inner))).toBe(fold(text));
    });
    await fc.assert(property, SEEDED);
  });
});

describe('words', () => {
  function find(file: string, code: string, at: string, text: string, more = {}) {
    const project = new Project({ root: scratch({ [file]: code }) });
    const [line, column] = at.split(':').map(Number) as [number, number];
    const query = { text, at: 0, tag: 'p', exact: true, isOwn: true, chain: [], languages: [] };
    const loc = { file, line, column };
    const { matches, isSure } = locateWords(project, { ...query, loc, ...more } as any);
    const start = isSure ? startOf(matches[0]!.words) : undefined;
    return start && `${start.line}:${start.column}`;
  }

  test.each([
    ['a.md', '# Hi\n\n# Hi', '3:1', 'Hi', '3:3'],
    ['a.md', '**Bold** rest', '1:1', 'Bold', '1:3'],
    ['a.md', '**Bold** rest', '1:1', ' rest', '1:10'],
    ['a.md', '> one\n> two', '1:3', 'one two', '1:3'],
    ['a.md', '- [x] Done', '1:1', ' Done', '1:7'],
    ['a.md', 'It\'s "so" -- no...', '1:1', 'It’s “so” — no…', '1:1'],
    ['a.md', '<div>\nRaw &amp; more\n</div>', '1:1', 'Raw & more', '2:1'],
    ['a.mdx', "export const name = 'Ada';\n\n# {name}", '3:1', 'Ada', '1:22'],
    ['a.mdx', "{['Ada'].map((name) => <b>{name}</b>)}", '1:24', 'Ada', '1:4'],
    ['a.svx', "<script>\nlet name = 'Ada';\n</script>\n\n# {name}", '5:1', 'Ada', '2:13'],
  ])('in %s, %j', (file, code, at, text, place) => {
    expect(find(file, code, at, text)).toBe(place);
  });

  test("an image's description", () => {
    expect(find('a.md', 'A ![Cat](/a)', '1:3', 'Cat', { attribute: 'alt' })).toBe('1:5');
  });
});

test.each(['a.md', 'a.mdx'])(
  'in %s, an ID leads to its element, whatever the host cuts',
  (file) => {
    const body = '# A\n\n- b\n- c\n\nD *e*\n';
    const root = scratch({ [file]: `---\na: b\n---\n# Cut\n\n${body}` });
    const stamps = (format: string) => {
      const rehypePlugins = [[locstamp, { enabled: true, root, format }]];
      return stampsIn(renderMarkdown(body, join(root, file), { rehypePlugins }));
    };
    const project = new Project({ root });
    const places = stamps('id').map(({ value }) => Object.values(project.locate(value)).join(':'));
    expect(places).toEqual(stamps('plain').map(({ value }) => value));
    expect(new Set(stamps('id').map(({ value }) => value)).size).toBe(6);
  },
);

describe('which files are pages', () => {
  const NAMES = ['.github/a.md', 'AGENTS.md', 'README.md', 'a.mdx', 'docs/README.md', 'docs/b.md'];
  const project = (...names: string[]) =>
    scratch({ ...using(...names), ...Object.fromEntries(NAMES.map((name) => [name, '# A'])) });
  const scanned = (root: string, path = root) =>
    [...scan(root, [path], loadDocument)].map((each) => 'source' in each && each.source.file);

  test('in an app that renders no Markdown, no .md file is listed, shown or changed', async () => {
    const root = project('react', 'markdownlint');
    expect(scanned(root)).toEqual(['a.mdx']);
    expect(() => readSource('docs/b.md:1:1', { root })).toThrow(/No tag starts/);
    const request = { loc: 'docs/b.md:1:1', hash: hashOf('# A'), change: { text: 'B' } };
    await expect(editSource(request, { root })).rejects.toThrow(/No tag starts/);
  });

  test("on a site, all are but the repository's own papers", () => {
    const root = project('vitepress');
    expect(scanned(root)).toEqual(['a.mdx', 'docs/README.md', 'docs/b.md']);
    expect(scanned(root, join(root, 'README.md'))).toEqual(['README.md']);
    expect(readSource('README.md:1:1', { root }).text).toBe('A');
    for (const file of ['AGENTS.md', '.github/a.md'])
      expect(() => readSource(`${file}:1:1`, { root })).toThrow(/No tag starts/);
  });
});
