// One hook on 10,000 versions of one file. Prints how much the process grew, as JSON.

import { STAMPERS } from '../scale.ts';

const stamp = await STAMPERS[process.argv[2] as keyof typeof STAMPERS]();

function heapAfter(from: number, to: number): number {
  for (let version = from; version < to; version++) stamp(`<div><p>version ${version}</p></div>`);
  gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1024;
}

const warm = heapAfter(0, 5000);
console.log(JSON.stringify({ growth: heapAfter(5000, 15_000) - warm }));
