import type { Modules } from '../shared-loc/language.ts';
import type { Reader } from '../shared-loc/stamp-text.ts';
import { languagesOf } from '../source/file-kinds.ts';
import { LANGUAGES } from '../source/languages.ts';

/** A bundler's module that holds source to stamp. */
export interface SourceModule {
  path: string;
  read: Reader;
  /** Set when only a text that matches can have anything to stamp. */
  clue?: RegExp;
}

type Reading = Omit<SourceModule, 'path'>;

/** With these, the module is something made of the file: its text, its URL, its blocks. */
const NOT_THE_SOURCE =
  /[?&](?:raw|url|inline|worker|sharedworker|direct|astro|type=(?:style|template))(?:[&=]|$)/;

/** For a host that cannot take every language's modules. */
type Takes = (modules: Modules) => boolean;

/** Of the files whose stamps go into the text. */
export function moduleExtensions(takes: Takes = () => true): string[] {
  const all = LANGUAGES.flatMap(({ extensions, modules }) =>
    modules && takes(modules) ? extensions : [],
  );
  return [...new Set(all)];
}

/** What a file with this extension must match to have anything to stamp, unless any can. */
export function clueFor(extension: string): RegExp | undefined {
  return sourceModule(extension, '')?.clue;
}

/** @param query Starts with its `?`, or is empty. */
export function sourceModule(path: string, query: string, takes?: Takes): SourceModule | undefined {
  if (query && NOT_THE_SOURCE.test(query)) return undefined;
  let found: Reading | undefined;
  for (const { modules } of languagesOf(path)) {
    if (modules && takes?.(modules) !== false) found = found ? both(found, modules) : modules;
  }
  if (query) found ??= LANGUAGES.find(({ blocks }) => blocks?.query.test(query))?.blocks;
  return found && { path, read: found.read, clue: found.clue };
}

/** The same for a Vite module. */
export function sourceModuleOf(id: string): SourceModule | undefined {
  const queryAt = id.indexOf('?');
  return queryAt < 0 ? sourceModule(id, '') : sourceModule(id.slice(0, queryAt), id.slice(queryAt));
}

function both(first: Reading, second: Reading): Reading {
  return {
    read: (...file) =>
      [...first.read(...file), ...second.read(...file)].sort((a, b) => a.start - b.start),
    clue: first.clue && second.clue && new RegExp(`${first.clue.source}|${second.clue.source}`),
  };
}
