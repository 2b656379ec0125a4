import { join } from 'node:path';
import type { Config } from 'jest';
import { testFolder } from './test-fixtures/support/paths.ts';

const SUITES = '<rootDir>/test-fixtures/suites/';
const QUICK_APPS = `${SUITES}conformance/quick-`;
const SUPPORT = '<rootDir>/test-fixtures/support/jest/';

const cacheDirectory = join(testFolder(), 'jest');

const common = {
  cacheDirectory,
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }],
  },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/test-fixtures/apps/'],
} satisfies Config;

const quick = { ...common, setupFiles: [`${SUPPORT}quick.ts`] } satisfies Config;

const config: Config = {
  cacheDirectory,
  globalSetup: `${SUPPORT}setup.ts`,
  globalTeardown: `${SUPPORT}teardown.ts`,
  testSequencer: `${SUPPORT}sequencer.js`,
  // A deadline only ends a hang. It must hold on a machine several times slower than an idle one.
  testTimeout: 300_000,
  // Each worker of the suites runs a dev server and a browser. Jest would pick one on two cores.
  maxWorkers: 2,
  // A worker that has loaded every compiler needs more than half a second to end, with nothing leaked.
  workerGracefulExitTimeout: 10_000,
  // `npm test` runs the first two, and `npm run test:hosts` the third.
  projects: [
    // Tests beside the source, on the compilers that the checkout installs.
    {
      ...quick,
      displayName: 'unit',
      testMatch: ['<rootDir>/**/*.test.ts'],
      testPathIgnorePatterns: ['/node_modules/', SUITES],
    },
    // The packed tarball in one real app a framework.
    { ...quick, displayName: 'apps', testMatch: [`${QUICK_APPS}*.test.ts`] },
    // The packed tarball in every other real project, and the corpora.
    {
      ...common,
      displayName: 'hosts',
      testMatch: [`${SUITES}**/*.test.ts`],
      testPathIgnorePatterns: ['/node_modules/', QUICK_APPS],
    },
  ],
};

export default config;
