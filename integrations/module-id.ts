import type { Modules } from '../shared-loc/language.ts';
import type { Reader } from '../shared-loc/stamp-text.ts';
import { languagesOf } from '../source/file-kinds.ts';
import { LANGUAGES } from '../source/languages.ts';

/** A bundler's module that holds source to stamp. */
export interface SourceModule {
  path: string;
  read: Reader;
}

/** With these, the module is something made of the file: its text, its URL, its styles. */
const NOT_THE_SOURCE =
  /[?&](?:raw|url|inline|worker|sharedworker|direct|type=(?:style|template))(?:[&=]|$)/;

/** For a host that cannot take every language's modules. */
type Takes = (modules: Modules) => boolean;

/** Of the files whose stamps go into the text. */
export function moduleExtensions(takes: Takes = () => true): string[] {
  return LANGUAGES.flatMap(({ extensions, modules }) =>
    modules && takes(modules) ? extensions : [],
  );
}

/** @param query Starts with its `?`, or is empty. */
export function sourceModule(path: string, query: string, takes?: Takes): SourceModule | undefined {
  if (query && NOT_THE_SOURCE.test(query)) return undefined;
  let read: Reader | undefined;
  for (const { modules } of languagesOf(path)) {
    if (modules && takes?.(modules) !== false)
      read = read ? both(read, modules.read) : modules.read;
  }
  if (query) read ??= LANGUAGES.find(({ blocks }) => blocks?.query.test(query))?.blocks?.read;
  return read && { path, read };
}

/** The same for a Vite module. */
export function sourceModuleOf(id: string): SourceModule | undefined {
  const queryAt = id.indexOf('?');
  return queryAt < 0 ? sourceModule(id, '') : sourceModule(id.slice(0, queryAt), id.slice(queryAt));
}

function both(first: Reader, second: Reader): Reader {
  return (...file) => [...first(...file), ...second(...file)].sort((a, b) => a.start - b.start);
}
