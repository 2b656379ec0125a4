import { spawnSync } from 'node:child_process';

// The checkout's own, also when a script began on another because nothing was installed yet.
const NODE = 'node_modules/node/bin/node';
const JEST = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  'node_modules/jest/bin/jest.js',
];

/**
 * @param {string[]} words
 * @param {Record<string, string>} [env]
 * @returns {number} Jest's exit code
 */
export function runJest(words, env) {
  const { status, error } = spawnSync(NODE, [...JEST, ...words], {
    env: { ...process.env, ...env },
    stdio: 'inherit',
  });
  if (error) throw new Error(`Couldn't start ${NODE}. Run \`npm ci\`.`, { cause: error });
  return status ?? 1;
}
