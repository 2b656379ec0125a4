import { existsSync, realpathSync } from 'node:fs';
import nodePath from 'node:path';

export interface SourceFile {
  /** Absolute, for the file system. */
  path: string;
  /** As the stamp has it: relative to the root, with forward slashes. */
  file: string;
}

const WINDOWS_ABSOLUTE = /^(?:[a-z]:[\\/]|\\\\)/i;
const VIRTUAL_PREFIXES = ['virtual:', '/@id/', 'data:'];

export function isVirtual(filename: string): boolean {
  return filename.includes('\0') || VIRTUAL_PREFIXES.some((prefix) => filename.startsWith(prefix));
}

export function resolveRoot(root: string | undefined, hostRoot: string = process.cwd()): string {
  return pathsFor(root ?? '', hostRoot).resolve(hostRoot, root ?? '');
}

/** Gives `null` when no relative path leads to the file, as on another drive. */
export function toSourceFile(filename: string, root: string): SourceFile | null {
  // Nearly every name is a plain path under the root, which needs no costly normalising.
  const below =
    root.startsWith('/') && filename.startsWith(`${root}/`) ? filename.slice(root.length) : '//';
  if (!/[?\\]|\/[./]/.test(below)) return { path: filename, file: below.slice(1) };

  const name = plainName(filename);
  const paths = pathsFor(name, root);
  if (WINDOWS_ABSOLUTE.test(name) && !WINDOWS_ABSOLUTE.test(root)) return null;
  // Hosts give names relative to the working directory; callers often mean the root.
  const path =
    !paths.isAbsolute(name) && existsSync(name) ? paths.resolve(name) : paths.resolve(root, name);
  let file = paths.relative(root, path);
  if (file.startsWith('..')) file = acrossLinks(root, path) ?? file;
  return paths.isAbsolute(file) ? null : { path, file: file.replaceAll(paths.sep, '/') };
}

/** Drops a bundler's query and Windows separators, unless a file really has them in its name. */
function plainName(filename: string): string {
  if (!/[?\\]/.test(filename) || existsSync(filename)) return filename;
  const name = filename.replace(/(\.\w+)\?.*$/s, '$1');
  return WINDOWS_ABSOLUTE.test(name) || existsSync(name) ? name : name.replaceAll('\\', '/');
}

function pathsFor(...paths: string[]): typeof nodePath {
  return paths.some((path) => WINDOWS_ABSOLUTE.test(path)) ? nodePath.win32 : nodePath;
}

/** Bundlers resolve symbolic links in a file's path, and may leave them in the root's. */
function acrossLinks(root: string, path: string): string | undefined {
  try {
    return nodePath.relative(realpathSync(root), realpathSync(path));
  } catch {
    return undefined;
  }
}
