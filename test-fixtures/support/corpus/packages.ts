import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached, hash } from '../cache.ts';
import { listFiles } from '../files.ts';
import { run } from '../run.ts';

/** Published packages that ship their component sources. */
export const PACKAGES = {
  'ra-ui-materialui': { version: '5.15.4', sources: /^src\/.*\.tsx$/ },
  '@docusaurus/theme-classic': { version: '3.10.2', sources: /^src\/.*\.tsx$/ },
  primevue: { version: '4.3.9', sources: /\.vue$/ },
  'flowbite-svelte': { version: '1.33.1', sources: /\.svelte$/ },
};

export type PackageName = keyof typeof PACKAGES;

export interface CorpusFile {
  /** The package's folder. */
  root: string;
  /** Relative to `root`, with forward slashes. */
  path: string;
  /** Absolute. */
  filename: string;
  source: string;
}

/** The component sources of a package, which the first call downloads. */
export async function loadPackage(name: PackageName): Promise<CorpusFile[]> {
  const { version, sources } = PACKAGES[name];
  const root = await unpack(`${name}@${version}`);
  const paths = listFiles(root).filter((path) => sources.test(path));
  return paths.map((path) => {
    const filename = join(root, path);
    return { root, path, filename, source: readFileSync(filename, 'utf8') };
  });
}

/** Not an install: nothing runs the sources, and locstamp would skip them in node_modules. */
async function unpack(spec: string): Promise<string> {
  const folder = await cached(`corpus-${hash(spec)}`, async (dir) => {
    const tarball = await run(['npm', 'pack', '--loglevel=error', '--prefer-offline', spec], dir);
    await run(['tar', '-xzf', tarball.trim()], dir);
  });
  return join(folder, 'package');
}
