import { beforeAll, describe, expect, test } from '@jest/globals';
import locstamp from '../../rehype-plugin/index.ts';
import { decode } from '../../shared-loc/browser/index.ts';
import { offsetAt } from '../support/cases/check.ts';
import { loadPackage, type CorpusFile } from '../support/corpus/packages.ts';
import { forbidWarnings } from '../support/corpus/warnings.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { renderMarkdown, stampsIn, startsElement } from '../support/markdown.ts';

forbidWarnings();

describe("pino's manual", () => {
  let files: CorpusFile[];

  beforeAll(async () => {
    files = await loadPackage('pino');
  }, INSTALL_TIMEOUT);

  test('each element is stamped at its own mark, and nothing else changes', () => {
    let total = 0;
    for (const { source, filename, root, path } of files) {
      const rehypePlugins = [[locstamp, { enabled: true, root }]];
      const html = renderMarkdown(source, filename, { rehypePlugins });
      expect(html.replace(/ data-loc="[^"]*"/g, '')).toBe(renderMarkdown(source, filename, {}));
      expect([path, html.match(/<\w+(?![^<>]* data-loc=)[ >].{0,40}/g)]).toEqual([path, null]);
      const wrong = stampsIn(html).filter(({ name, value }) => {
        const { line, column } = decode(value)!;
        const at = offsetAt(source, line, column);
        return !startsElement(source.slice(at, at + 500), name);
      });
      expect(wrong).toEqual([]);
      total += stampsIn(html).length;
    }
    expect({ files: files.length, total }).toEqual({ files: 13, total: 2824 });
  });
});
