import { distFile } from '../dev-server/client-script.ts';
import type * as Mount from '../dev-server/mount.ts';
import { lazy } from '../shared-loc/load.ts';

/** Builds, and users who want only stamps, never load the server's code. */
export function loadServer(): typeof Mount {
  return lazy<typeof Mount>(distFile('mount.cjs'))();
}
