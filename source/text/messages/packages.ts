// Whose catalogues an app can show. Those of another app in the same workspace are not among them.

import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { isRecord } from '../../../shared-loc/check-options.ts';
import { readSaved } from '../../../shared-loc/origin.ts';
import { ancestors } from '../../files/ancestors.ts';
import { isInside } from '../../workspace.ts';
import type { TextProject } from '../modules.ts';

export interface Packages {
  /** The app's, the calling file's, and those in the workspace that they depend on. */
  folders: string[];
  /** Of the app, of the calling file's package and of the workspace. */
  dependencies: string[];
}

export function packagesFor(file: string, project: TextProject): Packages {
  const [root, workspace] = [realpathSync(project.root), realpathSync(project.workspace)];
  const above = (folder: string) => ancestors(folder).filter((each) => isInside(workspace, each));
  const packageOf = (folder: string) =>
    above(folder).find((each) => existsSync(join(each, 'package.json'))) ?? root;
  const own = [...new Set([packageOf(root), packageOf(dirname(file))])];
  const declared = own.map(dependenciesOf);
  const linked = own.flatMap((folder, index) =>
    folder === workspace && own.length === 1
      ? []
      : (declared[index] ?? []).flatMap((name) => installed(name, above(folder))),
  );
  const isLocal = (folder: string) =>
    isInside(workspace, folder) && !folder.slice(workspace.length).includes(`${sep}node_modules`);
  return {
    folders: [...new Set([...own, ...linked.filter(isLocal)])],
    dependencies: [
      ...declared.flat(),
      ...(own.includes(workspace) ? [] : dependenciesOf(workspace)),
    ],
  };
}

function installed(name: string, folders: string[]): string | [] {
  const found = folders.map((each) => join(each, 'node_modules', name)).find(existsSync);
  return found ? realpathSync.native(found) : [];
}

function dependenciesOf(folder: string): string[] {
  try {
    const manifest: unknown = JSON.parse(readSaved(join(folder, 'package.json')) ?? '{}');
    return ['dependencies', 'devDependencies', 'peerDependencies'].flatMap((key) =>
      isRecord(manifest) && isRecord(manifest[key]) ? Object.keys(manifest[key]) : [],
    );
  } catch {
    return [];
  }
}
