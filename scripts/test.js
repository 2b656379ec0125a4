// Usage: node scripts/test.js <Jest's projects, with commas> [Jest's arguments]
import { buildArgv } from 'jest';
import { runJest } from './run-jest.js';

const [projects, ...words] = process.argv.slice(2);
const { _: paths, testPathPatterns, selectProjects } = await buildArgv(words);
// A file that is asked for runs, whichever project it is in.
const hasChosen = paths.length > 0 || testPathPatterns || selectProjects;
// Last, because this flag takes every word after it.
const choice = hasChosen ? [] : ['--selectProjects', ...projects.split(',')];
process.exitCode = runJest([...words, ...choice]);
