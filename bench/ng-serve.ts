// Usage: npm run bench:angular -- [--rounds <number>]
// Times `ng serve` with Angular's builder and with ours, on the same generated app.

import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { replaceIn, writeFiles } from '../test-fixtures/support/files.ts';
import { installProject, readPackageJson } from '../test-fixtures/support/install.ts';
import { checkout } from '../test-fixtures/support/paths.ts';
import { startServer, type Server } from '../test-fixtures/support/server.ts';
import { addLocstamp } from '../test-fixtures/support/tarball.ts';
import { appFiles, COMPONENTS, STAMPS_PER_COMPONENT } from './ng-serve-app.ts';

const SERVE = ['ng', 'serve', '--host', '{host}', '--port', '{port}'];
const EDITS_PER_ROUND = 3;
const MEASURES = ['start', 'template edit', 'TypeScript edit'] as const;

interface Contender {
  builder: string;
  /** A workspace each, so that neither spoils the other's disk cache. */
  dir: string;
  stamps: number;
  times: Record<(typeof MEASURES)[number], number[]>;
}

const manifest = readPackageJson(join(checkout, 'test-fixtures/apps/angular'));

async function prepare(builder: string, stamps: number): Promise<Contender> {
  const dir = await installProject('bench-ng-serve', manifest);
  await addLocstamp(dir);
  const times = { start: [], 'template edit': [], 'TypeScript edit': [] };
  const contender = { builder, dir, stamps, times };
  // An untimed start fills the disk cache, as on any day but a project's first.
  await withServer(contender, (server) => checkStamps(server, stamps));
  return contender;
}

async function withServer(
  { builder, dir }: Contender,
  use: (server: Server, startTime: number) => Promise<void>,
): Promise<void> {
  writeFiles(dir, appFiles(builder));
  const began = performance.now();
  const server = await startServer(SERVE, dir);
  await use(server, performance.now() - began).finally(server.stop);
}

function runRound(contender: Contender): Promise<void> {
  const { dir, stamps, times } = contender;
  return withServer(contender, async (server, startTime) => {
    times.start.push(startTime);
    await checkStamps(server, stamps);
    for (let edit = 1; edit <= EDITS_PER_ROUND; edit++) {
      const editTemplate = () => replaceIn(join(dir, 'src/panel-0.html'), '</h2>', '!</h2><hr />');
      const editClass = () => replaceIn(join(dir, 'src/panel-1.ts'), "'one'", "'more', 'one'");
      times['template edit'].push(await timeRebuild(server, editTemplate));
      times['TypeScript edit'].push(await timeRebuild(server, editClass));
    }
    // Each template edit added a tag.
    await checkStamps(server, stamps && stamps + EDITS_PER_ROUND);
  });
}

/** From the save until the server says that it has told the browser. */
async function timeRebuild(server: Server, edit: () => void): Promise<number> {
  // Lets the watcher settle after the last build.
  await sleep(500);
  const seen = server.output().length;
  const began = performance.now();
  edit();
  while (!server.output().includes('sent to client', seen)) {
    if (performance.now() - began > 90_000) throw new Error(`No rebuild:\n${server.output()}`);
    await sleep(2);
  }
  return performance.now() - began;
}

/** A builder that stamped nothing would look fast. */
async function checkStamps(server: Server, due: number): Promise<void> {
  const bundle = await (await fetch(`${server.origin}/main.js`)).text();
  if (!bundle.includes('app-panel-0')) throw new Error(`No app was built:\n${server.output()}`);
  const found = new Set(bundle.match(/"data-loc", "[^"]+"/g)).size;
  if (found !== due) throw new Error(`The bundle has ${found} stamps, and ${due} are due.`);
}

function median(values: number[]): number {
  const middle = (values.length - 1) / 2;
  const central = values.toSorted((a, b) => a - b).slice(Math.floor(middle), Math.ceil(middle) + 1);
  return central.reduce((sum, value) => sum + value) / central.length;
}

function report(stock: Contender, ours: Contender): void {
  const describe = (times: number[]) =>
    `${median(times).toFixed(0)} (${Math.min(...times).toFixed(0)} to ${Math.max(...times).toFixed(0)})`;
  const rows = MEASURES.map((measure) => [
    measure,
    {
      'stock, ms': describe(stock.times[measure]),
      'locstamp, ms': describe(ours.times[measure]),
      ratio: (median(ours.times[measure]) / median(stock.times[measure])).toFixed(2),
    },
  ]);
  console.log(
    `Angular ${manifest.devDependencies['@angular/core']}, Node ${process.versions.node}, ` +
      `${availableParallelism()} cores; ${COMPONENTS} components, ${ours.stamps} stamps. Median (range):`,
  );
  console.table(Object.fromEntries(rows));
}

function readRounds(): number {
  const { rounds } = parseArgs({ options: { rounds: { type: 'string', default: '5' } } }).values;
  if (/^[1-9]\d*$/.test(rounds)) return Number(rounds);
  throw new Error(`--rounds takes a whole number from 1, not "${rounds}".`);
}

const rounds = readRounds();
console.log('Installing and warming up…');
const stock = await prepare('@angular/build:dev-server', 0);
const ours = await prepare('locstamp:dev-server', COMPONENTS * STAMPS_PER_COMPONENT);
for (let round = 1; round <= rounds; round++) {
  console.log(`Round ${round} of ${rounds}`);
  for (const contender of round % 2 ? [stock, ours] : [ours, stock]) await runRound(contender);
}
report(stock, ours);
