// One hook on one generated file, in a fresh process. Prints its figures as JSON.

import { cpuTime, median, peakMegabytes } from '../measure.ts';
import { SHAPES, STAMPERS } from '../scale.ts';

const [name, shape, factor] = process.argv.slice(2) as [
  keyof typeof STAMPERS,
  keyof typeof SHAPES,
  string,
];
const stamp = await STAMPERS[name]();
for (let pass = 0; pass < 30; pass++) stamp(SHAPES[shape](1));

const before = peakMegabytes();
const markup = SHAPES[shape](Number(factor));
const times = [await cpuTime(() => stamp(markup))];
const memory = peakMegabytes() - before;
for (let pass = 0; pass < 2; pass++) times.push(await cpuTime(() => stamp(markup)));
console.log(JSON.stringify({ time: median(times), memory }));
