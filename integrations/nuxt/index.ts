import { LocstampError } from '../../shared-loc/browser/error.ts';
import { readOptions, type Options } from '../../shared-loc/options.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import { resolveRoot } from '../../shared-loc/source-file.ts';
import { locstamp as vitePlugin } from '../vite/index.ts';

export type { Options };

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
export function locstamp(inlineOptions: Options | undefined, host: object): void {
  const nuxt = (host as Nuxt).options;
  const options = { ...readOptions(nuxt.locstamp), ...readOptions(inlineOptions) };
  if (!(options.enabled ?? (nuxt.dev && !nuxt.test))) return new Reporter(options.debug).off();
  if (typeof nuxt.builder === 'string' && !nuxt.builder.includes('vite')) {
    throw new LocstampError(
      'UNSUPPORTED_HOST',
      `locstamp/nuxt needs Nuxt's Vite builder, and this app uses "${nuxt.builder}". Add ` +
        'locstamp/vue to vue.compilerOptions.nodeTransforms instead.',
    );
  }
  // Vite's root is the app folder, which is not where users open their project.
  const root = resolveRoot(options.root, nuxt.rootDir);
  (nuxt.vite.plugins ??= []).push(vitePlugin({ ...options, enabled: true, root }));
}

// Nuxt reads the options' key and type from these, with no need for its kit.
locstamp.getMeta = async () => ({ name: 'locstamp', configKey: 'locstamp' });

export default locstamp;
