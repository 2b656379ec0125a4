// Which folder a client opens, and where locstamp is from there.

import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, relative, sep } from 'node:path';
import { isRecord } from '../../../shared-loc/check-options.ts';
import { resolveFrom } from '../../../shared-loc/load.ts';
import { readSaved } from '../../../shared-loc/origin.ts';
import { ancestors } from '../../../source/files/ancestors.ts';
import { parseJson } from '../../../source/files/parse-json.ts';
import { findWorkspace, isInside } from '../../../source/workspace.ts';
import type { Invocation } from '../../command.ts';
import { findWorkspace as findApps } from '../workspace.ts';
import type { Client } from './clients.ts';
import { PNP_FILE, type Install } from './launcher.ts';

export function isUsedIn(folder: string, { signs }: Client): boolean {
  return signs.some((sign) => existsSync(join(folder, sign)));
}

/**
 * The monorepo or the package, unless that is part of something larger, as a front end beside its back
 * end is. Then it is the folder from which the user names the app, or the repository if the client is
 * in use there.
 */
export function openedFolder({ root, flags }: Invocation, client: Client): string {
  const workspace = findWorkspace(root);
  // In the home folder, a client's config is that of all projects.
  const folders = ancestors(workspace).filter((folder) => !isInside(folder, homedir()));
  const repository = folders.find((folder) => existsSync(join(folder, '.git')));
  const here = process.cwd();
  const isSameProject = repository ? isInside(repository, here) : !isAbsolute(`${flags.root}`);
  if (here !== workspace && folders.includes(here) && isSameProject) return here;
  return repository && isUsedIn(repository, client) && !isUsedIn(workspace, client)
    ? repository
    : workspace;
}

/** The top's own locstamp serves every app. Else the app's, and for a root that is no app, any app's. */
export function findInstall(top: string, root: string): Install {
  const around = ancestors(root).filter((folder) => isInside(top, folder));
  const app =
    [top, ...around].find(dependsOnUs) ??
    findApps(root)
      ?.apps.map((each) => each.root)
      .find(dependsOnUs) ??
    around.find((folder) => existsSync(join(folder, 'package.json'))) ??
    root;
  return installAt(top, app);
}

/** Whether an entry that was written for this install would still start. */
export function stillHolds(top: string, { app, pnp }: Install): boolean {
  const folder = join(top, pnp ?? '', app);
  const manifest = join(folder, 'package.json');
  const isInReach = existsSync(manifest) && !!resolveFrom(manifest, 'locstamp/package.json');
  return (dependsOnUs(folder) || isInReach) && installAt(top, folder).pnp === pnp;
}

function installAt(top: string, app: string): Install {
  const pnp = ancestors(app).find(
    (folder) => isInside(top, folder) && existsSync(join(folder, PNP_FILE)),
  );
  const way = (from: string, to: string) => relative(from, to).replaceAll(sep, '/');
  return pnp ? { app: way(pnp, app), pnp: way(top, pnp) } : { app: way(top, app) };
}

function dependsOnUs(folder: string): boolean {
  const manifest = parseJson(readSaved(join(folder, 'package.json'))?.trim() ?? '');
  return (
    isRecord(manifest) &&
    [manifest.dependencies, manifest.devDependencies].some(
      (list) => isRecord(list) && 'locstamp' in list,
    )
  );
}
