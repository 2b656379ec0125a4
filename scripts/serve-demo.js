import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildIfStale } from './build-if-stale.js';
import { serveAngularDemo } from './serve-angular-demo.js';

const HOST = '127.0.0.1';
const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * The demos by name. Each serves on `HOST`, and picks a free port if it is given none.
 * @type {Record<string, (port: number | undefined) => Promise<void>>}
 */
const demos = { vite: serveViteDemo, angular: (port) => serveAngularDemo(root, HOST, port) };

/** @param {number | undefined} port */
async function serveViteDemo(port) {
  const { createServer } = await import('vite');
  const server = await createServer({
    root: join(root, 'demo'),
    clearScreen: false,
    server: { host: HOST, port, strictPort: port !== undefined },
  });
  await server.listen();
  console.log('\n  locstamp demo: React, Vue and Svelte on one page\n');
  server.printUrls();
  server.bindCLIShortcuts({ print: true });
}

function readArguments() {
  const { values, positionals } = parseArgs({
    options: { port: { type: 'string' } },
    allowPositionals: true,
  });
  const name = positionals.join(' ') || 'vite';
  if (!Object.hasOwn(demos, name)) {
    throw new Error(`There is no demo "${name}". Choose from: ${Object.keys(demos).join(', ')}.`);
  }
  return { name, port: values.port === undefined ? undefined : parsePort(values.port) };
}

/** @param {string} text */
function parsePort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error(`--port takes a number up to 65535, not "${text}".`);
}

try {
  const { name, port } = readArguments();
  buildIfStale(root);
  // A shell that sets NODE_ENV=production would get a demo without stamps.
  process.env.NODE_ENV = 'development';
  await demos[name](port);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  console.error('Usage: npm start -- [demo] [--port <number>]');
  // A server that failed to listen still has its file watcher open.
  process.exit(1);
}
