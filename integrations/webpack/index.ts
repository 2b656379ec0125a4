import { readOptions, type Options } from '../../shared-loc/options.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import { addStamps, type Config } from './config.ts';

export type { Options };

/** Fits webpack's and Rspack's plugin types in any version. */
export interface Plugin {
  apply(compiler: object): void;
}

interface Compiler {
  options: Config;
  hooks: { environment: { tap(name: string, callback: () => void): void } };
}

/** The plugin for webpack and Rspack: JSX, vue-loader and svelte-loader. */
export function locstamp(options?: Options): Plugin {
  const checked = readOptions(options);
  return {
    apply(anyCompiler) {
      const compiler = anyCompiler as Compiler;
      // By then every plugin has added its rules, whatever our place in the list.
      compiler.hooks.environment.tap('locstamp', () => {
        if (checked.enabled ?? compiler.options.mode === 'development')
          addStamps(compiler.options, checked);
        else new Reporter(checked.debug).off();
      });
    },
  };
}

export default locstamp;
