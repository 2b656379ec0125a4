// One tool on one corpus, in a fresh process. Prints its figures as JSON.

import { loadCorpus, type Language } from '../corpus.ts';
import { cpuTime, median, peakMegabytes } from '../measure.ts';
import { TOOLS, type Tool, type Transform } from '../tools.ts';

const WARM_UP_PASSES = 3;
const WARM_PASSES = 3;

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

let outputs: string[] = [];
const pass = () =>
  cpuTime(async () => {
    outputs = [];
    for (const file of files) outputs.push(await transform(file));
  });

const first = await pass();
const later: number[] = [];
for (let index = 0; index < WARM_UP_PASSES + WARM_PASSES; index++) later.push(await pass());
const tags = tool.stamp ? (outputs.join().match(tool.stamp)?.length ?? 0) : 0;
console.log(
  JSON.stringify({
    load,
    first,
    warm: median(later.slice(WARM_UP_PASSES)),
    memory: peakMegabytes(),
    tags,
  }),
);
