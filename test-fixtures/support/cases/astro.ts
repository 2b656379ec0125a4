import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { expect } from '@jest/globals';
import { stampAstro } from '../../../astro-transform/index.ts';
import { compileAstro, type AstroMajor } from '../astro.ts';
import { writeFiles } from '../files.ts';
import { checkout } from '../paths.ts';
import { isOwnStamp, type FoundStamp, type Runner } from './case.ts';
import { checkSplice } from './spliced.ts';

/** Lays out Astro as pnpm does, so that its compiler is out of the project's own reach. */
export function addAstro(project: string, major: AstroMajor): void {
  const store = join(project, 'node_modules/.pnpm/astro/node_modules');
  writeFiles(store, { 'astro/package.json': JSON.stringify({ version: `${major}.0.0` }) });
  mkdirSync(join(store, '@astrojs'));
  for (const name of ['@astrojs/compiler', '@astrojs/compiler-rs'])
    symlinkSync(join(checkout, 'node_modules', name), join(store, name), 'junction');
  symlinkSync(join(store, 'astro'), join(project, 'node_modules/astro'), 'junction');
}

export function astroRunner(major: AstroMajor): Runner {
  return async (testCase) => {
    const root = mkdtempSync(join(tmpdir(), 'locstamp-astro-'));
    try {
      cpSync(testCase.folder, root, { recursive: true });
      addAstro(root, major);
      const path = join(root, relative(testCase.folder, testCase.path));
      const result = stampAstro(testCase.code, path, { ...testCase.options, root });
      if (!result) return [];
      const toInput = checkSplice(testCase, result);
      const [plain, stamped] = [
        await compileAstro(testCase.code, major),
        await compileAstro(result.code, major),
      ];
      expect(stamped.rest).toEqual(plain.rest);
      const found = stampsIn(result.code, toInput);
      expect(new Set(stamped.stamps.filter(isOwnStamp))).toEqual(
        new Set(found.map(({ value }) => value)),
      );
      return found;
    } finally {
      rmSync(root, { recursive: true });
    }
  };
}

/** In the cases, no attribute of a stamped tag holds a `<`. */
function stampsIn(code: string, toInput: (offset: number) => number): FoundStamp[] {
  return [...code.matchAll(/<([\w-]+)[^<]*? data-loc="(.*?)"/g)]
    .map(({ 1: tagName, 2: value, index }) => ({
      tagName: tagName!,
      value: value!,
      offset: toInput(index),
    }))
    .filter(({ value }) => isOwnStamp(value));
}
