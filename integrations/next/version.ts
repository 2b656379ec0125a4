import { loadCompiler } from '../../shared-loc/load.ts';
import { isVersionFrom } from './limits.ts';

/** Asks from the running script: the working directory of a monorepo may hold another Next. */
export function nextVersion(): string {
  const from = process.argv[1] ?? 'package.json';
  return loadCompiler<{ version: string }>('next/package.json', from).version;
}

export function isNextFrom(major: number, minor = 0): boolean {
  return isVersionFrom(nextVersion(), major, minor);
}
