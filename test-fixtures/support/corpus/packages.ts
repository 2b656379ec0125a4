import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached, hash } from '../cache.ts';
import { listFiles, writeFiles } from '../files.ts';
import { run } from '../run.ts';

/** Published packages that ship their component sources. */
export const PACKAGES = {
  'ra-ui-materialui': { version: '5.15.4', sources: /^src\/.*\.tsx$/ },
  '@docusaurus/theme-classic': { version: '3.10.2', sources: /^src\/.*\.tsx$/ },
  '@material/web': { version: '2.5.0', sources: /\.js$/ },
  pino: { version: '9.6.0', sources: /^docs\/.*\.md$/ },
  primevue: { version: '4.3.9', sources: /\.vue$/ },
  'flowbite-svelte': { version: '1.33.1', sources: /\.svelte$/ },
  'startbootstrap-sb-admin-2': { version: '4.1.4', sources: /^[^/]+\.html$/ },
  '@astrojs/starlight': { version: '0.42.9', sources: /\.astro$/ },
  '@angular/material': { version: '22.3.0', sources: /\.(html|ts)$/, inSourceMaps: true },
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
  const unpacked = await unpack(`${name}@${version}`);
  const root = 'inSourceMaps' in PACKAGES[name] ? await recoverTemplates(unpacked) : unpacked;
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

/** An Angular library ships compiled. Writes out the files of its source maps that hold a template. */
function recoverTemplates(unpacked: string): Promise<string> {
  return cached(`corpus-templates-${hash(unpacked)}`, async (dir) => {
    for (const [path, text] of Object.entries(sourcesInMaps(unpacked))) {
      if (path.endsWith('.html') || /\btemplate:/.test(text)) writeFiles(dir, { [path]: text });
    }
  });
}

/** The text of each source file of an Angular library, by path. Files of types alone are in no map. */
export function sourcesInMaps(library: string): Record<string, string> {
  const texts: Record<string, string> = {};
  for (const map of listFiles(library).filter((path) => /^fesm2022\/.*\.mjs\.map$/.test(path))) {
    const { sources, sourcesContent } = JSON.parse(readFileSync(join(library, map), 'utf8'));
    for (const [index, source] of (sources as string[]).entries()) {
      // What comes before `src` is a folder of the machine that built the package.
      texts[source.replace(/^.*?\/(?=src\/)/, '')] = sourcesContent[index];
    }
  }
  return texts;
}
