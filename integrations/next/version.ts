import { resolve } from 'node:path';
import { installedVersion } from '../../shared-loc/host-versions.ts';
import { isVersionFrom } from './limits.ts';

/**
 * Asks from the running script: the working directory of a monorepo may hold another Next. Other
 * tools load Next's config too, and may have no Next in reach.
 */
export function nextVersion(): string | undefined {
  const script = resolve(process.argv[1] ?? 'package.json');
  return installedVersion('next', script) ?? installedVersion('next', import.meta.url);
}

/** A version that we can't tell counts as the newest. */
export function isNextFrom(major: number, minor = 0): boolean {
  const version = nextVersion();
  return version === undefined || isVersionFrom(version, major, minor);
}
