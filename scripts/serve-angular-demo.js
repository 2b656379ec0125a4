import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';

const USUAL_PORT = 4200;

/**
 * Runs `ng serve` in demo/angular until it ends.
 * @param {string} root The checkout.
 * @param {string} host
 * @param {number | undefined} port
 */
export async function serveAngularDemo(root, host, port) {
  const workspace = join(root, 'demo/angular');
  // Left to itself, the CLI would stop and ask about a port that is taken.
  const chosen = await (port === undefined
    ? checkPort(host, USUAL_PORT).catch(() => checkPort(host, 0))
    : checkPort(host, port));
  installIfMissing(workspace);
  copyLocstamp(root, join(workspace, 'node_modules/locstamp'));

  console.log('\n  locstamp demo: Angular\n');
  const cli = join(workspace, 'node_modules/@angular/cli/bin/ng.js');
  const ng = spawn(process.execPath, [cli, 'serve', '--host', host, '--port', String(chosen)], {
    cwd: workspace,
    env: { ...process.env, NG_CLI_ANALYTICS: 'false' },
    stdio: 'inherit',
  });
  process.on('SIGINT', () => ng.kill('SIGINT')).on('SIGTERM', () => ng.kill());
  [process.exitCode] = await once(ng, 'exit');
}

/**
 * Installs the packages that `workspace` pins, unless they are there.
 * @param {string} workspace
 */
export function installIfMissing(workspace) {
  const { devDependencies } = readJson(join(workspace, 'package.json'));
  // npm writes this record last, so an interrupted install is done again.
  const record = join(workspace, 'node_modules/.package-lock.json');
  const installed = existsSync(record) ? readJson(record).packages : {};
  const isThere = ([name, version]) => installed[`node_modules/${name}`]?.version === version;
  if (Object.entries(devDependencies).every(isThere)) return;
  console.log('Installing Angular for the demo…');
  execSync('npm install --include=dev --loglevel=error --no-audit --no-fund', {
    cwd: workspace,
    stdio: 'inherit',
  });
}

/**
 * A link would make the checkout contain itself, and file watchers would follow it round.
 * @param {string} root
 * @param {string} target
 */
function copyLocstamp(root, target) {
  rmSync(target, { recursive: true, force: true });
  for (const name of ['package.json', 'dist']) {
    cpSync(join(root, name), join(target, name), { recursive: true });
  }
}

/**
 * @param {string} host
 * @param {number} port 0 for any.
 * @returns {Promise<number>} The port, if it is free.
 */
async function checkPort(host, port) {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening');
  const free = /** @type {import('node:net').AddressInfo} */ (probe.address()).port;
  await once(probe.close(), 'close');
  return free;
}

/** @param {string} file */
function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}
