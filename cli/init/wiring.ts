// Tells whether a config uses locstamp, itself or through the project's other files. Nothing is run.

import { realpathSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { isRecord } from '../../shared-loc/check-options.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import { ancestors } from '../../source/files/ancestors.ts';
import { Module } from '../../swc-transform/module.ts';
import { Project } from './project.ts';
import { reachedFrom, type Reached } from './references.ts';

export type Wiring =
  /** `file`, relative to the root, is the one that names locstamp, and `text` is what it holds. */
  | { state: 'wired'; file: string; text: string }
  | { state: 'not wired' }
  /** Each is a clause, such as `vite.config.ts imports "./a", which was not found`. */
  | { state: 'unknown'; unchecked: string[] };

const MOST_FILES = 60;
const MOST_CHARACTERS = 500_000;
const ENDINGS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs', '.tsx', '.jsx', '.json'];
const SCRIPT = /\.[cm]?[jt]sx?$/;
const JSON_FILE = /(?:\.json5?|rc)$/;
/** The overlay and the routes alone stamp nothing. */
const STAMPING_ENTRY = /^locstamp(?::|\/(?!inspector|server|package\.json))/;

/**
 * Follows a config's imports: relative ones, `require`, JSON, and packages of the same workspace.
 * @param file Relative to `root`. One that is not there is not wired.
 */
export function wiringOf(root: string, file: string): Wiring {
  const unchecked = new Set<string>();
  const queue = [{ path: resolve(root, file), name: '*' }];
  for (const [index, { path, name }] of queue.entries()) {
    const shown = relative(root, path).replaceAll('\\', '/');
    if (index === MOST_FILES) {
      unchecked.add(`${file} leads to more than ${MOST_FILES} imports`);
      break;
    }
    const text = readSaved(path) ?? '';
    const reached = read(path, text, name);
    if (reached ? namesLocstamp(reached, text) : isWired(text))
      return { state: 'wired', file: shown, text };
    if (!reached) unchecked.add(`${shown} cannot be parsed`);
    for (const { from, name } of reached?.references ?? []) {
      const next = from === undefined ? 'missing' : locate(from, path);
      if (next === 'missing') {
        const what = from ? `"${from}", which was not found` : 'a file whose name is computed';
        unchecked.add(`${shown} imports ${what}`);
      } else if (next && !queue.some((each) => each.path === next.path && each.name === name)) {
        queue.push({ path: next.path, name });
      }
    }
  }
  return unchecked.size > 0
    ? { state: 'unknown', unchecked: [...unchecked] }
    : { state: 'not wired' };
}

export function withoutComments(text: string): string {
  return text.replace(/^\s*(?:\/\/.*|\/\*[^]*?\*\/)/gm, '');
}

/** Whether this one text uses locstamp, beyond its comments and its imports. */
export function isWired(text: string | undefined): boolean {
  const code = withoutComments(text ?? '');
  const importedAs = [...code.matchAll(/(\w+)[\s}]*(?:from\s*|=\s*require\()["']locstamp\//g)].map(
    ([, name]) => name,
  );
  if (importedAs.length > 0)
    return importedAs.some((name) => new RegExp(`\\b${name}(?:\\.\\w+)?\\(`).test(code));
  return /["'`]locstamp[/:]/.test(code);
}

function namesLocstamp({ references, strings }: Reached, text: string): boolean {
  const entries = [...references.map(({ from }) => from ?? ''), ...strings].filter((each) =>
    STAMPING_ENTRY.test(each),
  );
  // Babel calls its plugin, and so does a helper that is handed a wrapper. A bundler does not.
  const needsCall = (entry: string) =>
    /\/(?:vite|webpack|rspack|rsbuild|esbuild|astro)$/.test(entry);
  const isPassedOn = /export\s*(?:\*|\{[^}]*\})\s*from\s*["']locstamp\//.test(text);
  return entries.some((entry) => !needsCall(entry) || isPassedOn || isWired(text));
}

function read(path: string, text: string, name: string): Reached | undefined {
  if (text.length > MOST_CHARACTERS) return undefined;
  try {
    const isScript = SCRIPT.test(path);
    const code = isScript ? text : `export default ${text.replace(/^\uFEFF/, '') || '{}'}`;
    const reached = reachedFrom(new Module(code, isScript ? path : 'a.js'), isScript ? name : '*');
    // Babel names other configs and presets by path.
    const paths = basename(path).includes('babel') ? reached.strings.filter(isRelative) : [];
    for (const from of paths)
      if (typeof locate(from, path) === 'object') reached.references.push({ from, name: '*' });
    return reached;
  } catch {
    return undefined;
  }
}

const isRelative = (from: string) => /^\.\.?(?:\/|$)/.test(from);

/** Gives `undefined` for what holds no config of the project's: a published package, a style sheet. */
function locate(from: string, importer: string): { path: string } | 'missing' | undefined {
  if (isBuiltin(from) || /^locstamp(?:\/|$)/.test(from)) return undefined;
  const base =
    isRelative(from) || isAbsolute(from)
      ? resolve(dirname(importer), from)
      : inLinkedPackage(from, importer);
  if (base === undefined || base === 'missing') return base;
  const path = [
    base,
    ...ENDINGS.map((ending) => base + ending),
    // TypeScript imports a file by the name of its output.
    base.replace(/\.([cm]?)js$/, '.$1ts'),
    ...ENDINGS.map((ending) => join(base, `index${ending}`)),
  ].find(isFile);
  if (!path) return 'missing';
  // A config reads package.json for a version, not for the Babel plugins in it.
  const isConfig = (SCRIPT.test(path) || JSON_FILE.test(path)) && basename(path) !== 'package.json';
  return isConfig ? { path } : undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A package of the same workspace is a link out of node_modules. */
function inLinkedPackage(from: string, importer: string): string | undefined {
  const [, name, subpath = ''] = /^((?:@[\w.-]+\/)?\w[\w.-]*)(\/.*)?$/.exec(from) ?? [];
  // An alias, such as `#config` or `@/config`.
  if (!name) return 'missing';
  const folders = ancestors(dirname(importer));
  const link = folders
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => isFile(join(folder, 'package.json')));
  try {
    if (!link) {
      const range = folders.map((folder) => new Project(folder).dependencies[name]).find(Boolean);
      return /^(?:workspace:|link:|file:|\*$)/.test(String(range)) ? 'missing' : undefined;
    }
    const folder = realpathSync(link);
    const project = new Project(folder);
    if (/[\\/]node_modules[\\/]/.test(folder) && !project.uses('locstamp')) return undefined;
    const { exports, main } = project.manifest;
    const entry =
      targetOf(isRecord(exports) ? exports[`.${subpath}`] : undefined) ??
      (subpath || (targetOf(exports) ?? targetOf(main) ?? ''));
    return join(folder, entry);
  } catch {
    return 'missing';
  }
}

function targetOf(entry: unknown): string | undefined {
  if (isRecord(entry)) return targetOf(entry.import ?? entry.default ?? entry.require);
  return typeof entry === 'string' ? entry : undefined;
}
