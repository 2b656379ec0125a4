import { LocstampError } from './browser/error.ts';
import type { Format } from './browser/location.ts';
import { aBoolean, checkOptions, isRecord, listOf, type Rules } from './check-options.ts';
import { util } from './load.ts';

export type Pattern = string | RegExp;

/** The options that every entry point takes. */
export interface Options {
  /** Whether to stamp. By default, only in development. */
  enabled?: boolean;
  /** What paths are relative to. By default the host's project root, else the working directory. */
  root?: string;
  /** Only these files. A pattern that names a package opts it in from `node_modules`. */
  include?: Pattern | readonly Pattern[];
  /** Never these files. */
  exclude?: Pattern | readonly Pattern[];
  /** @default 'data-loc' */
  attribute?: string;
  /** @default 'plain' */
  format?: Format | 'id';
  /** Adds `<attribute>-name` with the tag as written. */
  names?: boolean;
  /** JSX only: passes the stamp to components too, as a prop. */
  components?: boolean;
  /**
   * Records where components' tags stand, for the inspector. By default only in development, and
   * for JSX only under a bundler.
   */
  callSites?: boolean;
  /** More packages whose components get no prop, beside the known ones. */
  ignorePackages?: readonly string[];
  /** What the app reads as values, beside the known message components and runtimes. */
  readAsData?: {
    /** Components and tags. They get no stamp, and nor does anything in them. */
    tags?: readonly string[];
    /** Directives and attributes. Nothing inside a tag that has one gets a stamp. */
    attributes?: readonly string[];
    /** JSX runtimes that make no DOM: a package, or what a `@jsx` pragma names. */
    runtimes?: readonly string[];
  };
  /** Return `false` to leave a tag unstamped. `file` is the path as the stamp has it. */
  shouldTag?: (name: string, context: { file: string }) => boolean;
  /** Logs each file stamped or skipped, and why. */
  debug?: boolean;
}

const FORMATS: readonly unknown[] = [
  'plain',
  'base64',
  'svelte-trace',
  'id',
] satisfies Options['format'][];

export const isText = (value: unknown): value is string =>
  typeof value === 'string' && value !== '';
const isPattern = (value: unknown): boolean => isText(value) || util().types.isRegExp(value);

const patterns = {
  expected: 'a glob, a RegExp or a list of them',
  accepts: (value: unknown) => isPattern(value) || listOf(isPattern)(value),
};

export const OPTION_RULES: Rules<Options> = {
  enabled: aBoolean,
  root: { expected: 'the path of a folder', accepts: isText },
  include: patterns,
  exclude: patterns,
  attribute: {
    // Upper case makes React warn, and a colon or a dot means a directive in some language.
    expected: 'a name of lower-case letters, digits, "-" and "_", such as "data-loc"',
    accepts: (value) => isText(value) && /^[a-z][a-z\d_-]*$/.test(value),
  },
  format: {
    expected: `one of ${FORMATS.map((format) => `"${format}"`).join(', ')}`,
    accepts: (value) => FORMATS.includes(value),
  },
  names: aBoolean,
  components: aBoolean,
  callSites: aBoolean,
  ignorePackages: { expected: 'a list of package names', accepts: listOf(isText) },
  readAsData: {
    expected: 'an object with lists of names in "tags", "attributes" or "runtimes"',
    accepts: (value) =>
      isRecord(value) &&
      Object.entries(value).every(
        ([key, names]) =>
          ['tags', 'attributes', 'runtimes'].includes(key) &&
          (names === undefined || listOf(isText)(names)),
      ),
  },
  shouldTag: {
    expected: 'a function, (name, { file }) => boolean',
    accepts: (value) => typeof value === 'function',
  },
  debug: aBoolean,
};

export function readOptions(input: unknown): Options {
  return checkOptions(input, OPTION_RULES);
}

/** For a host that carries options as JSON, which would drop a function and empty a RegExp. */
export function refuseNonJson(options: Options, host: string): void {
  const { include, exclude, shouldTag } = options;
  const refuse = (name: string, what: string): never => {
    throw new LocstampError(
      'BAD_OPTION',
      `The option "${name}" cannot be ${what} in ${host}, which takes only JSON. Choose files with globs in "include" and "exclude".`,
    );
  };
  if (shouldTag !== undefined) refuse('shouldTag', 'used');
  for (const [name, patterns] of Object.entries({ include, exclude })) {
    if ([patterns].flat().some(util().types.isRegExp)) refuse(name, 'a RegExp');
  }
}

/** The default of `enabled` for a bare hook. Ask when compiling: hosts set `NODE_ENV` late. */
export function isDevelopment(env: string | undefined = process.env.NODE_ENV): boolean {
  return !env || env === 'development';
}
