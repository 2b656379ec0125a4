// One host compiler with and without our hook, in a fresh process. Prints its figures as JSON.

import { loadCorpus } from '../corpus.ts';
import { HOSTS } from '../hosts.ts';
import { cpuTime, median } from '../measure.ts';
import { OUR_STAMP } from '../tools.ts';

const WARM_UP_MILLISECONDS = 4000;
const LEAST_MILLISECONDS = 20_000;
const LEAST_PASSES = 2;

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
const times = jobs.map(() => ({ plain: [] as number[], added: [] as number[] }));
for (
  let pass = 0, start = performance.now();
  pass < LEAST_PASSES || performance.now() - start < LEAST_MILLISECONDS;
  pass++
) {
  for (const [index, job] of jobs.entries()) {
    const order = (pass + index) % 2 ? [true, false] : [false, true];
    const taken = new Map<boolean, number>();
    for (const stamped of order) taken.set(stamped, await cpuTime(() => job(stamped)));
    const [plain = NaN, stamped = NaN] = [taken.get(false), taken.get(true)];
    times[index]?.plain.push(plain);
    times[index]?.added.push(stamped - plain);
  }
}
// Medians leave out the garbage collections that happen to fall in one side.
const total = (key: 'plain' | 'added') => times.reduce((sum, each) => sum + median(each[key]), 0);
console.log(JSON.stringify({ plain: total('plain'), added: total('added'), tags }));
