import { addToWorkspace } from '../../integrations/angular/workspace.ts';
import type { SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import type { Insertion } from '../../shared-loc/splice.ts';
import type { Module } from '../../swc-transform/module.ts';
import { addToBabel } from './babel.ts';
import { addToHook } from './config-hooks.ts';
import {
  addToList,
  configObjects,
  edit,
  esbuildObjects,
  exportedValue,
  fieldOf,
  isFunction,
  Unsafe,
  valueOf,
} from './config-syntax.ts';
import type { Project } from './project.ts';

export interface Host {
  name: string;
  /**
   * A framework hides the bundler under it, and a bundler the compilers. Bundlers can stand side by
   * side, and a site, such as a Storybook, beside any of them.
   */
  kind: 'framework' | 'bundler' | 'compiler' | 'site';
  /** The path of its config file. */
  config: RegExp;
  /** What a config must hold, where its name doesn't tell the host. */
  holds?: RegExp;
  /** For a host that runs without a config: the file to make, if the project uses it, and its first text. */
  starter?: { file(project: Project, hasBundler: boolean): string | false; text: string };
  hidesWebpack?: boolean;
  /** The name of another host's config, which this one loads too. */
  inherits?: RegExp;
  /** What to add by hand. */
  snippet: string;
  /** Gives the config with locstamp in it, or throws `Unsafe`. */
  add(text: string, file: string, project: string | undefined): string;
}

const script = (stem: string) => new RegExp(`^${stem}\\.[cm]?[jt]s$`);

const [EMPTY_MODULE, EMPTY_SCRIPT] = ['export default {};\n', 'module.exports = {};\n'];
const VITE_CONFIG = script('vite\\.config');
const RSBUILD_CONFIG = script('rsbuild\\.config');

interface Plugin {
  entry: string;
  /** The config's part of the snippet. */
  usage: string;
  change(module: Module, object: SyntaxNode): Insertion[];
  wrappers?: RegExp;
  /** For hosts whose own loaders may turn a default import of CommonJS into the whole module. */
  isNamed?: boolean;
}

/** What a host needs that takes `locstamp()` somewhere in its config's object. */
function plugin({
  entry,
  usage,
  change,
  wrappers,
  isNamed,
}: Plugin): Pick<Host, 'snippet' | 'add'> {
  const from = `locstamp/${entry}`;
  return {
    snippet: `import { locstamp } from '${from}';\n\n${usage}`,
    add: (text, file) =>
      edit(text, file, (module) => {
        const objects =
          entry === 'esbuild'
            ? esbuildObjects(module)
            : configObjects(module, exportedValue(module).value, wrappers);
        const isCommonJs = !module.statements.some(
          ({ type, typeOnly }) => /^(?:Import|Export)/.test(type) && !typeOnly,
        );
        const imported = isCommonJs || isNamed ? 'locstamp' : 'default';
        return [
          module.addImport({ from, imported, local: 'locstamp' }, isCommonJs),
          ...[...new Set(objects)].flatMap((object) => change(module, object)),
        ];
      }),
  };
}

function inList(entry: string, path: string[]): Plugin {
  return {
    entry,
    usage: path.reduceRight(
      (inner, key, at) => (at ? `{ ${key}: ${inner} }` : `${key}: ${inner}`),
      '[/* … */ locstamp()]',
    ),
    change: (module, object) => addToList(module, object, path, 'locstamp()'),
  };
}

function bundler(name: string, config: RegExp, entry: string): Host {
  return { name, kind: 'bundler', config, ...plugin(inList(entry, ['plugins'])) };
}

/** In a package of ES modules, a CommonJS config needs its own ending. */
const scriptName = (stem: string, { manifest }: Project) =>
  `${stem}.${manifest.type === 'module' ? 'cjs' : 'js'}`;

const next: Host = {
  name: 'Next',
  kind: 'framework',
  config: script('next\\.config'),
  starter: { file: (project) => project.uses('next') && 'next.config.mjs', text: EMPTY_MODULE },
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
  kind: 'framework',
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
  kind: 'bundler',
  config: /^angular\.json$/,
  holds: /:dev-server"/,
  snippet: '"serve": { "builder": "locstamp:dev-server", "options": { "locstamp": true } }',
  add: (text, _, project) => addToWorkspace(text, project),
};

const docusaurusPlugin = (name: string) =>
  `() => ({ name: ${name}, configureWebpack: () => ({ plugins: [locstamp()] }) })`;

const docusaurus: Host = {
  name: 'Docusaurus',
  kind: 'framework',
  config: script('docusaurus\\.config'),
  ...plugin({
    entry: 'webpack',
    isNamed: true,
    usage: `plugins: [/* … */ ${docusaurusPlugin("'locstamp'")}]`,
    change: (module, object) =>
      addToList(module, object, ['plugins'], docusaurusPlugin(module.quote('locstamp'))),
  }),
};

const inVueCli = inList('webpack', ['configureWebpack', 'plugins']);

const vueCli: Host = {
  name: 'Vue CLI',
  kind: 'bundler',
  hidesWebpack: true,
  config: /^vue\.config\.[cm]?js$/,
  starter: {
    file: (project) => project.uses('@vue/cli-service') && scriptName('vue.config', project),
    text: EMPTY_SCRIPT,
  },
  ...plugin({
    ...inVueCli,
    isNamed: true,
    change(module, object) {
      const field = fieldOf(object, 'configureWebpack');
      const value = field && valueOf(module, field);
      return value && isFunction(value)
        ? addToHook(module, object, 'configureWebpack')
        : inVueCli.change(module, object);
    },
  }),
};

const inCraco = inList('webpack', ['webpack', 'plugins', 'add']);

const craco: Host = {
  name: 'CRACO',
  kind: 'bundler',
  hidesWebpack: true,
  config: /^(?:craco\.config|\.cracorc)\.(?:c?js|ts)$/,
  starter: {
    file: (project) =>
      (project.runs(/\bcraco start/) || (project.uses('@craco/craco') && !project.scripts.start)) &&
      scriptName('craco.config', project),
    text: EMPTY_SCRIPT,
  },
  ...plugin({
    ...inCraco,
    isNamed: true,
    change(module, object) {
      try {
        return inCraco.change(module, object);
      } catch (error) {
        if (!(error instanceof Unsafe)) throw error;
        // CRACO also takes a plain list there.
        return addToList(module, object, ['webpack', 'plugins'], 'locstamp()');
      }
    },
  }),
};

const VITE_DEV =
  /(?:^|[\s"'])(?:vite|vp(?= dev))(?: dev\b| serve\b| -(?!.*\bbuild\b)| *(?:$|[&"']))/;
/** Frameworks that make their pages themselves, and need no index.html. */
const VITE_FRAMEWORK =
  /["'](?:@sveltejs\/kit|@react-router\/dev|@remix-run\/dev|@tanstack\/\w+-start|@solidjs\/start|@builder\.io\/qwik-city|@qwik\.dev\/router|@analogjs\/platform|vike|laravel-vite-plugin|vite-plugin-(?:ruby|rails))["'/]/;

/** Vite also comes with test runners, and builds libraries. */
export function servesVite(project: Project, config = ''): boolean {
  return project.has('index.html') || project.runs(VITE_DEV) || VITE_FRAMEWORK.test(config);
}

export function isForVitest(config: string): boolean {
  return /["']vitest\b|\btest\s*:\s*\{/.test(config);
}

const vite: Host = {
  ...bundler('Vite', VITE_CONFIG, 'vite'),
  starter: {
    file: (project, hasBundler) =>
      project.uses('vite') &&
      (hasBundler ? project.runs(VITE_DEV) : servesVite(project)) &&
      'vite.config.mjs',
    text: EMPTY_MODULE,
  },
};

const rsbuild: Host = {
  ...bundler('Rsbuild', RSBUILD_CONFIG, 'rsbuild'),
  starter: {
    file: (project) => project.runs(/\brsbuild(?: dev\b| -|$)/) && 'rsbuild.config.mjs',
    text: EMPTY_MODULE,
  },
};

const babel: Host = {
  name: 'Babel',
  kind: 'compiler',
  config: /^(?:\.babelrc|(?:\.babelrc|babel\.config)\.(?:json|[cm]?[jt]s)|package\.json)$/,
  snippet: '"plugins": ["locstamp/babel"]',
  add: addToBabel,
};

export const vitePress: Host = {
  name: 'VitePress',
  kind: 'site',
  config: /(?:^|\/)\.vitepress\/config(?:\/index)?\.m?[jt]s$/,
  starter: { file: () => false, text: EMPTY_MODULE },
  inherits: VITE_CONFIG,
  ...plugin({ ...inList('vite', ['vite', 'plugins']), wrappers: /^with[A-Z]/ }),
};

function storybook(entry: string, holds: RegExp, inherits?: RegExp): Host {
  const hook = `${entry}Final`;
  return {
    name: 'Storybook',
    kind: 'site',
    config: /\/main\.[cm]?[jt]sx?$/,
    holds,
    inherits,
    ...plugin({
      entry,
      isNamed: true,
      usage: `${hook}: (config) => ({ ...config, plugins: [...(config.plugins ?? []), locstamp()] })`,
      change: (module, object) => addToHook(module, object, hook),
    }),
  };
}

/** By builder. Storybook for Angular, HTML or web components compiles nothing that these plugins stamp. */
export const STORYBOOKS = [
  storybook(
    'vite',
    /storybook[\w/-]*(?:(?<!html|components|angular)-vite|sveltekit)["'`/]/,
    VITE_CONFIG,
  ),
  storybook('rsbuild', /storybook-\w+-rsbuild["'`/]/, RSBUILD_CONFIG),
  storybook(
    'webpack',
    /@storybook\/(?:nextjs|(?:react|preact|vue3|svelte|builder)-webpack5)["'`/]/,
  ),
];

/** Those whose config is in the app's own folder, the likeliest first. */
export const HOSTS: Host[] = [
  next,
  nuxt,
  {
    name: 'Astro',
    kind: 'framework',
    config: script('astro\\.config'),
    ...plugin(inList('astro', ['integrations'])),
  },
  docusaurus,
  angular,
  vueCli,
  craco,
  vite,
  rsbuild,
  bundler('Rspack', script('rspack\\.config'), 'rspack'),
  bundler('webpack', script('webpack\\.(?:config|dev|common)(?:\\.dev)?'), 'webpack'),
  {
    ...bundler('esbuild', script('(?:esbuild|build|bundle|dev|serve)[\\w.-]*'), 'esbuild'),
    holds: /["']esbuild["']/,
  },
  babel,
  {
    name: 'Svelte',
    kind: 'compiler',
    config: script('svelte\\.config'),
    ...plugin(inList('svelte', ['preprocess'])),
  },
];

export interface HostConfig {
  host: Host;
  /** Relative to the root. */
  file: string;
  /** `undefined` when the file is yet to be made. */
  text: string | undefined;
}
