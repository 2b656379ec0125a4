import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { refuseNonJson, type Options } from '../../shared-loc/options.ts';
import { loaderPath } from '../webpack/config.ts';
import { isNextFrom } from './version.ts';

export interface TurbopackConfig {
  rules?: Record<string, unknown>;
}

/** Rules are keyed by their glob, so this one is spelled as no user would spell it. */
const JSX_GLOB = '*.{tsx,jsx,mjs,cjs,js}';

export function withTurbopackRule(
  config: TurbopackConfig | undefined,
  given: Options,
  projectFolder = '.',
): TurbopackConfig {
  refuseNonJson(given, 'Turbopack');
  // An `undefined` among the options crashes Turbopack's start-up.
  const options: unknown = JSON.parse(JSON.stringify({ ...given, enabled: true }));
  // No `as`: that would rename the module.
  const loaders = [{ loader: loaderPath(), options }];
  const rule = isNextFrom(16)
    ? ruleWithCondition(loaders, given)
    : nestedRule(loaders, given, projectFolder);
  return { ...config, rules: { [JSX_GLOB]: rule, ...config?.rules } };
}

/** 'foreign' is Turbopack's word for code in node_modules. */
function ruleWithCondition(loaders: object[], { enabled, include }: Options): object {
  const all = [...(include ? [] : [{ not: 'foreign' }]), ...(enabled ? [] : ['development'])];
  return all.length > 0 ? { loaders, condition: { all } } : { loaders };
}

/** In Next 15, every page answers 500 once any loader runs on the middleware. */
function matchesMiddleware(projectFolder: string): boolean {
  return ['.', 'src'].some((folder) =>
    ['js', 'jsx', 'tsx'].some((ending) =>
      existsSync(join(projectFolder, folder, `middleware.${ending}`)),
    ),
  );
}

function nestedRule(
  loaders: object[],
  { enabled, include }: Options,
  projectFolder: string,
): object {
  return {
    ...(matchesMiddleware(projectFolder) && { 'edge-light': false }),
    ...(!include && { foreign: false }),
    [enabled ? 'default' : 'development']: { loaders },
  };
}
