// One host compiler with and without our hook, in a fresh process. Prints its figures as JSON.

import { loadCorpus } from '../corpus.ts';
import { HOSTS } from '../hosts.ts';
import { cpuTime } from '../measure.ts';
import { OUR_STAMP } from '../tools.ts';

const WARM_UP_MILLISECONDS = 4000;
const LEAST_MILLISECONDS = 20_000;
const LEAST_PASSES = 4;

const [name, project] = process.argv.slice(2) as [keyof typeof HOSTS, string];
const files = await loadCorpus(HOSTS[name].language);
const jobs = await HOSTS[name].jobs(files, project);

let tags = 0;
for (const start = performance.now(); performance.now() - start < WARM_UP_MILLISECONDS;) {
  jobs.forEach((job) => job(false));
  tags = jobs.reduce((sum, job) => sum + (job(true).match(OUR_STAMP)?.length ?? 0), 0);
}

// The difference is smaller than the drift between passes, so each job runs both ways in a row,
// and the ways take turns at going first.
const least = jobs.map(() => ({ plain: Infinity, stamped: Infinity }));
for (
  let pass = 0, start = performance.now();
  pass < LEAST_PASSES || performance.now() - start < LEAST_MILLISECONDS;
  pass++
) {
  for (const [index, job] of jobs.entries()) {
    const times = least[index] as (typeof least)[number];
    for (const side of (pass + index) % 2
      ? (['stamped', 'plain'] as const)
      : (['plain', 'stamped'] as const)) {
      // One garbage collection outweighs the difference, and a job's quickest run has had none.
      times[side] = Math.min(times[side], await cpuTime(() => job(side === 'stamped')));
    }
  }
}
const total = (side: 'plain' | 'stamped') => least.reduce((sum, times) => sum + times[side], 0);
console.log(
  JSON.stringify({ plain: total('plain'), added: total('stamped') - total('plain'), tags }),
);
