import { LocstampError } from '../../shared-loc/browser/error.ts';
import { readServerOptions, type ServerOptions } from '../../dev-server/options.ts';
import { tooOld, versionIn, warnOnce } from '../../shared-loc/host-versions.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import { resolveRoot } from '../../shared-loc/source-file.ts';
import { loadServer } from '../load-server.ts';
import { createPlugin } from '../vite/plugin.ts';

export type { ServerOptions as Options };

interface Nuxt {
  options: {
    dev: boolean;
    test: boolean;
    rootDir: string;
    builder?: unknown;
    locstamp?: unknown;
    vite: { plugins?: unknown[] };
  };
}

/** The Nuxt module: `modules: ['locstamp/nuxt']`, with options inline or under the key `locstamp`. */
export function locstamp(
  this: unknown,
  inlineOptions: ServerOptions | undefined,
  host: object,
): void {
  // Nuxt 2 passes itself as `this`.
  const nuxt = ((host ?? this) as Nuxt).options;
  const options = { ...readServerOptions(nuxt.locstamp), ...readServerOptions(inlineOptions) };
  if (!(options.enabled ?? (nuxt.dev && !nuxt.test))) return new Reporter(options.debug).off();
  if (!host) return warnOnce(tooOld('nuxt', versionIn(nuxt.rootDir, 'nuxt')));
  if (typeof nuxt.builder === 'string' && !nuxt.builder.includes('vite')) {
    throw new LocstampError(
      'UNSUPPORTED_HOST',
      `locstamp/nuxt needs Nuxt's Vite builder, and this app uses "${nuxt.builder}". Add ` +
        'locstamp/vue to vue.compilerOptions.nodeTransforms instead.',
    );
  }
  // Vite's root is the app folder, which is not where users open their project.
  const root = resolveRoot(options.root, nuxt.rootDir);
  // Nuxt hands Vite only the requests under its assets' path.
  const plugin = createPlugin({ ...options, enabled: true, root }, (service) =>
    loadServer().intercept(service.announce()),
  );
  (nuxt.vite.plugins ??= []).push(plugin);
}

// Nuxt reads the options' key and type from these, with no need for its kit.
locstamp.getMeta = async () => ({ name: 'locstamp', configKey: 'locstamp' });

export default locstamp;
