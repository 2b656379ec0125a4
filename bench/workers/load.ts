// What importing one entry costs a fresh process. Prints its figures as JSON.

import { createRequire } from 'node:module';

const start = performance.now();
await import(`locstamp/${process.argv[2]}`);
const milliseconds = performance.now() - start;
const packages = Object.keys(createRequire(import.meta.url).cache).filter(
  (path) => !path.endsWith('.json'),
);
console.log(JSON.stringify({ milliseconds, otherModules: packages.length }));
