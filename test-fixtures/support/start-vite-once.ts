// Usage: node start-vite-once.ts <options as JSON> <file…>, in a project's folder.
// Prints, as JSON, what a dev server that has just started gets from locstamp for each file.

import { createServer } from 'vite';
import { locstamp } from '../../integrations/vite/index.ts';

const [options = '{}', ...files] = process.argv.slice(2);
const stamped: string[] = [];
const server = await createServer({
  configFile: false,
  cacheDir: 'cache',
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
  plugins: [
    locstamp({ inspector: false, ...JSON.parse(options) }),
    // The files' imports lead nowhere, so Vite goes on with an empty text.
    { name: 'reader', enforce: 'pre', transform: (code) => (stamped.push(code), { code: '' }) },
  ],
});
for (const file of files) await server.transformRequest(`/${file}`);
await server.close();
console.log(JSON.stringify(stamped));
