import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { decode } from '../shared-loc/browser/index.ts';
import { MOST_CHARACTERS, MOST_NESTED_TAGS } from '../shared-loc/limits.ts';
import { stampTemplate } from '../angular-transformer/index.ts';
import { HOOKS, valuesOf } from './support/hooks.ts';
import { useScratch } from './support/scratch.ts';
import { captureWarnings } from './support/warnings.ts';

const scratch = useScratch();
const AWKWARD = ` !"#$%&'()*+,-:;<=>?@[\\]^\`{|}~\t\né😀\u2028`;

describe.each(HOOKS)('$name', ({ extension, wrap, run, splices, forgives }) => {
  const file = `App${extension}`;
  const clean = wrap('<div>\n  ab <b>x</b>\n</div>');

  /** Saves the text and stamps it. `nameOf` gives the name under which the host knows the file. */
  async function stamp(
    code: string,
    name = file,
    nameOf = (path: string) => path,
    root = scratch({ [name]: code }),
  ) {
    const { result, warnings } = await captureWarnings(() =>
      run(code, nameOf(join(root, name)), { enabled: true, root }),
    );
    return { stamps: valuesOf(result).map(decode), warnings };
  }
  const cleanResult = (name = file) => ({
    stamps: [
      { file: name, line: 2, column: 1 },
      { file: name, line: 3, column: 6 },
    ],
    warnings: [],
  });
  const refused = (cause: RegExp) => ({ stamps: [], warnings: [expect.stringMatching(cause)] });

  let lineEnds = 0;
  test.each([
    ['a BOM', `\uFEFF${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['lone CRs', clean.replaceAll('\n', '\r')],
    ['mixed line ends', clean.replace(/\n/g, () => ['\r', '\r\n', '\n'][lineEnds++ % 3]!)],
    ['tabs', clean.replace('  ', '\t\t')],
    ['an emoji before a tag', clean.replace('ab', '😀')],
    ['CJK before a tag', clean.replace('ab', '漢字')],
    ['bytes that were not UTF-8', clean.replace('ab', '\uFFFDb')],
    ['no final newline', clean.trimEnd()],
  ])('a file with %s', async (_, code) => {
    expect(await stamp(code)).toEqual(cleanResult());
  });

  test.each(['', '\uFEFF', '\n'])('the empty file %j', async (code) => {
    expect(await stamp(code)).toEqual({ stamps: [], warnings: [] });
  });

  test('every awkward character in a path', async () => {
    const name = `${AWKWARD}/${AWKWARD}${extension}`;
    expect(await stamp(clean, name)).toEqual(cleanResult(name));
  });

  test('a query string', async () => {
    expect(await stamp(clean, file, (path) => `${path}?v=1&lang.js`)).toEqual(cleanResult());
  });

  test('a virtual ID', async () => {
    expect(await stamp(clean, file, () => `\0virtual:${file}`)).toEqual({
      stamps: [],
      warnings: [],
    });
  });

  test('a path through a symbolic link', async () => {
    const root = scratch({ [file]: clean });
    const link = join(scratch(), 'link');
    symlinkSync(root, link, 'junction');
    expect(await stamp(clean, file, () => join(link, file), root)).toEqual(cleanResult());
  });

  test('Windows separators', async () => {
    const name = `src/new/${file}`;
    expect(await stamp(clean, name, (path) => path.replace('/new/', '\\new\\'))).toEqual(
      cleanResult(name),
    );
  });

  test('tags nested to the limit, and past it', async () => {
    const nested = (depth: number) => wrap('<div>'.repeat(depth) + '</div>'.repeat(depth));
    expect((await stamp(nested(MOST_NESTED_TAGS - 1))).stamps).toHaveLength(MOST_NESTED_TAGS - 1);
    expect(await stamp(nested(MOST_NESTED_TAGS + 1))).toEqual(
      refused(/:2:\d+: .*nest more than 500/),
    );
  });

  test('a file past the size limit', async () => {
    const code = wrap(`<div>${'x'.repeat(MOST_CHARACTERS)}</div>`);
    expect(await stamp(code)).toEqual(refused(/more than 5,000,000 characters/));
  });

  // Babel and Vue parse before they call a hook, and report these themselves.
  if (!splices) return;

  test.each(['<div', '<div class="a>', '<div></b>', '<div {'])(
    'the half-typed %s',
    async (markup) => {
      const { stamps, warnings } = await stamp(wrap(`<p></p>${markup}`));
      if (forgives) expect([stamps[0], warnings]).toEqual([{ file, line: 2, column: 1 }, []]);
      else expect({ stamps, warnings }).toEqual(refused(/App\.\w+:\d+:\d+: left unstamped: \S/));
    },
  );

  test('UTF-16 that was read as UTF-8', async () => {
    for (const bom of ['\uFEFF', '']) {
      expect(await stamp(Buffer.from(bom + clean, 'utf16le').toString())).toEqual(
        refused(/UTF-16/),
      );
    }
  });

  test('tags nested 50,000 deep', async () => {
    const code = wrap('<div>'.repeat(50_000) + '</div>'.repeat(50_000));
    expect(await stamp(code)).toEqual(refused(/nest/));
  });
});

test("a template that makes Angular's parser throw", async () => {
  expect(await captureWarnings(() => stampTemplate('<p></p><![CDATA[', 'a.html'))).toEqual({
    result: null,
    warnings: [expect.stringMatching(/a\.html:1:1: left unstamped: the parser failed/)],
  });
});

test('UTF-16 that the host has decoded, as TypeScript does', () => {
  const root = scratch();
  const bytes = Buffer.from('\uFEFF\n <p></p>', 'utf16le');
  for (const saved of [bytes, Buffer.from(bytes).swap16()]) {
    writeFileSync(join(root, 'a.html'), saved);
    expect(stampTemplate('\n <p></p>', join(root, 'a.html'), { root })?.code).toContain(
      'a.html:2:2',
    );
  }
});

// Only Angular and browsers read HTML without regard to case. Elsewhere a capital names a component.
test.each(HOOKS)('$name and upper-case HTML', ({ dialect, forgives, extension, wrap, run }) => {
  const output = run(wrap('<DIV><p CLASS="a"></p><b DATA-LOC="x"></b></DIV>'), `a${extension}`, {
    enabled: true,
  });
  const expected = [`a${extension}:2:1`, `a${extension}:2:6`];
  expect(valuesOf(output)).toEqual(
    dialect === 'angular' || forgives ? expected : expected.slice(1),
  );
});
