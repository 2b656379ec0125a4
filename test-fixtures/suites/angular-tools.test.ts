import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { installFolders } from '../support/app.ts';
import { writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT, installProject, readPackageJson } from '../support/install.ts';
import { findMarks } from '../support/marks.ts';
import { checkout } from '../support/paths.ts';
import { run } from '../support/run.ts';
import { addLocstamp } from '../support/tarball.ts';

const APPS = join(checkout, 'test-fixtures/apps');

const read = (dir: string, file: string) => readFileSync(join(dir, file), 'utf8');

/** The sources of ng-jest, on the install that the other Angular apps share. */
async function installWithCli(): Promise<string> {
  const dir = await installProject('ng-tools', readPackageJson(join(APPS, 'angular')));
  cpSync(join(APPS, 'ng-jest'), dir, { recursive: true });
  await addLocstamp(dir);
  return dir;
}

function dueStamps(dir: string, root = '.'): Record<string, string | null | undefined> {
  const marks = findMarks(join(dir, 'src'), join(dir, root));
  return Object.fromEntries(marks.map(({ mark, stamp }) => [mark, stamp]));
}

describe('jest-preset-angular', () => {
  let dir: string;

  beforeAll(async () => {
    dir = await installFolders('ng-jest', ['ng-jest']);
    await run(['jest', '--runInBand'], dir);
  }, INSTALL_TIMEOUT);

  test.each([
    ['plain', 'loc', '.'],
    ['options', 'at', 'src'],
  ])('TestBed renders exact stamps in the project "%s"', (project, key, root) => {
    const datasets: Record<string, string>[] = JSON.parse(read(dir, `.rendered/${project}.json`));
    const shown = Object.fromEntries(datasets.map((data) => [data.mark, data[key]]));
    // Jest loads an external template as a string, past every transformer.
    expect(shown).toStrictEqual({ ...dueStamps(dir, root), card: undefined });
  });
});

describe('wrapCompilerHost', () => {
  let dir: string;

  beforeAll(async () => {
    dir = await installWithCli();
    await run(['node', 'compile.mjs'], dir);
  }, INSTALL_TIMEOUT);

  test('puts exact stamps, inline and external, in the compiled templates', () => {
    const constants = /"data-mark", "([^"]+)", "data-loc", "([^"]+)"/g;
    const found = [...read(dir, 'build/stamped/page.js').matchAll(constants)];
    expect(Object.fromEntries(found.map((match) => match.slice(1)))).toEqual(dueStamps(dir));
  });

  test('leaves the wrapped host unstamped', () => {
    const code = read(dir, 'build/plain/page.js');
    expect(code).toContain('"data-mark", "card"');
    expect(code).not.toContain('data-loc');
  });

  test('has types that fit the real compilers', async () => {
    const flags = [
      '--ignoreConfig',
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--module',
      'preserve',
    ];
    await expect(run(['tsc', ...flags, 'host-types.mts'], dir)).resolves.toBe('');
  });
});

describe('ng extract-i18n', () => {
  const FILES = ['src/messages.html', 'src/messages.ts'];
  // XLIFF 1.2 has IDs of its own kind.
  const FORMATS = ['xlf', 'xlf2'];
  const original: Record<string, string[]> = {};
  let dir: string;

  async function extractIds(format: string): Promise<string[]> {
    rmSync(join(dir, 'messages.xlf'), { force: true });
    await run(['ng', 'extract-i18n', '--format', format], dir);
    return read(dir, 'messages.xlf')
      .match(/(?<=unit id=")\w+/g)!
      .sort();
  }

  function writeSources(change: (text: string) => string): void {
    for (const file of FILES)
      writeFiles(dir, { [file]: change(read(join(APPS, 'ng-jest'), file)) });
  }

  beforeAll(async () => {
    dir = await installWithCli();
    for (const format of FORMATS) original[format] = await extractIds(format);
  }, INSTALL_TIMEOUT);

  test.each(FORMATS)('gives stamped sources the same %s IDs', async (format) => {
    writeSources((text) => text);
    await run(['node', 'stamp.mjs', ...FILES], dir);
    expect(read(dir, 'src/messages.html')).toContain('<em data-loc="src/messages.html:1:41">');
    expect(read(dir, 'src/messages.ts')).toContain('<i data-loc="src/messages.ts:5:56">');
    expect(original[format]).toHaveLength(17);
    expect(await extractIds(format)).toEqual(original[format]);
  });

  test('would give other IDs if every tag were stamped', async () => {
    writeSources((text) => text.replace(/<(?!ng-)[\w-]+/g, (tag, at) => `${tag} data-loc="${at}"`));
    const ids = await extractIds('xlf2');
    expect(ids).toHaveLength(original.xlf2!.length);
    expect(ids).not.toEqual(original.xlf2);
  });
});
