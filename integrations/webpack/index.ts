import { readServerOptions, type ServerOptions } from '../../dev-server/options.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import { addStamps } from './config.ts';
import { addInspector, type Compiler } from './overlay.ts';

export type { ServerOptions as Options };

/** Fits webpack's and Rspack's plugin types in any version. */
export interface Plugin {
  apply(compiler: object): void;
}

/** The plugin for webpack and Rspack: JSX, vue-loader and svelte-loader. */
export function locstamp(options?: ServerOptions): Plugin {
  const checked = readServerOptions(options);
  return {
    apply(anyCompiler) {
      const compiler = anyCompiler as Compiler;
      // By then every plugin has added its rules, whatever our place in the list.
      compiler.hooks.environment.tap('locstamp', () => {
        const inDevelopment = compiler.options.mode === 'development';
        if (!(checked.enabled ?? inDevelopment)) return new Reporter(checked.debug).off();
        addStamps(compiler.options, checked);
        if (inDevelopment) addInspector(compiler, checked);
      });
    },
  };
}

export default locstamp;
