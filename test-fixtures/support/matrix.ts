// Other versions of the hosts, on which `npm run test:matrix` repeats the suites.

import type { Change } from './app.ts';

export interface MatrixRow {
  name: string;
  /** Test files, as Jest's path patterns, and a pattern for the full names of their tests. */
  files: string[];
  tests: string;
  /** Replaces an app's pins or adds to them. `undefined` takes a package out. */
  packages: Record<string, string | undefined>;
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
  files: ['suites/conformance', 'suites/angular-builder'],
  tests: '^(angular-|locstamp:dev-server )',
};
const withZone = { file: 'angular.json', from: '"polyfills": []', to: '"polyfills": ["zone.js"]' };
const withDevkit = { file: 'angular.json', from: '@angular/build:', to: `${DEVKIT}:` };
const devkit = (version: string) => ({ '@angular/build': undefined, [DEVKIT]: version });

export const MATRIX: MatrixRow[] = [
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
];

/** The row that this run of Jest is for, if any. */
export function currentMatrixRow(): MatrixRow | undefined {
  return MATRIX.find(({ name }) => name === process.env.LOCSTAMP_MATRIX_ROW);
}
