// One tool on one corpus, in a fresh process. Prints its figures as JSON.

import { loadCorpus, type Language } from '../corpus.ts';
import { cpuTime, median, peakMegabytes } from '../measure.ts';
import { TOOLS, type Tool, type Transform } from '../tools.ts';

/** Each phase goes on until it has both, so a quick tool gets as warm as a slow one. */
const LEAST_PASSES = 3;
const LEAST_MILLISECONDS = 1000;

const [language, name, peers] = process.argv.slice(2) as [
  Language & keyof typeof TOOLS,
  string,
  string,
];
const tool = (TOOLS[language] as Record<string, Tool>)[name] as Tool;
const files = await loadCorpus(language);

let transform: Transform;
const load = await cpuTime(async () => {
  transform = await tool.load(peers, files);
  // Some tools load their parser on first use, so loading ends with the smallest file with a tag.
  const [smallest] = files
    .filter(({ source }) => source.includes('<div'))
    .sort((a, b) => a.source.length - b.source.length);
  if (smallest) await transform(smallest);
});

let tags = 0;

async function pass(): Promise<number> {
  transform.undo?.();
  const outputs: string[] = [];
  const time = await cpuTime(async () => {
    for (const file of files) outputs.push(await transform(file));
  });
  tags = (tool.stamp && (transform.undo?.() ?? outputs.join()).match(tool.stamp)?.length) ?? 0;
  return time;
}

async function phase(): Promise<number[]> {
  const times = [];
  for (
    const start = performance.now();
    times.length < LEAST_PASSES || performance.now() - start < LEAST_MILLISECONDS;
  )
    times.push(await pass());
  return times;
}

const first = await pass();
await phase();
console.log(
  JSON.stringify({ load, first, warm: median(await phase()), memory: peakMegabytes(), tags }),
);
