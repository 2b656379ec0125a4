import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ViteDevServer } from 'vite';
import type { BuildError, BuildInfo } from '../../dev-server/agents/build-info.ts';

interface TransformError {
  message?: string;
  loc?: { file?: string; line?: number; column?: number };
}

export function viteBuildInfo(server: ViteDevServer): BuildInfo {
  return {
    importersOf(path) {
      const modules = server.moduleGraph.getModulesByFile(path.replaceAll('\\', '/'));
      return (
        modules &&
        [...modules].flatMap(({ importers }) =>
          [...importers].flatMap(({ file }) => (file && existsSync(file) ? resolve(file) : [])),
        )
      );
    },

    // Vite keeps no list, and compiles a changed file only when a page asks. So we ask.
    async errors() {
      const errors = new Map<string, BuildError>();
      for (const { file, url, type, transformResult, ssrTransformResult } of [
        ...server.moduleGraph.idToModuleMap.values(),
      ]) {
        const isPending =
          !transformResult && !ssrTransformResult && (type === 'js' || type === 'css');
        if (
          !isPending ||
          !file ||
          errors.has(file) ||
          /\/node_modules\/|\.html$/.test(file) ||
          !existsSync(file)
        )
          continue;
        await server
          .transformRequest(url)
          .catch((error: TransformError) => errors.set(file, toBuildError(error, file)));
      }
      return [...errors.values()];
    },
  };
}

function toBuildError(
  { message = 'The transform failed.', loc }: TransformError,
  path: string,
): BuildError {
  // Plugins disagree on where columns start, so one that is written in the message comes first.
  const written = /\.\w+:(\d+):(\d+)/.exec(message);
  if (written) return { message, path, line: Number(written[1]), column: Number(written[2]) };
  return {
    message,
    path,
    line: loc?.line,
    column: loc?.column === undefined ? undefined : loc.column + (path.endsWith('.vue') ? 0 : 1),
  };
}
