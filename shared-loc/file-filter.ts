import type picomatch from 'picomatch';
import { lazy } from './load.ts';
import type { Options, Pattern } from './options.ts';
import type { SourceFile } from './source-file.ts';

type Matcher = (source: SourceFile) => boolean;

const globs = lazy<typeof picomatch>('picomatch');

/** From the start of a path to the end of its last `node_modules/<package>/`. */
const UP_TO_PACKAGE = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?(?:[^/]+\/)?/s;

/** Makes a function that says why a file is left out, or `undefined` when it isn't. */
export function createFileFilter(options: Options): (source: SourceFile) => string | undefined {
  const include = matchers(options.include);
  const exclude = matchers(options.exclude);
  return (source) => {
    if (exclude.some((matches) => matches(source))) return 'it matches "exclude"';
    const matching = include.filter((matches) => matches(source));
    if (include.length > 0 && matching.length === 0) return 'it does not match "include"';
    if (isInPackage(source) && !matching.some((each) => namesPackage(each, source))) {
      return 'it is in node_modules, and "include" does not name its package';
    }
    return undefined;
  };
}

function isInPackage({ file }: SourceFile): boolean {
  return file.startsWith('node_modules/') || file.includes('/node_modules/');
}

/** A pattern such as "every .tsx file" would match in the project too, and opts no package in. */
function namesPackage(matches: Matcher, source: SourceFile): boolean {
  const file = source.file.replace(UP_TO_PACKAGE, '');
  return !matches({ file, path: `/${file}` });
}

function matchers(patterns: Options['include'] = []): Matcher[] {
  return [patterns].flat().map(toMatcher);
}

function toMatcher(pattern: Pattern): Matcher {
  if (typeof pattern !== 'string') {
    // `search` ignores the `lastIndex` that a global RegExp would carry from file to file.
    return ({ file, path }) => [file, slashes(path)].some((text) => text.search(pattern) >= 0);
  }
  const absolute = /^(?:\/|[a-z]:[\\/])/i.test(pattern);
  const glob = /^[a-z]:/i.test(pattern) ? slashes(pattern) : pattern;
  const matches = globs()(glob, { dot: true });
  if (absolute) return ({ path }) => matches(slashes(path));
  // A leading `**` does not cross `../`, yet users expect it to reach sibling packages.
  const anywhere = glob.startsWith('**');
  return ({ file }) => matches(anywhere ? file.replace(/^(\.\.\/)+/, '') : file);
}

function slashes(path: string): string {
  return path.replaceAll('\\', '/');
}
