import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

const NAMESPACE = 'later-part';

/**
 * Keeps all that an entry loads at first in one file. esbuild cuts it into a piece for each set of
 * later parts that share code with it, and small pieces compress badly. So each later part is made
 * to depend on the whole entry, which is loaded by then.
 */
export function oneFirstPart(entry: string): Plugin {
  return {
    name: 'one-first-part',
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
        kind === 'dynamic-import'
          ? { path: resolve(resolveDir, path), namespace: NAMESPACE }
          : null,
      );
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: [resolve(entry), path]
          .map((file) => `export * from ${JSON.stringify(file)};`)
          .join('\n'),
        resolveDir: process.cwd(),
      }));
    },
  };
}
