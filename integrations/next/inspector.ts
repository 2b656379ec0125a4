import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BuildInfo } from '../../dev-server/agents/build-info.ts';
import type { ServerOptions } from '../../dev-server/options.ts';
import { loadServer } from '../load-server.ts';

/** Next loads its config in the process that serves. A rewrite would hide who is calling. */
export function mountRoutes(
  options: ServerOptions,
  projectFolder: string | undefined,
  build: BuildInfo | undefined,
): void {
  const { intercept, Service } = loadServer();
  const service = new Service(options, {
    name: build ? 'Next on webpack' : 'Next on Turbopack',
    root: projectFolder,
    build,
    returns: true,
  });
  // Next's other processes load the config too, and serve nothing.
  intercept(process.title.startsWith('next-server') ? service.announce() : service);
}

/** Next tells a config nothing of its folder, which need not be the working directory. */
export function folderOfCallingConfig(): string | undefined {
  const file = /^\s+at (?:.*? \()?(.+[\\/]next\.config\.[\w.]+)[?:]/m.exec(
    new Error().stack ?? '',
  )?.[1];
  return file && dirname(file.startsWith('file:') ? fileURLToPath(file) : file);
}
