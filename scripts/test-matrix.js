// Runs the rows of the matrix that the arguments name, or all of them.
import { spawnSync } from 'node:child_process';
import { MATRIX } from '../test-fixtures/support/matrix.ts';

const JEST = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  'node_modules/jest/bin/jest.js',
];

/** @param {import('../test-fixtures/support/matrix.ts').MatrixRow} row */
function passes({ name, files, tests }) {
  console.log(`\n${name}`);
  const env = { ...process.env, LOCSTAMP_MATRIX_ROW: name };
  const words = [...JEST, ...files, '--testNamePattern', tests];
  return spawnSync(process.execPath, words, { env, stdio: 'inherit' }).status === 0;
}

const names = MATRIX.map(({ name }) => name);
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(`The matrix has no row "${unknown}". Choose from: ${names.join(', ')}.`);
  process.exit(1);
}

const rows = MATRIX.filter(({ name }) => wanted.length === 0 || wanted.includes(name));
const results = rows.map((row) => ({ name: row.name, passed: passes(row) }));
console.log();
for (const { name, passed } of results) console.log(`${passed ? 'passed' : 'FAILED'}  ${name}`);
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
