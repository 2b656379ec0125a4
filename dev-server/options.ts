import type { InspectorOptions } from '../shared-loc/browser/protocol.ts';
import {
  aBoolean,
  checkOptions,
  isRecord,
  listOf,
  type Rules,
} from '../shared-loc/check-options.ts';
import { isText, OPTION_RULES, type Options } from '../shared-loc/options.ts';
import type { ProjectOptions } from '../source/options.ts';

const AT_START = Symbol.for('locstamp.launchEditorAtStart');

/**
 * Read here, as a config imports us, which is before any plugin in it can change the variable. The
 * routes load later, in a bundle of their own, so the first reading holds for the whole process.
 */
export const LAUNCH_EDITOR_AT_START = ((globalThis as { [AT_START]?: { value?: string } })[
  AT_START
] ??= { value: process.env.LAUNCH_EDITOR }).value;

/** The options of the integrations and of `createMiddleware`. */
export interface ServerOptions extends ProjectOptions {
  /** `false` keeps the overlay out of the page. The routes stay. */
  inspector?: boolean | InspectorOptions;
  /**
   * A name, a path, or a command with arguments, which may hold `{file}`, `{line}` and `{column}`.
   * By default `LAUNCH_EDITOR`, else an editor that is running, else `VISUAL` or `EDITOR`.
   */
  editor?: string;
  /** Lets the page change source files. */
  edit?: boolean;
  /** Other origins whose pages may use the routes, such as `http://localhost:8000`. */
  allowedOrigins?: readonly string[];
  /** Host names that the server is reached by, beside localhost. `.example.test` covers subdomains. */
  allowedHosts?: readonly string[];
  /** Lets callers on other machines write files and reach agents. For containers. */
  allowRemote?: boolean;
}

const isOrigin = (value: unknown): boolean =>
  isText(value) && URL.canParse(value) && new URL(value).origin === value;

const origins = {
  expected: 'a list of origins with no path or wildcard, such as "http://localhost:8000"',
  accepts: listOf((value) => isOrigin(value) && !String(value).includes('*')),
};

export const INSPECTOR_RULES: Rules<InspectorOptions> = {
  toggleKey: {
    expected: 'modifiers and a key\'s code, such as "Alt+Shift+KeyC"',
    accepts: (value) => isText(value) && /^(?:(?:Alt|Control|Meta|Shift)\+)*\w+$/.test(value),
  },
  holdKey: {
    expected: 'false, or one or two of Alt, Control, Meta and Shift, such as "Alt+Shift"',
    accepts: (value) =>
      value === false ||
      (isText(value) &&
        /^(Alt|Control|Meta|Shift)(?:\+(?!\1)(?:Alt|Control|Meta|Shift))?$/.test(value)),
  },
  opens: {
    expected: '"text" or "tag"',
    accepts: (value) => value === 'text' || value === 'tag',
  },
  theme: {
    expected: '"light", "dark" or "auto"',
    accepts: (value) => ['light', 'dark', 'auto'].includes(String(value)),
  },
  editorUrl: {
    expected: '"vscode", "cursor", "jetbrains", "zed" or a URL with {file} in it',
    accepts: (value) => isText(value) && /^(?:vscode|cursor|jetbrains|zed)$|\{file}/.test(value),
  },
  pathMap: {
    expected: "an object from the server's folders to the editor's",
    accepts: (value) => isRecord(value) && Object.values(value).every(isText),
  },
  parentOrigins: origins,
  server: { expected: 'the URL of a server with the routes', accepts: isText },
};

export const SERVER_RULES: Rules<ServerOptions> = {
  ...OPTION_RULES,
  inspector: {
    expected: "false or the inspector's options",
    accepts: (value) =>
      typeof value === 'boolean' || (isRecord(value) && !!checkOptions(value, INSPECTOR_RULES)),
  },
  editor: { expected: 'a command, such as "code"', accepts: isText },
  edit: aBoolean,
  workspace: OPTION_RULES.root,
  allowedOrigins: origins,
  allowedHosts: { expected: 'a list of host names', accepts: listOf(isText) },
  allowRemote: aBoolean,
};

export function readServerOptions(input: unknown): ServerOptions {
  return checkOptions(input, SERVER_RULES);
}

/** The options that a bare hook or the loader takes. */
export function stampOptionsOf(options: ServerOptions): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => name in OPTION_RULES));
}
