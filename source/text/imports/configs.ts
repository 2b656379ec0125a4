import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { isRecord } from '../../../shared-loc/check-options.ts';
import { ancestors } from '../../files/ancestors.ts';
import { FileCache, statsOf } from '../file-cache.ts';

export type Config = Record<string, unknown>;

const configs = new FileCache<Config>();

/** A JSON file that can have comments. Of one that is half typed, it gives what can be read. */
export function readConfig(path: string): Config | undefined {
  return configs.read(path, (text) =>
    asRecord(parse(text.replace(/^\uFEFF/, ''), [], { allowTrailingComma: true })),
  );
}

/** The nearest file with one of these names, in a folder or above it. */
export function findUp(folder: string, ...names: string[]): string | undefined {
  return ancestors(folder)
    .flatMap((each) => names.map((name) => join(each, name)))
    .find((path) => statsOf(path)?.isFile());
}

export function asRecord(value: unknown): Config {
  return isRecord(value) ? value : {};
}

/** The strings of a setting that takes one or a list. */
export function asTexts(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string');
}
