// One host compiler. Each message says whether to compile its corpus with our hook or without.

import type { Pass } from '../duet.ts';
import { HOSTS } from '../hosts.ts';
import { cpuTime } from '../measure.ts';
import { OUR_STAMP } from '../tools.ts';

const [name, library] = process.argv.slice(2) as [keyof typeof HOSTS, string];
const compile = await HOSTS[name](library);

process.on('message', async (stamped: boolean) => {
  let outputs: string[] = [];
  const time = await cpuTime(async () => (outputs = await compile(stamped)));
  process.send?.({ time, tags: outputs.join().match(OUR_STAMP)?.length ?? 0 } satisfies Pass);
});
process.send?.('ready');
