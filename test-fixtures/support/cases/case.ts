import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Options } from '../../../shared-loc/options.ts';

const FIXTURES = fileURLToPath(new URL('../..', import.meta.url));

export interface Case {
  name: string;
  folder: string;
  path: string;
  code: string;
  options: Options;
}

/** A stamp as it came out of a compiler, with what an independent parser knows of its tag. */
export interface FoundStamp {
  value: string;
  tagName: string;
  /** The value of the name attribute, if the tag has one. */
  stampedName?: string;
  /** Where the tag starts in the input. Unknown when the input was turned into other text first. */
  offset?: number;
}

/** Runs one compiler on a case, and checks that nothing but the stamps changed. */
export type Runner = (testCase: Case) => FoundStamp[] | Promise<FoundStamp[]>;

/** A case is a folder with one input, at any depth, and optionally an options.json. */
export function readCases(language: string, inputs: RegExp): Case[] {
  return readdirSync(join(FIXTURES, language)).map((name) => {
    const folder = join(FIXTURES, language, name);
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
    const path = join(
      folder,
      files.find((file) => inputs.test(file))!,
    );
    const optionsPath = join(folder, 'options.json');
    const own = existsSync(optionsPath) ? JSON.parse(readFileSync(optionsPath, 'utf8')) : {};
    return {
      name: relative(FIXTURES, folder),
      folder,
      path,
      code: readFileSync(path, 'utf8'),
      options: { enabled: true, root: folder, ...own },
    };
  });
}

export function attributeOf({ options }: Case): string {
  return options.attribute ?? 'data-loc';
}

/** Cases mark the stamps that they bring themselves with these file names. */
export function isOwnStamp(value: string): boolean {
  return !/^(kept|bound)\./.test(value);
}
