import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached, hash } from './cache.ts';
import { linkTree, writeFiles } from './files.ts';
import { workFolder } from './paths.ts';
import { run } from './run.ts';

export type PackageJson = Record<string, any>;

/** For hooks and tests that may have to download packages first. */
export const INSTALL_TIMEOUT = 600_000;

export const NPM_INSTALL = ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'];

export function readPackageJson(dir: string): PackageJson {
  return JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
}

/**
 * Makes a project from a package.json or an app's folder, and gives its path. The sources are the
 * caller's own to edit; the files in node_modules are shared with other projects.
 */
export async function installProject(name: string, source: PackageJson | string): Promise<string> {
  const manifest = typeof source === 'string' ? readPackageJson(source) : source;
  const installed = await installPackages(manifest);
  const dir = emptyProject(name);
  if (typeof source === 'string') cpSync(source, dir, { recursive: true });
  writeFiles(dir, { 'package.json': JSON.stringify(manifest, null, 2) });
  linkTree(join(installed, 'node_modules'), join(dir, 'node_modules'));
  return dir;
}

/** The shared, read-only folder in which npm installed `manifest`. Peers must be listed in it. */
export function installPackages(manifest: PackageJson): Promise<string> {
  const text = JSON.stringify(manifest, null, 2);
  return cached(`install-${hash(text + process.platform + process.arch)}`, (dir) => {
    writeFiles(dir, { 'package.json': text, 'node_modules/.keep': '' });
    return run([...NPM_INSTALL, '--legacy-peer-deps'], dir);
  });
}

/** A new folder, which goes when the run ends. */
export function emptyProject(name: string): string {
  return mkdtempSync(join(workFolder('projects'), `${name}-`));
}
