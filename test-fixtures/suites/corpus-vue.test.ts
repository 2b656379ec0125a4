import { beforeAll, describe, expect, test } from '@jest/globals';
import { NodeTypes, type ElementNode, type NodeTransform } from '@vue/compiler-dom';
import { compileTemplate, parse } from 'vue/compiler-sfc';
import { locstamp } from '../../vue-compiler-hook/index.ts';
import { isDomTag, outline, withDueStamps, type Tag } from '../support/corpus/oracle.ts';
import { loadPackage, type CorpusFile } from '../support/corpus/packages.ts';
import { toTag, vueTags } from '../support/corpus/vue-tags.ts';
import { forbidWarnings } from '../support/corpus/warnings.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';

forbidWarnings();

/** Compiles the template as @vitejs/plugin-vue does: from the tree of the whole file. */
function compile({ source, filename }: CorpusFile, ssr: boolean, nodeTransforms: NodeTransform[]) {
  const { content, ast } = parse(source, { filename, sourceMap: false }).descriptor.template!;
  const options = { id: 'corpus', ssr, ssrCssVars: [], compilerOptions: { nodeTransforms } };
  return compileTemplate({ ...options, filename, source: content, ast });
}

/** Compiles with locstamp, and also gives the tags as the next transform finds them. */
function compileStamped(file: CorpusFile, ssr: boolean) {
  const elements = new Map<number, ElementNode>();
  const record: NodeTransform = (node) => {
    if (node.type === NodeTypes.ELEMENT) elements.set(node.loc.start.offset, node);
  };
  const result = compile(file, ssr, [locstamp({ enabled: true, root: file.root }), record]);
  return { ...result, tags: [...elements.values()].map((node) => toTag(node)) };
}

/** Vue dissolves a `<template v-if>` before any transform sees it, so only stamped tags compare. */
function stamped(tags: Tag[]): Tag[] {
  return tags.filter((tag) => tag.stamps.length > 0).sort((a, b) => a.offset - b.offset);
}

/** A set, since the server's code holds a slot's content twice. */
function stampsIn(code: string): Set<string> {
  return new Set(code.match(/(?<=data-loc\W+)\w[^"\\]*/g));
}

describe('primevue', () => {
  let files: (CorpusFile & { due: Tag[] })[];

  beforeAll(async () => {
    // The other files are base classes, which give the hook nothing to run on.
    files = (await loadPackage('primevue'))
      .filter((file) => /^<template>/m.test(file.source))
      .map((file) => ({ ...file, due: withDueStamps(file, vueTags(file.source)) }));
  }, INSTALL_TIMEOUT);

  test('has all its templates and DOM tags', () => {
    const domTags = files.flatMap((file) => file.due).filter(isDomTag);
    expect({ files: files.length, domTags: domTags.length }).toEqual({ files: 157, domTags: 742 });
  });

  test.each([
    ['client', false],
    ['server', true],
  ])('the %s compile stamps each DOM tag and no other, with no new warning', (_, ssr) => {
    for (const file of files) {
      const { code, tags, errors, tips } = compileStamped(file, ssr);
      expect(outline(file, stamped(tags))).toEqual(outline(file, stamped(file.due)));
      expect(stampsIn(code)).toEqual(new Set(file.due.flatMap((tag) => tag.stamps)));
      expect(errors).toEqual([]);
      expect(tips).toEqual(compile(file, ssr, []).tips);
    }
  });
});
