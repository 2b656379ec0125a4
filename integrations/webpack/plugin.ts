import type { ServerOptions } from '../../dev-server/options.ts';
import { tooOld, versionIn, warnOnce } from '../../shared-loc/host-versions.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { addStamps } from './config.ts';
import { addInspector, hasDevServer, type Compiler } from './overlay.ts';
import { addPageStamps, type PageCompiler } from './pages.ts';

/** Fits webpack's and Rspack's plugin types in any version. */
export interface Plugin {
  apply(compiler: object): void;
}

/** What a host that makes the config knows besides. */
interface Host {
  /** Whether this is its dev server, which `mode` may not tell. */
  isServed?: boolean;
  /** Whether a server of the app's can render into its pages. */
  hasServer?: boolean;
}

export function createPlugin(checked: ServerOptions, { isServed, hasServer }: Host = {}): Plugin {
  return {
    apply(anyCompiler) {
      const compiler = anyCompiler as Compiler & PageCompiler;
      // By then every plugin has added its rules, whatever our place in the list.
      compiler.hooks.environment.tap('locstamp', () => {
        const inDevelopment = isDevelopmentBuild(compiler.options.mode, isServed);
        if (!(checked.enabled ?? inDevelopment)) return new Reporter(checked.debug).off();
        // webpack 5 took this method away.
        if ('plugin' in compiler) return warnOnce(tooOld('webpack', versionIn('.', 'webpack')));
        addStamps(compiler.options, checked);
        const stamper = new Stamper(checked, compiler.context);
        addPageStamps(compiler, stamper, () => !hasServer && hasDevServer(compiler));
        if (inDevelopment) addInspector(compiler, checked);
      });
    },
  };
}

function isDevelopmentBuild(mode: string | undefined, isServed = false): boolean {
  // Rstest builds in development mode too, and stamps would end up in users' snapshots.
  if (process.env.RSTEST) return false;
  return mode === 'development' || (isServed && mode === 'none');
}
