// The oldest version of each host that locstamp can serve. There is no newest: we try.
// Peer ranges would say the same by failing the install, also for users of another entry.

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { resolveFrom } from './load.ts';

interface Need {
  name: string;
  oldest: string;
  /** What an older version goes without. */
  loss: string;
}

const NOTHING = 'the app runs without stamps';
const NO_TEMPLATES = 'templates get no stamps';

const NEEDS = {
  '@angular/core': { name: 'Angular', oldest: '19', loss: NOTHING },
  '@vitejs/plugin-vue': { name: '@vitejs/plugin-vue', oldest: '4.3.4', loss: NO_TEMPLATES },
  'babel-core': { name: 'Babel', oldest: '7', loss: NOTHING },
  esbuild: { name: 'esbuild', oldest: '0.17.2', loss: 'the page gets no overlay' },
  nuxt: { name: 'Nuxt', oldest: '3', loss: NOTHING },
  vite: { name: 'Vite', oldest: '3.1', loss: NOTHING },
  vue: { name: 'Vue', oldest: '3.4', loss: NO_TEMPLATES },
  webpack: { name: 'webpack', oldest: '5', loss: NOTHING },
} satisfies Record<string, Need>;

/** A host, by the name of its package. */
export type Host = keyof typeof NEEDS;

/** Compares numbers only, so a prerelease counts as its release. An unknown version is not older. */
export function isOlder(version: string | undefined, than: string): boolean {
  const numbers = /\d+(?:\.\d+)*/.exec(version ?? '')?.[0].split('.');
  if (!numbers) return false;
  const gaps = than.split('.').map((part, index) => Number(numbers[index] ?? 0) - Number(part));
  return (gaps.find((gap) => gap !== 0) ?? 0) < 0;
}

/** The version of the package that `file` would import. */
export function installedVersion(name: string, file: string): string | undefined {
  const manifest = resolveFrom(file, `${name}/package.json`) ?? findUnexported(name, file);
  return manifest && (JSON.parse(readFileSync(manifest, 'utf8')) as { version?: string }).version;
}

/** A package's `exports` can hide its package.json. */
function findUnexported(name: string, file: string): string | undefined {
  const folders = createRequire(file).resolve.paths(name) ?? [];
  return folders.map((folder) => resolve(folder, name, 'package.json')).find(existsSync);
}

export function versionIn(root: string, host: Host): string | undefined {
  return installedVersion(host, resolve(root, 'package.json'));
}

/** One sentence on what the project in `root` goes without, if its `host` is too old. */
export function whyTooOld(host: Host, root: string): string | undefined {
  const version = versionIn(root, host);
  return isOlder(version, NEEDS[host].oldest) ? tooOld(host, version) : undefined;
}

/** That sentence for each of `dependencies` that is such a host. */
export function findTooOld(root: string, dependencies: string[]): string[] {
  const hosts = dependencies.filter((name): name is Host => Object.hasOwn(NEEDS, name));
  return hosts.flatMap((host) => whyTooOld(host, root) ?? []);
}

/** The same sentence, for an entry that can tell by the host's interface. That is surer. */
export function tooOld(host: Host, version?: string): string {
  const { name, oldest, loss } = NEEDS[host];
  // In a workspace, the package that we find need not be the one that runs.
  const found = isOlder(version, oldest) ? `${name} ${version}` : `This version of ${name}`;
  return `${found} is too old for locstamp, so ${loss}. Update to ${name} ${oldest} or later.`;
}

const said = new Set<string>();

/** Hosts set a plugin up once for each of their builds; the user hears of it once. */
export function warnOnce(sentence: string): void {
  if (!said.has(sentence)) console.warn(`[locstamp] ${sentence}`);
  said.add(sentence);
}
