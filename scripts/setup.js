// Runs before anything is installed, on the user's own Node: import only Node's modules here.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} lockfile
 * @returns {Packages}
 */
function readPackages(lockfile) {
  return JSON.parse(readFileSync(lockfile, 'utf8')).packages;
}

/**
 * Compares the lockfile with npm's own record of node_modules. Unlike a marker of ours, that record
 * is also there after a plain `npm install`, and unlike a file time it survives a change of branch.
 */
function isInstalled() {
  const record = join(root, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = readPackages(record);
  return Object.entries(readPackages(join(root, 'package-lock.json'))).every(([path, wanted]) => {
    if (path === '') return true;
    // The lockfile lists the optional binaries of every platform.
    return path in installed ? installed[path].version === wanted.version : wanted.optional;
  });
}

/** @returns {number} npm's exit code */
function install() {
  console.log('Installing dependencies…');
  const flags = [
    // NODE_ENV=production would leave these out.
    '--include=dev',
    // npm warns of tools that need a newer Node than its own, though they run on the one it installs.
    '--loglevel=error',
    '--no-audit',
    '--no-fund',
  ];
  // Through a shell, because npm is a batch file on Windows.
  const { status } = spawnSync(`npm ci ${flags.join(' ')}`, {
    cwd: root,
    // The install builds the package, and nothing in the checkout reads its declarations.
    env: { ...envWithoutLocalNode(), LOCSTAMP_NO_TYPES: '1' },
    shell: true,
    stdio: 'inherit',
  });
  return status ?? 1;
}

/** The environment without node_modules/.bin, whose `node` the install is about to delete. */
function envWithoutLocalNode() {
  const key = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const bin = join(root, 'node_modules', '.bin');
  const folders = (process.env[key] ?? '').split(delimiter).filter((folder) => folder !== bin);
  return { ...process.env, [key]: folders.join(delimiter) };
}

if (!isInstalled()) process.exitCode = install();
