import { beforeAll, describe, expect, test } from '@jest/globals';
import { stampLit } from '../../html-transform/index.ts';
import { Document } from '../../source/document.ts';
import { readFlow } from '../../source/text/flows.ts';
import { isDomTag, outline, removeStamps, withDueStamps } from '../support/corpus/oracle.ts';
import { loadPackage, type CorpusFile } from '../support/corpus/packages.ts';
import { forbidWarnings } from '../support/corpus/warnings.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { litTags } from '../support/lit-tags.ts';

forbidWarnings();

/** This package has no other library's tags, and so their names tell. */
const tagsOf = (code: string, path: string) =>
  code.includes('`') ? litTags(code, path, (tag) => /^(?:html|staticHtml|svg)$/.test(tag)) : [];

describe('@material/web', () => {
  let files: (CorpusFile & { tags: ReturnType<typeof tagsOf> })[];

  beforeAll(async () => {
    const loaded = await loadPackage('@material/web');
    files = loaded.map((file) => ({ ...file, tags: tagsOf(file.source, file.path) }));
  }, INSTALL_TIMEOUT);

  test('has all its files and DOM tags', () => {
    const domTags = files.flatMap(({ tags }) => tags).filter(isDomTag);
    expect({ files: files.length, domTags: domTags.length }).toEqual({ files: 328, domTags: 266 });
  });

  test('each DOM tag is stamped, and nothing else changes', () => {
    for (const file of files) {
      const code = stampLit(file.source, file.filename, { root: file.root })?.code ?? file.source;
      const due = withDueStamps(file, file.tags);
      expect(outline(file, tagsOf(code, file.path))).toEqual(outline(file, due));
      expect(removeStamps(code)).toBe(file.source);
    }
  });

  test('previews and the search for words know each of those tags', () => {
    for (const { path, filename, source, tags } of files.filter(({ tags }) => tags.length > 0)) {
      const file = { file: path, path: filename };
      const due = [path, ...tags.filter(isDomTag).map(({ offset }) => offset)];
      const previewed = new Document(file, source).tags.map(({ start }) => start);
      expect([path, ...previewed]).toEqual(expect.arrayContaining(due));
      expect([path, ...readFlow(file, source)!.tags.keys()]).toEqual(expect.arrayContaining(due));
    }
  });
});
