// Runs the rows of the matrix that the arguments name, or all of them.
import { MATRIX } from '../test-fixtures/support/matrix.ts';
import { runJest } from './run-jest.js';

/** @param {import('../test-fixtures/support/matrix.ts').MatrixRow} row */
function passes({ name, files, tests }) {
  console.log(`\n${name}`);
  return runJest([...files, '--testNamePattern', tests], { LOCSTAMP_MATRIX_ROW: name }) === 0;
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
