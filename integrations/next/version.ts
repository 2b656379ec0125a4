import { loadCompiler } from '../../shared-loc/load.ts';

/** Asks from the running script: the working directory of a monorepo may hold another Next. */
export function isNextFrom(major: number, minor = 0): boolean {
  const from = process.argv[1] ?? 'package.json';
  const { version } = loadCompiler<{ version: string }>('next/package.json', from);
  const [hasMajor = 0, hasMinor = 0] = version.split('.').map(Number);
  return hasMajor > major || (hasMajor === major && hasMinor >= minor);
}
