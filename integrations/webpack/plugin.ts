import type { ServerOptions } from '../../dev-server/options.ts';
import { tooOld, versionIn, warnOnce } from '../../shared-loc/host-versions.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import { addStamps } from './config.ts';
import { addInspector, type Compiler } from './overlay.ts';

/** Fits webpack's and Rspack's plugin types in any version. */
export interface Plugin {
  apply(compiler: object): void;
}

/** @param isServed Whether the host says that this is its dev server, which `mode` may not tell. */
export function createPlugin(checked: ServerOptions, isServed = false): Plugin {
  return {
    apply(anyCompiler) {
      const compiler = anyCompiler as Compiler;
      // By then every plugin has added its rules, whatever our place in the list.
      compiler.hooks.environment.tap('locstamp', () => {
        const inDevelopment = isDevelopmentBuild(compiler.options.mode, isServed);
        if (!(checked.enabled ?? inDevelopment)) return new Reporter(checked.debug).off();
        // webpack 5 took this method away.
        if ('plugin' in compiler) return warnOnce(tooOld('webpack', versionIn('.', 'webpack')));
        addStamps(compiler.options, checked);
        if (inDevelopment) addInspector(compiler, checked);
      });
    },
  };
}

function isDevelopmentBuild(mode: string | undefined, isServed: boolean): boolean {
  // Rstest builds in development mode too, and stamps would end up in users' snapshots.
  if (process.env.RSTEST) return false;
  return mode === 'development' || (isServed && mode === 'none');
}
