import { readServerOptions, stampOptionsOf, type ServerOptions } from '../../dev-server/options.ts';
import { isDevelopment } from '../../shared-loc/options.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import { resolveRoot } from '../../shared-loc/source-file.ts';
import { WebpackBuildInfo } from '../webpack/build-info.ts';
import { addStamps, type Config } from '../webpack/config.ts';
import { addBootEntry, turbopackBoot, type Paths, type WithEntries } from './arrival.ts';
import { folderOfCallingConfig, mountRoutes } from './inspector.ts';
import { nextLimit, type NextLimit } from './limits.ts';
import {
  stampRules,
  withMdxRules,
  withTurbopackSettings,
  type WithTurbopack,
} from './turbopack.ts';
import { nextVersion } from './version.ts';

export type { ServerOptions as Options };

type WebpackHook = (
  config: Config & WithEntries,
  context: { dev: boolean; isServer: boolean },
) => Config & WithEntries;

interface NextConfig extends WithTurbopack, Paths {
  instrumentationClientInject?: string[];
  webpack?: WebpackHook | null;
}

/** One for the process, since Next can load the config twice and build with only one of them. */
const build = new WebpackBuildInfo();

type ConfigFunction = (phase: string, context: unknown) => NextConfig | Promise<NextConfig>;

/**
 * Wraps a Next config, for Turbopack and webpack. An object gives an object and a function gives a
 * function, so it nests inside other wrappers.
 */
export function withLocstamp<T extends object>(
  nextConfig: T = {} as T,
  options?: ServerOptions,
): T {
  const checked = readServerOptions(options);
  const folder = folderOfCallingConfig();
  const extend = (config: NextConfig | Promise<NextConfig>, inDevelopment: boolean): unknown =>
    config instanceof Promise
      ? config.then((resolved) => extend(resolved, inDevelopment))
      : extendConfig(config, checked, inDevelopment, folder);

  if (typeof nextConfig !== 'function') return extend(nextConfig, isNextDev()) as T;
  const wrapped = (phase: string, context: unknown) =>
    extend((nextConfig as ConfigFunction)(phase, context), phase === 'phase-development-server');
  return wrapped as T;
}

export default withLocstamp;

/** Next sets NODE_ENV before it loads the config, but keeps a "test" that is there to pick `.env.test`. */
function isNextDev(): boolean {
  const { NODE_ENV, NEXT_PRIVATE_WORKER } = process.env;
  // Only `next dev` serves from a worker.
  return (
    isDevelopment() ||
    (NODE_ENV !== 'production' &&
      Boolean(NEXT_PRIVATE_WORKER) &&
      process.title.startsWith('next-server'))
  );
}

function extendConfig(
  config: NextConfig,
  options: ServerOptions,
  inDevelopment: boolean,
  folder: string | undefined,
): NextConfig {
  if (!(options.enabled ?? inDevelopment)) {
    new Reporter(options.debug).off();
    return config;
  }
  const limit = currentLimit();
  if (limit) sayOnce(limit.message);
  if (limit?.isOff) return config;
  const hasRoutes = inDevelopment && !limit;
  if (hasRoutes) mountRoutes(options, folder, process.env.TURBOPACK ? undefined : build);
  const hasOverlay = hasRoutes && options.inspector !== false;
  // Next says in this variable which bundler runs, and warns of settings for the other.
  if (process.env.TURBOPACK) {
    const { inject, ...boot } = hasOverlay ? turbopackBoot(config, folder, options) : {};
    const rules = { ...stampRules(stampOptionsOf(options), folder), ...boot.rules };
    const withMdx = withMdxRules(config, stampOptionsOf(options), folder);
    return {
      ...withTurbopackSettings(withMdx, { ...boot, rules }),
      ...(inject && {
        instrumentationClientInject: [inject, ...(config.instrumentationClientInject ?? [])],
      }),
    };
  }
  const webpack: WebpackHook = (given, context) => {
    const result = config.webpack?.(given, context) ?? given;
    if (options.enabled ?? context.dev) addStamps(result, options);
    if (hasOverlay && context.dev && !context.isServer)
      addBootEntry(result, config, resolveRoot(options.root, folder));
    if (context.dev) result.plugins?.push(build);
    return result;
  };
  return { ...config, webpack };
}

function currentLimit(): NextLimit | undefined {
  const version = nextVersion();
  // Next 13 first loads the config before it sets the variable.
  const isTurbopack = process.env.TURBOPACK || process.argv.includes('--turbo');
  return version ? nextLimit(version, isTurbopack ? 'turbopack' : 'webpack') : undefined;
}

/** Next loads the config several times, also in processes that it starts, and these inherit this. */
function sayOnce(message: string): void {
  if (process.env.LOCSTAMP_SAID === message) return;
  process.env.LOCSTAMP_SAID = message;
  console.warn(`[locstamp] ${message}`);
}
