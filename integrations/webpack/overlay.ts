import { pageSettings } from '../../dev-server/client-script.ts';
import type { ServerOptions } from '../../dev-server/options.ts';
import { resolveRoot } from '../../shared-loc/source-file.ts';
import type { HostResolve } from '../../source/text/imports/host.ts';
import { loadServer } from '../load-server.ts';
import { WebpackBuildInfo, type BuildingCompiler } from './build-info.ts';
import type { Config } from './config.ts';
import { overlayRequest } from './overlay-request.ts';

type Hook = { tap(name: string, callback: () => void): void; taps?: { name: string }[] };

export interface Compiler {
  context: string;
  options: Config & {
    resolve?: HostResolve;
    output?: { library?: unknown };
    devServer?: { allowedHosts?: unknown; client?: unknown; webSocketServer?: unknown } | false;
  };
  platform?: { web?: boolean | null; webworker?: boolean | null };
  hooks: Record<'environment' | 'beforeRun' | 'watchRun' | 'invalid' | 'watchClose', Hook> &
    BuildingCompiler['hooks'];
  webpack: {
    EntryPlugin: new (
      context: string,
      request: string,
      options: object,
    ) => { apply(compiler: Compiler): void };
  };
}

/** Gives a compiler that builds for browsers the overlay and, while it watches, the routes. */
export function addInspector(compiler: Compiler, options: ServerOptions): void {
  if (compiler.platform?.web === false || compiler.platform?.webworker) return;
  if (options.inspector !== false && !compiler.options.output?.library)
    beforeFirstBuild(compiler, () => addOverlay(compiler, options));

  const build = new WebpackBuildInfo();
  build.apply(compiler);
  let stop: (() => void) | undefined;
  compiler.hooks.watchRun.tap('locstamp', () => {
    if (stop) return;
    const { intercept, Service } = loadServer();
    const listed = [(compiler.options.devServer || undefined)?.allowedHosts]
      .flat()
      .filter((host) => typeof host === 'string');
    const service = new Service(
      { ...options, allowedHosts: [...(options.allowedHosts ?? []), ...listed] },
      {
        name: hostName(compiler),
        root: compiler.context,
        resolve: compiler.options.resolve,
        build,
        returns: hasHostClient(compiler),
      },
    );
    stop = intercept(service.announce());
  });
  compiler.hooks.watchClose.tap('locstamp', () => (stop = void stop?.()));
}

/** A dev server can be made after its compiler, and makes itself known only then. */
function beforeFirstBuild({ hooks }: Compiler, action: () => void): void {
  let isDone = false;
  for (const hook of [hooks.beforeRun, hooks.watchRun]) {
    hook.tap('locstamp', () => {
      if (!isDone) action();
      isDone = true;
    });
  }
}

/** Rsbuild's dev server sets no variable, and shows only in what listens to the compiler. */
function isServedByRsbuild({ hooks }: Compiler): boolean {
  return hooks.invalid.taps?.some(({ name }) => name === 'rsbuild-dev-server') ?? false;
}

function hostName(compiler: Compiler): string {
  if (isServedByRsbuild(compiler)) return 'Rsbuild';
  return 'rspack' in compiler ? 'Rspack' : 'webpack';
}

export function hasDevServer(compiler: Compiler): boolean {
  return (
    Boolean(process.env.WEBPACK_SERVE || process.env.RSPACK_SERVE) || isServedByRsbuild(compiler)
  );
}

function hasHostClient(compiler: Compiler): boolean {
  const { client, webSocketServer } = compiler.options.devServer || {};
  return hasDevServer(compiler) && client !== false && webSocketServer !== false;
}

/** It is bundled, as an entry of its own: the page may be served by something that has no routes. */
function addOverlay(compiler: Compiler, options: ServerOptions): void {
  // Where no routes are, a page that listened would fill the console.
  const listens = hasDevServer(compiler);
  const settings = JSON.stringify({
    ...pageSettings(options, resolveRoot(options.root, compiler.context)),
    listens,
    origins: listens ? (options.allowedOrigins ?? []) : undefined,
  });
  const request = overlayRequest({ settings });
  // With no name, it joins every entry, ahead of the app's modules.
  new compiler.webpack.EntryPlugin(compiler.context, request, { name: undefined }).apply(compiler);
}
