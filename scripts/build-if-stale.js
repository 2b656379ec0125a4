import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const NOT_BUILT = /^(\..*|node_modules|dist|demo|docs|bench|coverage|test-fixtures)$/;
const SOURCE = /(?<!\.test)\.(ts|json|css)$/;

/**
 * Builds the package in `root`, unless every file that it exports is newer than every source.
 * @param {string} root
 */
export function buildIfStale(root) {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const outputs = targetsOf(exports).filter((target) => target.startsWith('./dist/'));
  const built = Math.min(...outputs.map((target) => modified(join(root, target))));
  if (sourcesIn(root).every((file) => modified(file) < built)) return;
  console.log('Building locstamp…');
  execSync('npm run build', { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] });
}

/**
 * @param {string | object} exports
 * @returns {string[]}
 */
function targetsOf(exports) {
  return typeof exports === 'string' ? [exports] : Object.values(exports).flatMap(targetsOf);
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_BUILT.test(entry.name) ? [] : sourcesIn(path);
    return SOURCE.test(entry.name) ? [path] : [];
  });
}

/**
 * A missing file counts as the oldest, so an interrupted build is done again.
 * @param {string} file
 */
function modified(file) {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}
