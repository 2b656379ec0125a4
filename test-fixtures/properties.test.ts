import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { decode, encode } from '../shared-loc/browser/index.ts';
import { components, SEEDED, write } from './support/generate.ts';
import { HOOKS, valuesOf } from './support/hooks.ts';

const MANY = { ...SEEDED, numRuns: SEEDED.numRuns * 20 };
const pieces = (...list: string[]) =>
  fc.array(fc.constantFrom(...list), { minLength: 1 }).map((each) => each.join(''));
const stampLike = pieces(
  ':',
  '1',
  '0',
  '%',
  '%3A',
  '\\',
  '.ts',
  ']',
  '@o:1,l:1,c',
  'tag[1:1]-class[1:2]-f[',
  '\n',
  '=',
);
const anyText = fc.oneof(
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.string({ minLength: 1 }),
  stampLike,
);
const count = fc.integer({ min: 1 });

test('decode(encode(x)) is x, for any path and format', async () => {
  const format = fc.constantFrom('plain', 'base64', 'svelte-trace');
  const property = fc.property(anyText, count, count, format, (file, line, column, format) => {
    const value = encode({ file, line, column }, { format });
    expect(value).not.toMatch(/["'`&<>{}\\\p{Cc}]/u);
    expect(decode(value)).toStrictEqual({ file, line, column });
  });
  await fc.assert(property, MANY);
});

test('decode gives a location or null, and never throws', async () => {
  const property = fc.property(fc.oneof(anyText, fc.base64String(), fc.anything()), (value) => {
    const loc = decode(value as string);
    expect(loc === null || (loc.file !== '' && loc.line >= 1 && loc.column >= 1)).toBe(true);
  });
  await fc.assert(property, MANY);
});

/** Each element's ID and position, by text search. */
function expectedStamps(code: string, file: string): string[] {
  return [...code.matchAll(/<\w+\s+id="(e\d+)"/g)].map(({ 1: id, index }) => {
    const lines = code.slice(0, index).split(/\r\n?|\n/);
    return `${id} ${file}:${lines.length}:${lines.at(-1)!.length + 1}`;
  });
}

function foundStamps(output: string): string[] {
  return output
    .split(/\sid="(?=e\d+")/)
    .slice(1)
    .map((rest) => `${/\w+/.exec(rest)} ${valuesOf(rest)}`);
}

describe.each(HOOKS)(
  '$name, on generated components',
  ({ dialect, extension, wrap, run, splices }) => {
    const file = `a${extension}`;
    const stamp = (code: string) => run(code, file, { enabled: true });
    const holds = (check: (code: string) => void) =>
      fc.assert(
        fc.property(components, (nodes) => check(wrap(write(nodes, dialect)))),
        SEEDED,
      );

    test('every stamp points at its own tag', async () => {
      holds((code) =>
        expect(foundStamps(stamp(code)).sort()).toEqual(expectedStamps(code, file).sort()),
      );
    });

    test('stamping twice equals once', async () => {
      // These hooks give no source text, so there they are listed twice.
      const twice = (code: string) =>
        /^\.(?:vue|mdx)$/.test(extension)
          ? run(code, file, { enabled: true }, 2)
          : stamp(stamp(code));
      holds((code) => expect(foundStamps(twice(code))).toEqual(foundStamps(stamp(code))));
    });

    test('removing the stamps gives what there is without them', async () => {
      const plain = (code: string) => (splices ? code : run(code, file, { enabled: false }));
      holds((code) => expect(stamp(code).replace(/ data-loc="[^"]*"/g, '')).toBe(plain(code)));
    });
  },
);

test('Babel and SWC agree under any options', async () => {
  const [babel, swc] = HOOKS;
  const options = fc.record({
    components: fc.boolean(),
    format: fc.constantFrom('plain', 'svelte-trace'),
  });
  const property = fc.property(components, options, (nodes, chosen) => {
    const code = babel!.wrap(write(nodes, 'jsx'));
    const stamps = (hook = babel!) =>
      valuesOf(hook.run(code, 'a.jsx', { enabled: true, ...chosen }));
    expect(stamps(swc)).toEqual(stamps(babel));
  });
  await fc.assert(property, SEEDED);
});
