// Whose JSX a file has. Call sites are recorded in a way that each framework overlooks, and that
// another might not, so a file that could be another's gets none.

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isOlder } from '../host-versions.ts';
import { DOM_RUNTIMES, isFrom, REACT_RUNTIMES, VUE_PACKAGES } from './packages.ts';

export type Framework = 'react' | 'vue';

const OTHERS = DOM_RUNTIMES.filter((name) => name !== 'vue' && !REACT_RUNTIMES.includes(name));
const REACT_PACKAGES = ['react', 'react-dom', 'next'];

const WRITES_VUE = /\bdefineComponent\b|\bFunctionalComponent\b|@jsxImportSource vue\b/;

const dependenciesByFolder = new Map<string, Record<string, string>>();

/** @param named The modules that the file imports, or that its pragmas name. */
export function frameworkOf(path: string, code: string, named: string[]): Framework | undefined {
  if (isFrom(named, REACT_PACKAGES)) return 'react';
  if (isFrom(named, OTHERS)) return undefined;
  const dependencies = frameworksAround(dirname(path));
  const listed = Object.keys(dependencies);
  const vue = isOlder(dependencies.vue, '3') ? undefined : 'vue';
  // An import of Vue proves little: another framework's component can mount a Vue app.
  if (isVueFile(path, WRITES_VUE.test(code) ? named : [])) return vue;
  // React's way changes no value, and so is the safe guess.
  if (listed.length === 0 || isFrom(listed, REACT_PACKAGES)) return 'react';
  return isFrom(listed, OTHERS) ? undefined : vue;
}

export function isVueFile(path: string, modules: Iterable<string>): boolean {
  return /\.vue(?:\.[jt]sx)?$/.test(path) || isFrom(modules, VUE_PACKAGES);
}

/** Those of the nearest package.json that lists any, with their ranges. */
function frameworksAround(folder: string): Record<string, string> {
  let found = dependenciesByFolder.get(folder);
  if (!found) {
    const own = frameworksIn(join(folder, 'package.json'));
    const isLast = own.length > 0 || dirname(folder) === folder;
    found = isLast ? Object.fromEntries(own) : frameworksAround(dirname(folder));
    dependenciesByFolder.set(folder, found);
  }
  return found;
}

function frameworksIn(manifest: string): [name: string, range: string][] {
  try {
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(
      readFileSync(manifest, 'utf8'),
    ) as Record<string, Record<string, string> | undefined>;
    return Object.entries({ ...peerDependencies, ...devDependencies, ...dependencies }).filter(
      ([name]) => [...REACT_PACKAGES, ...OTHERS, 'vue', 'nuxt'].includes(name),
    );
  } catch {
    return [];
  }
}
