// npm run bench -- [section…] [--rounds N] [--host NAME].
// Prints Markdown tables, as docs/performance.md has them.

import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { emptyProject, installPackages } from '../test-fixtures/support/install.ts';
import { checkout } from '../test-fixtures/support/paths.ts';
import { run } from '../test-fixtures/support/run.ts';
import { installLibrary } from './angular-library.ts';
import { loadCorpus } from './corpus.ts';
import { APPS } from './dev-servers/apps.ts';
import { devServers } from './dev-servers/index.ts';
import { canShareCore, playDuet, type Duet } from './duet.ts';
import { HOSTS } from './hosts.ts';
import { inspector } from './inspector.ts';
import { median, printTable } from './measure.ts';
import { SHAPES, STAMPERS } from './scale.ts';
import { PEERS, TOOLS } from './tools.ts';

type Figures = (key: string) => number;

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, host: { type: 'string', default: '' } },
  allowPositionals: true,
});
const ROUNDS = Number(values.rounds);
const HOST_NAMES = Object.keys(HOSTS).filter((name) => name.startsWith(values.host));
const scratch = emptyProject('bench');

/** Runs a worker with each list of arguments in turn, round after round, and gives the medians. */
async function alternate(
  worker: string,
  argumentLists: string[][],
  rounds = ROUNDS,
): Promise<Figures[]> {
  const results: Record<string, number>[][] = argumentLists.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, list] of argumentLists.entries()) {
      const command = [
        process.execPath,
        '--expose-gc',
        join(checkout, `bench/workers/${worker}.ts`),
        ...list,
      ];
      results[index]?.push(
        JSON.parse((await run(command, scratch)).trim().split('\n').at(-1) ?? ''),
      );
    }
  }
  return results.map((runs) => (key) => median(runs.map((figures) => figures[key] ?? NaN)));
}

async function transforms(language: keyof typeof TOOLS): Promise<void> {
  const peers = await installPackages({ dependencies: PEERS });
  const files = await loadCorpus(language);
  const names = Object.keys(TOOLS[language]);
  const figures = await alternate(
    'transform',
    names.map((name) => [language, name, peers]),
  );
  const megabytes = files.reduce((sum, { source }) => sum + source.length, 0) / 1e6;
  const timed = (of: Figures, key: string) =>
    `${of(key).toFixed(0)} (${(of(key) / (figures[0]?.(key) ?? NaN)).toFixed(2)}x)`;
  printTable(
    `${language}: ${files.length} files, ${megabytes.toFixed(1)} MB`,
    ['Tool', 'Tags stamped', 'Load, ms', 'First pass, ms', 'Warm, ms', 'Peak memory, MB'],
    figures.map((of, index) => [
      names[index] ?? '',
      of('tags'),
      of('load'),
      timed(of, 'first'),
      timed(of, 'warm'),
      of('memory'),
    ]),
  );
}

async function hosts(): Promise<void> {
  const library = await installLibrary();
  const rows = [];
  for (const name of HOST_NAMES) {
    const rounds: Duet[] = [];
    while (rounds.length < ROUNDS) rounds.push(await playDuet([name, library]));
    const of = (key: keyof Duet) => rounds.map((round) => round[key]);
    const spread = (key: keyof Duet) => {
      const [middle, least, most] = [median(of(key)), Math.min(...of(key)), Math.max(...of(key))];
      return `${middle.toFixed(1)} (${least.toFixed(1)} to ${most.toFixed(1)})`;
    };
    rows.push([name, median(of('tags')), median(of('plain')), spread('first'), spread('warm')]);
  }
  printTable(
    `Added to the host's own compile${canShareCore ? '' : ' (rough: no taskset here)'}`,
    ['Host', 'Stamps in the output', 'Without, warm, ms', 'First pass, %', 'Warm, %'],
    rows,
  );
}

async function loading(): Promise<void> {
  const entries = ['vite', 'babel'];
  const figures = await alternate(
    'load',
    entries.map((entry) => [entry]),
  );
  const bundle = buildSync({
    entryPoints: [join(checkout, 'dist/index.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  printTable(
    'Loading',
    ['Entry', 'Cost'],
    [
      ...figures.map((of, index) => [
        `\`locstamp/${entries[index]}\``,
        `${of('milliseconds').toFixed(1)} ms, and ${of('otherModules')} other modules`,
      ]),
      [
        '`locstamp`, all of it, minified',
        `${gzipSync(bundle.outputFiles[0]?.contents ?? '').length} bytes gzipped`,
      ],
    ],
  );
}

async function scale(): Promise<void> {
  const rows = [];
  for (const name of Object.keys(STAMPERS)) {
    for (const shape of Object.keys(SHAPES)) {
      const figures = await alternate(
        'scale',
        ['1', '10', '100'].map((factor) => [name, shape, factor]),
        1,
      );
      rows.push([
        name,
        shape,
        ...figures.map((of) => `${of('time').toFixed(1)} ms, ${of('memory').toFixed(0)} MB`),
      ]);
    }
  }
  printTable('Scale', ['Hook', 'File', '500 tags', '5,000 tags', '50,000 tags'], rows);
  const names = Object.keys(STAMPERS);
  const figures = await alternate(
    'restamp',
    names.map((name) => [name]),
    1,
  );
  printTable(
    '10,000 versions of one file',
    ['Hook', 'Growth of the heap, kB', 'Growth of the process, kB'],
    figures.map((of, index) => [names[index] ?? '', of('heap'), of('resident')]),
  );
}

const SECTIONS: Record<string, () => Promise<void>> = {
  servers: () => devServers(ROUNDS, values.host),
  tsx: () => transforms('tsx'),
  svelte: () => transforms('svelte'),
  vue: () => transforms('vue'),
  hosts,
  loading,
  scale,
  inspector: () => inspector(ROUNDS),
};

const unknown = positionals.find((name) => !SECTIONS[name]);
const isHost =
  HOST_NAMES.length > 0 || Object.keys(APPS).some((name) => name.includes(values.host));
if (unknown || !(ROUNDS >= 1) || !isHost) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(SECTIONS).join(' | ')}]… [--rounds <count>] [--host React | Vue | Svelte | Next | Babel | Angular]`,
  );
  process.exit(2);
}
await run(['npm', 'run', 'build', '--', '--no-dts'], checkout);
console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, medians of ${ROUNDS} rounds`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS))
  await SECTIONS[name]?.();
