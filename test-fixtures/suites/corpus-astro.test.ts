import { parse } from '@astrojs/compiler-rs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { stampAstro } from '../../astro-transform/index.ts';
import { readFlow } from '../../source/text/flows.ts';
import { compileAstro } from '../support/astro.ts';
import { addAstro } from '../support/cases/astro.ts';
import {
  isDomTag,
  outline,
  removeStamps,
  withDueStamps,
  type Tag,
} from '../support/corpus/oracle.ts';
import { loadPackage, type CorpusFile } from '../support/corpus/packages.ts';
import { forbidWarnings } from '../support/corpus/warnings.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { useScratch } from '../support/scratch.ts';

forbidWarnings();
const scratch = useScratch();

/** Follows every property, so that no kind of expression can hide a tag. */
function tagsIn(node: any, ancestors: string[] = []): Tag[] {
  if (typeof node !== 'object' || node === null) return [];
  const inside = (names: string[]) => Object.values(node).flatMap((each) => tagsIn(each, names));
  if (node.type !== 'JSXElement') return inside(ancestors);
  const name = node.openingElement.name.name ?? 'Member';
  const stamps = node.openingElement.attributes
    .filter((each: any) => each.name?.name === 'data-loc')
    .map((each: any) => each.value.value);
  const tag = { name, offset: node.start, isElement: /^[a-z]/.test(name), ancestors, stamps };
  return [tag, ...inside([...ancestors, name])];
}

const astroTags = (code: string) => tagsIn(parse(code).ast);

describe('@astrojs/starlight', () => {
  let files: CorpusFile[];

  beforeAll(async () => {
    files = await loadPackage('@astrojs/starlight');
  }, INSTALL_TIMEOUT);

  test('has all its files and DOM tags', () => {
    const domTags = files.flatMap((file) => astroTags(file.source)).filter(isDomTag);
    expect({ files: files.length, domTags: domTags.length }).toEqual({ files: 53, domTags: 133 });
  });

  test.each([6, 7] as const)(
    'under Astro %i each DOM tag is stamped, and the compiler gives all else as before',
    async (major) => {
      const root = scratch();
      addAstro(root, major);
      for (const file of files) {
        const code = stampAstro(file.source, `${root}/${file.path}`, { root })?.code ?? file.source;
        const due = withDueStamps(file, astroTags(file.source));
        expect(outline(file, astroTags(code))).toEqual(outline(file, due));
        expect(removeStamps(code)).toBe(file.source);
        const { stamps, rest } = await compileAstro(code, major);
        expect(rest).toEqual((await compileAstro(file.source, major)).rest);
        expect(new Set(stamps)).toEqual(new Set(due.flatMap((tag) => tag.stamps)));
      }
    },
  );

  test('the words of each DOM tag can be looked for', () => {
    for (const { path, filename, source } of files) {
      const flow = readFlow({ file: path, path: filename }, source);
      const missing = astroTags(source).filter(
        (tag) => isDomTag(tag) && !flow?.tags.has(tag.offset),
      );
      expect([path, missing]).toEqual([path, []]);
    }
  });
});
