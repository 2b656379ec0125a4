import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { renderMarkdown, stampsIn, type Rendering } from '../test-fixtures/support/markdown.ts';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import locstamp from './index.ts';

const scratch = useScratch();

/** @param handed What the host makes of the saved text before it parses that. */
function stamps(file: string, saved: string, handed = saved, more: Rendering = {}): string[] {
  const root = scratch({ [file]: saved });
  const rehypePlugins = [...(more.rehypePlugins ?? []), [locstamp, { enabled: true, root }]];
  const html = renderMarkdown(handed, join(root, file), { ...more, rehypePlugins });
  return stampsIn(html).map(({ name, value }) => `${name} ${value.replace(`${file}:`, '')}`);
}

describe.each(['a.md', 'a.mdx'])('in %s, positions count in the saved file', (file) => {
  const FRONT = '---\ntitle: Hello\n---\n';
  const BODY = '# Hello\n\nSome *words*\n';
  const AFTER_FRONT = ['h1 4:1', 'p 6:1', 'em 6:6'];

  test.each([
    ['cut off', BODY],
    ['cut off and trimmed', BODY.trim()],
    ['made into spaces', FRONT.replace(/./g, ' ') + BODY],
    ['replaced', `[a]: /b\n\n${BODY}\n[c]: /d\n`],
  ])('with front matter %s', (_, handed) => {
    expect(stamps(file, FRONT + BODY, handed)).toEqual(AFTER_FRONT);
  });

  test('with a byte-order mark, and with line ends that the host has changed', () => {
    const saved = `\uFEFF${BODY.replaceAll('\n', '\r\n')}`;
    for (const handed of [saved, BODY])
      expect(stamps(file, saved, handed)).toEqual(['h1 1:1', 'p 3:1', 'em 3:6']);
  });

  test('an include gets no stamp, and takes none from the same words in the file', () => {
    const saved = '## Usage\n\nOne\n\n@include\n\nTwo\n\n## Usage\n\nThree\n';
    const handed = saved.replace('@include', '## Usage\n\nIncluded\n\n---');
    expect(stamps(file, saved, handed)).toEqual(['h2 1:1', 'p 3:1', 'p 7:1', 'h2 9:1', 'p 11:1']);
  });

  test('two equal lines side by side, of which one is included, get none', () => {
    expect(stamps(file, 'A\n\n@include\n\n# Same\n', 'A\n\n# Same\n\n# Same\n')).toEqual(['p 1:1']);
  });

  test('a line that the host has changed gets none', () => {
    expect(stamps(file, '%V% is *new*\n\nEnd\n', '1.2.3 is *new*\n\nEnd\n')).toEqual(['p 3:1']);
  });

  test('a sample that the host renders as a demo gets none', () => {
    expect(stamps(file, '```md\n# Demo\n```\n', '# Demo\n')).toEqual([]);
  });

  test.each([
    ['# Other', ['h1 1:1']],
    ['# Title', []],
  ])('%s, which a plugin brings with the position in its own file, gets none', (other, own) => {
    function include(this: any) {
      return (tree: any) => void tree.children.push(...this.parse(other).children);
    }
    expect(stamps(file, '# Title', '# Title', { remarkPlugins: [include] })).toEqual(own);
  });
});

test('a tag in raw HTML is stamped in the text, also behind the margin of a quote', () => {
  const saved = '> <div>\n> <b title="<i>">A</b> <!-- <u> -->\n> </div>\n';
  const root = scratch({ 'a.md': saved });
  const position = { start: { offset: 2 }, end: { offset: saved.length - 1 } };
  const raw = { type: 'raw', value: saved.replace(/^> /gm, '').trim(), position };
  const file = { path: join(root, 'a.md'), toString: () => saved };
  for (const times of [1, 2]) {
    locstamp({ enabled: true, root })({ type: 'root', children: [raw] }, file);
    expect([times, raw.value]).toEqual([
      times,
      '<div data-loc="a.md:1:3">\n<b title="<i>" data-loc="a.md:2:3">A</b> <!-- <u> -->\n</div>',
    ]);
  }
});

test('a text with no file gets no stamp', () => {
  const rehypePlugins = [[locstamp, { enabled: true }]];
  expect(renderMarkdown('# Hello', undefined, { rehypePlugins })).toBe('<h1>Hello</h1>');
});

test("in MDX, the component in an element's place gets the stamp, and a written one no prop", () => {
  const root = scratch({ 'a.mdx': '# A\n\n<Card />\n' });
  const given: string[][] = [];
  const spy = (props: object) => void given.push(Object.keys(props).sort());
  renderMarkdown('# A\n\n<Card />\n', join(root, 'a.mdx'), {
    rehypePlugins: [[locstamp, { enabled: true, root }]],
    components: { h1: spy, Card: spy },
  });
  expect(given).toEqual([['children', 'data-loc'], []]);
});

test("MDX with a plugin's syntax, which our parser refuses, keeps its stamps", () => {
  const [saved, handed] = ['# A\n\n${\\alpha}$\n\nB\n', '# A\n\nalpha\n\nB\n'];
  expect(stamps('a.mdx', saved, handed)).toEqual(['h1 1:1', 'p 5:1']);
});
