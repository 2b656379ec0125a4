// One host compiler with and without our hook, in a fresh process. Prints its figures as JSON.

import { loadCorpus } from '../corpus.ts';
import { HOSTS } from '../hosts.ts';
import { cpuTime } from '../measure.ts';
import { OUR_STAMP } from '../tools.ts';

const WARM_UP_MILLISECONDS = 4000;
const LEAST_MILLISECONDS = 4000;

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
const times = { plain: 0, stamped: 0 };
let passes = 0;
for (; times.plain < LEAST_MILLISECONDS || passes % 2; passes++) {
  for (const [index, job] of jobs.entries()) {
    for (const stamped of (passes + index) % 2 ? [true, false] : [false, true]) {
      times[stamped ? 'stamped' : 'plain'] += await cpuTime(() => job(stamped));
    }
  }
}
const added = (times.stamped - times.plain) / passes;
console.log(JSON.stringify({ plain: times.plain / passes, added, tags }));
