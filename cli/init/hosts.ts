import { addToWorkspace } from '../../integrations/angular/workspace.ts';
import { insertAll, type Insertion } from '../../shared-loc/splice.ts';
import { Module } from '../../swc-transform/module.ts';
import { appendToJson } from '../../integrations/json-file.ts';
import { addToList, configObjects, esbuildObjects, exportedValue } from './config-syntax.ts';

export interface Host {
  name: string;
  /** The name of its config file. */
  config: RegExp;
  /** What a config must hold, where its name doesn't tell the host. */
  holds?: RegExp;
  /** For a host that runs without a config: its package, and the file to start from. */
  starter?: { package: string; file: string; text: string };
  /** Whether it can stand beside others of its kind, unlike a meta-framework or a compiler. */
  isBundler?: boolean;
  /** What to add by hand. */
  snippet: string;
  /** Gives the config with locstamp in it, or throws `Unsafe`. */
  add(text: string, file: string, project: string | undefined): string;
}

const script = (stem: string) => new RegExp(`^${stem}\\.[cm]?[jt]s$`);

function edit(text: string, file: string, change: (module: Module) => Insertion[]): string {
  const result = insertAll(
    text,
    change(new Module(text, file)).sort((a, b) => a.at - b.at),
  );
  // Throws if we have broken it.
  return new Module(result, file).code;
}

/** A host that takes `locstamp()` in a list. */
function pluginHost(name: string, stem: string, entry: string, path: string[]): Host {
  const from = `locstamp/${entry}`;
  return {
    name,
    config: script(stem),
    snippet: `import { locstamp } from '${from}';\n\n${path.reduceRight((inner, key, at) => (at ? `{ ${key}: ${inner} }` : `${key}: ${inner}`), '[/* … */ locstamp()]')}`,
    add: (text, file) =>
      edit(text, file, (module) => {
        const objects =
          entry === 'esbuild'
            ? esbuildObjects(module)
            : configObjects(module, exportedValue(module).value);
        const isCommonJs = !module.statements.some(({ type }) => /^(?:Import|Export)/.test(type));
        const binding = { from, imported: isCommonJs ? 'locstamp' : 'default', local: 'locstamp' };
        return [
          module.addImport(binding, isCommonJs),
          ...[...new Set(objects)].flatMap((object) =>
            addToList(module, object, path, 'locstamp()'),
          ),
        ];
      }),
  };
}

const next: Host = {
  name: 'Next',
  config: script('next\\.config'),
  starter: { package: 'next', file: 'next.config.mjs', text: 'export default {};\n' },
  snippet:
    "import { withLocstamp } from 'locstamp/next';\n\nexport default withLocstamp(nextConfig);",
  add: (text, file) =>
    edit(text, file, (module) => {
      const { value, isCommonJs } = exportedValue(module);
      const { start, end } = module.rangeOf(value);
      const binding = { from: 'locstamp/next', imported: 'withLocstamp', local: 'withLocstamp' };
      return [
        module.addImport(binding, isCommonJs),
        { at: start, text: 'withLocstamp(' },
        { at: end, text: ')' },
      ];
    }),
};

const nuxt: Host = {
  name: 'Nuxt',
  config: script('nuxt\\.config'),
  snippet: "modules: ['locstamp/nuxt']",
  add: (text, file) =>
    edit(text, file, (module) =>
      configObjects(module, exportedValue(module).value).flatMap((object) =>
        addToList(module, object, ['modules'], module.quote('locstamp/nuxt')),
      ),
    ),
};

const angular: Host = {
  name: 'Angular',
  config: /^angular\.json$/,
  holds: /:dev-server"/,
  snippet: '"serve": { "builder": "locstamp:dev-server", "options": { "locstamp": true } }',
  add: (text, _, project) => addToWorkspace(text, project),
};

const babel: Host = {
  name: 'Babel',
  config: /^(?:\.babelrc(?:\.json)?|babel\.config\.json)$/,
  snippet: '"plugins": ["locstamp/babel"]',
  add: (text, file) => appendToJson(text, file, 'plugins', 'locstamp/babel'),
};

const BUNDLERS: Host[] = [
  angular,
  {
    ...pluginHost('Vite', 'vite\\.config', 'vite', ['plugins']),
    starter: { package: 'vite', file: 'vite.config.mjs', text: 'export default {};\n' },
  },
  pluginHost('Rspack', 'rspack\\.config', 'rspack', ['plugins']),
  pluginHost('webpack', 'webpack\\.(?:config|dev|common)(?:\\.dev)?', 'webpack', ['plugins']),
  {
    ...pluginHost('esbuild', '(?:esbuild|build|bundle|dev|serve)[\\w.-]*', 'esbuild', ['plugins']),
    holds: /["']esbuild["']/,
  },
];

/** A meta-framework comes before the bundler under it, and a bundler before a compiler. */
export const HOSTS: Host[] = [
  next,
  nuxt,
  pluginHost('Astro', 'astro\\.config', 'vite', ['vite', 'plugins']),
  ...BUNDLERS.map((host) => ({ ...host, isBundler: true })),
  babel,
  pluginHost('Svelte', 'svelte\\.config', 'svelte', ['preprocess']),
];
