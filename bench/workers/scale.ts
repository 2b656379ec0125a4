// One hook on one generated file, in a fresh process. Prints its figures as JSON.

import { mkdtempSync } from 'node:fs';
import { cpuTime, median, peakMegabytes } from '../measure.ts';
import { saveOriginal, SHAPES, STAMPERS } from '../scale.ts';

const [name, shape, factor] = process.argv.slice(2) as [
  keyof typeof STAMPERS,
  keyof typeof SHAPES,
  string,
];
process.chdir(mkdtempSync('scale-'));
const stamp = await STAMPERS[name]();

function prepare(times: number): string {
  const markup = SHAPES[shape](times);
  if (shape === 'changed by a plugin') saveOriginal(markup);
  return markup;
}

const small = prepare(1);
for (let pass = 0; pass < 30; pass++) stamp(small);

const before = peakMegabytes();
const markup = prepare(Number(factor));
const times = [await cpuTime(() => stamp(markup))];
const memory = peakMegabytes() - before;
for (let pass = 0; pass < 2; pass++) times.push(await cpuTime(() => stamp(markup)));
console.log(JSON.stringify({ time: median(times), memory }));
