import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Config } from 'jest';

// Servers under test register themselves here, not in the developer's home folder.
process.env.LOCSTAMP_HOME ??= join(tmpdir(), 'locstamp-tests', 'home');

const common = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }],
  },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/test-fixtures/apps/'],
} satisfies Config;

const config: Config = {
  // A deadline only ends a hang. It must hold on a machine several times slower than an idle one.
  testTimeout: 300_000,
  // Each worker of the suites runs a dev server and a browser. Jest would pick one on two cores.
  maxWorkers: 2,
  // A worker that has loaded every compiler needs more than half a second to end, with nothing leaked.
  workerGracefulExitTimeout: 10_000,
  projects: [
    // Tests beside the source, on the compilers that the checkout installs.
    {
      ...common,
      displayName: 'unit',
      testMatch: ['<rootDir>/**/*.test.ts'],
      testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test-fixtures/suites/'],
    },
    // Tests of the packed tarball in real projects.
    {
      ...common,
      displayName: 'suites',
      testMatch: ['<rootDir>/test-fixtures/suites/**/*.test.ts'],
    },
  ],
};

export default config;
