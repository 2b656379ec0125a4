import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { LocstampError } from './browser/error.ts';

/** Loads one of our dependencies on first use, so that start-up pays for none of them. */
export function lazy<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(name) as T);
}

/** By folder and name. Resolving costs more than stamping a small file. */
const compilers = new Map<string, unknown>();

/**
 * Loads the compiler that `file` is built with. In a monorepo that can be another version than
 * the one beside locstamp, which is the fallback.
 */
export function loadCompiler<T>(name: string, file: string): T {
  const key = `${dirname(resolve(file))}\0${name}`;
  if (!compilers.has(key)) compilers.set(key, requireCompiler(name, file));
  return compilers.get(key) as T;
}

function requireCompiler(name: string, file: string): unknown {
  for (const from of [resolve(file), import.meta.url]) {
    const path = resolveFrom(from, name);
    if (path) return createRequire(from)(path);
  }
  throw new LocstampError(
    'MISSING_COMPILER',
    `Cannot find "${name}", which reads ${file}. Install it in that project.`,
  );
}

export function resolveFrom(file: string, name: string): string | undefined {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return undefined;
  }
}

/** An `import` of this built-in would load all that it exports, which costs several milliseconds. */
export const util = lazy<typeof import('node:util')>('node:util');
