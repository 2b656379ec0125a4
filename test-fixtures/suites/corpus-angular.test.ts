import { beforeAll, describe, expect, test } from '@jest/globals';
import { stampComponent, stampTemplate } from '../../angular-transformer/index.ts';
import { angularTags, angularTemplates } from '../support/corpus/angular-tags.ts';
import { isDomTag, outline, removeStamps, withDueStamps } from '../support/corpus/oracle.ts';
import { loadPackage, type CorpusFile } from '../support/corpus/packages.ts';
import { forbidWarnings } from '../support/corpus/warnings.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';

forbidWarnings();

function stamp({ source, filename, root }: CorpusFile): string {
  const stampSource = filename.endsWith('.html') ? stampTemplate : stampComponent;
  return stampSource(source, filename, { root })?.code ?? source;
}

function dueTags(file: CorpusFile) {
  return withDueStamps(file, angularTags(file.path, file.source));
}

/** Compiles as JIT does, which throws on an error, and gives the stamps in the constants it made. */
function compiledStamps(template: string, path: string): string[] {
  // Loading @angular/compiler publishes this. In place of the runtime, each call gives its argument.
  const compiler = (globalThis as any).ng.ɵcompilerFacade;
  const runtime = new Proxy(
    {},
    {
      get: () => (argument: unknown) => argument,
      getOwnPropertyDescriptor: () => ({ configurable: true }),
    },
  );
  const declaration = { type: function Host() {}, version: '22.3.0', template };
  const { consts = [] } = compiler.compileComponentDeclaration(runtime, path, declaration);
  const values: unknown[] = consts.flat();
  return values.filter((_, index) => values[index - 1] === 'data-loc') as string[];
}

describe('@angular/material', () => {
  let files: CorpusFile[];

  beforeAll(async () => {
    files = await loadPackage('@angular/material');
  }, INSTALL_TIMEOUT);

  test('has all its templates and DOM tags', () => {
    const templates = files.flatMap(({ path, source }) => angularTemplates(path, source));
    const external = files.filter(({ path }) => path.endsWith('.html')).length;
    const domTags = files.flatMap(dueTags).filter(isDomTag).length;
    expect({ external, inline: templates.length - external, domTags }).toEqual({
      external: 62,
      inline: 24,
      domTags: 357,
    });
  });

  test('each DOM tag is stamped, and nothing else changes', () => {
    for (const file of files) {
      const code = stamp(file);
      expect(outline(file, angularTags(file.path, code))).toEqual(outline(file, dueTags(file)));
      expect(removeStamps(code)).toBe(file.source);
    }
  });

  test('each template compiles, to code that holds its stamps', () => {
    for (const file of files) {
      const templates = angularTemplates(file.path, stamp(file));
      const compiled = templates.flatMap(({ text }) => compiledStamps(text, file.path));
      expect(new Set(compiled)).toEqual(new Set(dueTags(file).flatMap((tag) => tag.stamps)));
    }
  });
});
