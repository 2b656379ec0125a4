import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';

/** tsup takes every path that ends in `.css` for a sheet to emit, so ours get another ending. */
const ENDING = '?text';

/** Puts an imported style sheet into the bundle as minified text. */
export function inlineCss(): Plugin {
  return {
    name: 'inline-css',
    setup(build) {
      build.onResolve({ filter: /^\..*\.css$/ }, ({ path, resolveDir }) => ({
        path: join(resolveDir, path) + ENDING,
      }));
      build.onLoad({ filter: /\.css\?text$/ }, async ({ path }) => {
        const file = path.slice(0, -ENDING.length);
        // With no target, nothing is lowered. A lowered `light-dark()` would not follow the theme.
        const { code, warnings } = await build.esbuild.transform(await readFile(file), {
          loader: 'css',
          minify: true,
          sourcefile: file,
        });
        return { contents: code.trim(), loader: 'text', errors: warnings, watchFiles: [file] };
      });
    },
  };
}
