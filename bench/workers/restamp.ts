// One hook on 10,000 versions of one file. Prints how much the process grew, as JSON.

import { setImmediate } from 'node:timers/promises';
import { STAMPERS } from '../scale.ts';

const stamp = await STAMPERS[process.argv[2] as keyof typeof STAMPERS]();

async function memoryAfter(from: number, to: number): Promise<NodeJS.MemoryUsage> {
  for (let version = from; version < to; version++) {
    stamp(`<div><p>version ${version}</p>${'text '.repeat(400)}</div>`);
    // As in a server, where native code frees things between tasks.
    await setImmediate();
  }
  gc?.();
  return process.memoryUsage();
}

const warm = await memoryAfter(0, 10_000);
const later = await memoryAfter(10_000, 20_000);
const growth = (key: keyof NodeJS.MemoryUsage) => (later[key] - warm[key]) / 1024;
console.log(
  JSON.stringify({ heap: growth('heapUsed') + growth('external'), resident: growth('rss') }),
);
