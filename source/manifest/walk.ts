import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { readSaved } from '../../shared-loc/origin.ts';
import { isComponentFile, isTemplateFile } from '../file-kinds.ts';
import { ancestors } from '../files/ancestors.ts';

const DECLARATIONS = /\.d\.\w+$/i;
/** Never source, with or without a .gitignore. */
export const GENERATED =
  /^(?:node_modules|\.(?:git|locstamp|next|nuxt|output|svelte-kit|angular|astro|cache|turbo))$/;

export interface Rules {
  folder: string;
  matcher: Ignore;
}

/** The source files at or under `start`, in a fixed order, less what .gitignore files name. */
export function* walk(
  start: string,
  onError: (path: string, error: Error) => void,
): Generator<string> {
  if (statSync(start).isFile()) yield start;
  else yield* walkFolder(start, rulesAbove(start), onError);
}

function* walkFolder(
  folder: string,
  inherited: Rules[],
  onError: (path: string, error: Error) => void,
): Generator<string> {
  const rules = [...inherited, ...rulesIn(folder)];
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
  } catch (error) {
    return onError(folder, error as Error);
  }
  // Links are not followed: bundlers name a file by its real path.
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && !GENERATED.test(entry.name) && !isIgnored(path, '/', rules))
      yield* walkFolder(path, rules, onError);
    else if (entry.isFile() && isSource(entry.name) && !isIgnored(path, '', rules)) yield path;
  }
}

function isSource(name: string): boolean {
  return (isComponentFile(name) || isTemplateFile(name)) && !DECLARATIONS.test(name);
}

export function rulesIn(folder: string): Rules[] {
  const text = readSaved(join(folder, '.gitignore'));
  return text
    ? [{ folder, matcher: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }]
    : [];
}

/** Up to the repository's top, or with no repository up to the working directory. */
function rulesAbove(start: string): Rules[] {
  const folders = ancestors(start);
  const top = folders.findIndex((folder) => existsSync(join(folder, '.git')));
  const isUnderCwd = (folder: string) => `${folder}${sep}`.startsWith(process.cwd() + sep);
  const above = top < 0 ? folders.slice(1).filter(isUnderCwd) : folders.slice(1, top + 1);
  return stillReaching(start, above.reverse());
}

/** A folder that the user names is wanted, even if a rule above it ignores it whole. */
function stillReaching(start: string, folders: string[]): Rules[] {
  return folders.flatMap(rulesIn).filter((rules) => !isIgnored(start, '/', [rules]));
}

/** The innermost file that says anything about a path decides. */
export function isIgnored(path: string, suffix: string, rules: Rules[]): boolean {
  for (const { folder, matcher } of rules.toReversed()) {
    const { ignored, unignored } = matcher.test(
      relative(folder, path).replaceAll(sep, '/') + suffix,
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}
