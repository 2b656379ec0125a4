import { transformSync as babel } from '@babel/core';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { transformSync as swc } from '@swc/core';
import babelPlugin from '../../babel-plugin/index.ts';
import { stampJsx } from '../../swc-transform/index.ts';
import { isDomTag, outline, removeStamps, withDueStamps } from '../support/corpus/oracle.ts';
import type { Tag } from '../support/corpus/oracle.ts';
import { loadPackage, type CorpusFile } from '../support/corpus/packages.ts';
import { tsxTags } from '../support/corpus/tsx-tags.ts';
import { forbidWarnings } from '../support/corpus/warnings.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';

forbidWarnings();

function stampWithSwc({ source, filename, root }: CorpusFile): string {
  return stampJsx(source, filename, { root })?.code ?? source;
}

function stampWithBabel({ source, filename, root }: CorpusFile): string {
  return babel(source, {
    filename,
    babelrc: false,
    configFile: false,
    parserOpts: { plugins: ['jsx', 'typescript'] },
    plugins: [[babelPlugin, { enabled: true, root }]],
  })!.code!;
}

/** Throws on a syntax error. */
function compile(code: string): string {
  const parser = { syntax: 'typescript', tsx: true } as const;
  return swc(code, { swcrc: false, jsc: { parser, target: 'esnext' } }).code;
}

describe.each([
  { name: 'ra-ui-materialui', files: 487, domTags: 578 },
  { name: '@docusaurus/theme-classic', files: 210, domTags: 315 },
] as const)('$name', ({ name, ...totals }) => {
  let files: (CorpusFile & { due: Tag[] })[];

  beforeAll(async () => {
    files = (await loadPackage(name)).map((file) => ({
      ...file,
      due: withDueStamps(file, tsxTags(file.source)),
    }));
  }, INSTALL_TIMEOUT);

  test('has all its files and DOM tags', () => {
    const domTags = files.flatMap((file) => file.due).filter(isDomTag);
    expect({ files: files.length, domTags: domTags.length }).toEqual(totals);
  });

  // Both answer to one list of stamps, so they also agree with each other.
  test.each([
    ['SWC', stampWithSwc],
    ['Babel', stampWithBabel],
  ])('%s stamps each DOM tag and no other, and the result compiles', (_, stamp) => {
    for (const file of files) {
      const code = stamp(file);
      expect(outline(file, tsxTags(code))).toEqual(outline(file, file.due));
      const compiled = compile(code);
      for (const due of file.due.flatMap((tag) => tag.stamps)) {
        expect(compiled).toContain(`"data-loc": "${due}"`);
      }
    }
  });

  test('SWC changes nothing else', () => {
    for (const file of files) expect(removeStamps(stampWithSwc(file))).toBe(file.source);
  });
});
