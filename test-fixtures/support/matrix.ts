// Other versions of the hosts, on which `npm run test:matrix` repeats the suites.

import type { Change } from './app.ts';

export interface MatrixRow {
  name: string;
  /** Test files, as Jest's path patterns, and a pattern for the full names of their tests. */
  files: string[];
  tests: string;
  /** Replaces an app's pins or adds to them. `undefined` takes a package out. */
  packages: Record<string, string | undefined>;
  /** Replaces the versions of locstamp's own dependencies. */
  dependencies?: Record<string, string>;
  /** Made in every app that the tests install. */
  changes?: Change[];
}

export const DEVKIT = '@angular-devkit/build-angular';

const FRAMEWORK =
  'common compiler compiler-cli core localize platform-browser platform-server router';

function angular(framework: string, tools: string, typescript: string) {
  const pin = (names: string, version: string) =>
    Object.fromEntries(names.split(' ').map((name) => [`@angular/${name}`, version]));
  return { ...pin(FRAMEWORK, framework), ...pin('build cli ssr', tools), typescript };
}

const angularSuites = {
  files: ['suites/conformance', 'suites/angular-builder', 'suites/arrival-hosts'],
  tests: '^(angular-|locstamp:dev-server )',
};
const withZone = { file: 'angular.json', from: '"polyfills": []', to: '"polyfills": ["zone.js"]' };
const withDevkit = { file: 'angular.json', from: '@angular/build:', to: `${DEVKIT}:` };
const devkit = (version: string) => ({ '@angular/build': undefined, [DEVKIT]: version });

/** For apps of the conformance table that pin their own versions. */
function appsRow(name: string, ...apps: string[]): MatrixRow {
  return { name, files: ['suites/conformance'], tests: `^(${apps.join('|')}) `, packages: {} };
}

function astroRow(
  name: string,
  astro: string,
  mdx: string,
  more: Partial<MatrixRow> = {},
): MatrixRow {
  const packages = { astro, '@astrojs/mdx': mdx, ...more.packages };
  return { name, files: ['suites/astro'], tests: '', ...more, packages };
}

const withUnified = {
  file: 'astro.config.js',
  from: 'markdown: {}',
  to: "markdown: { processor: (await import('@astrojs/markdown-remark')).unified() }",
};

/** These versions count a span from the start of the first file that the process parsed. */
function olderSwc(version: string): MatrixRow {
  return {
    name: `swc-${version.replace(/\.\d+$/, '')}`,
    files: ['suites/conformance', 'suites/esbuild'],
    tests: '^esbuild (in development|plugin:) ',
    packages: {},
    dependencies: { '@swc/core': version },
  };
}

const nextSuites = {
  files: ['suites/conformance', 'suites/next', 'suites/arrival-hosts'],
  tests: '^next-',
};

/** For hosts that get a short visit and not the whole conformance suite. */
function hostRow(name: string, host = name, packages: MatrixRow['packages'] = {}): MatrixRow {
  return { name, files: ['suites/hosts'], tests: `^${host} as a host `, packages };
}

function nextRow(next: string, react: string): MatrixRow {
  return hostRow(`next-${next.replace(/\.\d+$/, '')}`, 'next', { next, react, 'react-dom': react });
}

export const MATRIX: MatrixRow[] = [
  // No other versions: only more servers than `npm run test:hosts` has time for.
  { name: 'init', files: ['suites/conformance'], tests: 'init has made', packages: {} },
  { name: 'installs', files: ['suites/install.test'], tests: '^installing ', packages: {} },
  { name: 'old-hosts', files: ['suites/old-hosts'], tests: '^old hosts: ', packages: {} },
  { name: 'markdown', files: ['suites/markdown-hosts'], tests: '^Markdown in ', packages: {} },
  { name: 'storybook', files: ['suites/stories'], tests: '^stories ', packages: {} },
  {
    ...appsRow('webpack-react-18-babel-7', 'webpack'),
    packages: {
      '@babel/core': '7.29.21',
      '@babel/preset-react': '7.29.17',
      '@babel/preset-typescript': '7.29.17',
      '@vue/babel-plugin-jsx': '1.5.0',
      react: '18.3.1',
      'react-dom': '18.3.1',
    },
    changes: [
      { file: 'web/common.mjs', from: 'ignoreExtensions', to: 'isTSX: true, allExtensions' },
    ],
  },
  {
    name: 'rspack-1',
    files: ['suites/conformance', 'suites/webpack', 'suites/arrival-hosts'],
    tests: '^rspack ',
    packages: {
      '@rspack/cli': '1.7.12',
      '@rspack/core': '1.7.12',
      '@rspack/dev-server': undefined,
    },
  },
  {
    name: 'rsbuild-1',
    files: ['suites/conformance', 'suites/hosts'],
    tests: '^rsbuild ',
    packages: {
      '@rsbuild/core': '1.7.6',
      '@rsbuild/plugin-react': '1.4.6',
      '@rsbuild/plugin-vue': '1.2.9',
    },
    // Rspack 1 logs each hot update of an extracted style sheet.
    changes: [{ file: 'rsbuild.config.js', from: 'minify', to: 'injectStyles: true, minify' }],
  },
  hostRow('vue-cli'),
  hostRow('craco'),
  hostRow('docusaurus'),
  hostRow('vitepress'),
  hostRow('storybook-small'),
  olderSwc('1.7.42'),
  olderSwc('1.11.31'),
  {
    ...appsRow('vite-6', 'vite-react', 'vite-vue'),
    packages: {
      '@vitejs/plugin-react': '4.7.0',
      '@vitejs/plugin-vue': '5.2.4',
      '@vitejs/plugin-vue-jsx': '4.2.0',
      'oxc-transform-react': undefined,
      react: '18.3.1',
      'react-dom': '18.3.1',
      vite: '6.4.6',
    },
  },
  // Svelte 4's last Vite plugin is for Vite 5.
  appsRow('svelte-4', 'vite-svelte-4'),
  appsRow('sveltekit-2', 'sveltekit-2'),
  // Hydration gives its elements the lines of others, and it tells of no component's context.
  {
    name: 'svelte-5.43',
    files: ['suites/conformance'],
    tests: '^sveltekit-2 .*inspect ',
    packages: { svelte: '5.43.14' },
  },
  appsRow('solid-1', 'vite-solid-1'),
  appsRow('svelte-hook', 'svelte-hook-first', 'sveltekit-hook'),
  // Each major is set up as its own `ng new` does it.
  {
    ...angularSuites,
    name: 'angular-19',
    packages: {
      ...angular('19.2.25', '19.2.27', '5.8.3'),
      ...devkit('19.2.27'),
      'zone.js': '0.15.1',
    },
    changes: [withZone, withDevkit],
  },
  {
    ...angularSuites,
    name: 'angular-20',
    packages: { ...angular('20.3.36', '20.3.43', '5.9.3'), 'zone.js': '0.15.1' },
    changes: [withZone],
  },
  { ...angularSuites, name: 'angular-21', packages: angular('21.2.27', '21.2.32', '5.9.3') },
  // A workspace that was updated from 19 keeps its builders.
  {
    ...angularSuites,
    name: 'angular-22-devkit',
    tests: '^(angular-ngmodule|locstamp:dev-server) ',
    packages: devkit('22.2.7'),
    changes: [withDevkit],
  },
  astroRow('astro-5', '5.18.2', '4.3.9'),
  astroRow('astro-6', '6.4.8', '6.0.3'),
  astroRow('astro-7.0', '7.0.0', '7.0.0'),
  astroRow('astro-unified', '7.5.1', '8.1.6', {
    packages: { '@astrojs/markdown-remark': '7.3.10' },
    changes: [withUnified],
  }),
  { ...nextSuites, name: 'next-15', packages: { next: '15.5.31' } },
  // Each of these takes the overlay in another way, or says that it can't.
  nextRow('13.5.11', '18.3.1'),
  nextRow('14.0.4', '18.3.1'),
  nextRow('14.2.35', '18.3.1'),
  nextRow('15.0.8', '19.3.1'),
  nextRow('15.2.9', '19.3.1'),
  nextRow('15.5.31', '19.3.1'),
  nextRow('16.0.10', '19.3.1'),
  // The slow tests on webpack, which `npm run test:hosts` leaves out.
  { ...nextSuites, name: 'next-16-webpack', tests: '^next-webpack ', packages: {} },
];

/** The row that this run of Jest is for, if any. */
export function currentMatrixRow(): MatrixRow | undefined {
  return MATRIX.find(({ name }) => name === process.env.LOCSTAMP_MATRIX_ROW);
}
