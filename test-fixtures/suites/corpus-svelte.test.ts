import { beforeAll, describe, expect, test } from '@jest/globals';
import { compile, preprocess } from 'svelte/compiler';
import { locstamp } from '../../svelte-preprocess/index.ts';
import { isDomTag, outline, removeStamps, withDueStamps } from '../support/corpus/oracle.ts';
import { loadPackage, type CorpusFile } from '../support/corpus/packages.ts';
import { svelteTags } from '../support/corpus/svelte-tags.ts';
import { forbidWarnings } from '../support/corpus/warnings.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';

forbidWarnings();

async function stamp({ source, filename, root }: CorpusFile): Promise<string> {
  return (await preprocess(source, locstamp({ enabled: true, root }), { filename })).code;
}

/** Throws on an error. Leaves out the warnings' positions, which a stamp on their line moves. */
function warningsOf(code: string, filename: string, generate: 'client' | 'server'): string[] {
  const { warnings } = compile(code, { filename, generate, dev: true });
  return warnings.map(({ message }) => `${filename}: ${message}`);
}

describe('flowbite-svelte', () => {
  let files: CorpusFile[];

  beforeAll(async () => {
    files = await loadPackage('flowbite-svelte');
  }, INSTALL_TIMEOUT);

  test('has all its files and DOM tags', () => {
    const domTags = files.flatMap((file) => svelteTags(file.source)).filter(isDomTag);
    expect({ files: files.length, domTags: domTags.length }).toEqual({ files: 183, domTags: 902 });
  });

  test('each DOM tag is stamped, and nothing else changes', async () => {
    for (const file of files) {
      const code = await stamp(file);
      const due = withDueStamps(file, svelteTags(file.source));
      expect(outline(file, svelteTags(code))).toEqual(outline(file, due));
      expect(removeStamps(code)).toBe(file.source);
    }
  });

  test.each(['client', 'server'] as const)(
    'compiles for the %s with no new warning',
    async (target) => {
      for (const file of files) {
        const before = warningsOf(file.source, file.path, target);
        expect(warningsOf(await stamp(file), file.path, target)).toEqual(before);
      }
    },
  );
});
