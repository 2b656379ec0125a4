import type { PluginBuild } from 'esbuild';
import { clientScript, pageSettings } from '../../dev-server/client-script.ts';
import type { ServerOptions } from '../../dev-server/options.ts';
import { tooOld, versionIn, warnOnce } from '../../shared-loc/host-versions.ts';
import { loadServer } from '../load-server.ts';

const MODULE = 'locstamp:overlay';

/**
 * esbuild's server takes no middleware, and a plugin cannot learn its port. So the routes get a
 * server of their own, and a key in the bundle stands for the page's origin.
 */
export function addInspector(
  { initialOptions: build = {}, onResolve, onLoad, onDispose, esbuild }: PluginBuild,
  options: ServerOptions,
): void {
  if (options.inspector === false || !build.bundle || (build.platform ?? 'browser') !== 'browser')
    return;
  if (!onDispose) {
    const version = esbuild?.version ?? versionIn(build.absWorkingDir ?? '.', 'esbuild');
    return warnOnce(tooOld('esbuild', version));
  }
  const { listenOnLoopback, Service } = loadServer();
  const resolve = { alias: build.alias, extensions: build.resolveExtensions };
  // After a restart the port and the key are new, so only a reloaded page can come back.
  const host = { name: 'esbuild', root: build.absWorkingDir, resolve, returns: true };
  const service = new Service(options, host).announce();
  onDispose(() => service.close());
  const listening = listenOnLoopback(service.middleware);
  void listening.then(({ server }) => server.unref());
  onDispose(() => void listening.then(({ server }) => server.close().closeAllConnections()));

  build.inject = [...(build.inject ?? []), MODULE];
  onResolve({ filter: /^locstamp:overlay$/ }, () => ({ path: 'overlay', namespace: 'locstamp' }));
  onLoad({ filter: /^overlay$/, namespace: 'locstamp' }, async () => {
    const settings = {
      server: (await listening).url,
      key: service.key,
      ...pageSettings(options, service.project.root),
    };
    return { contents: `${clientScript(settings)}export {};`, loader: 'js' };
  });
}
