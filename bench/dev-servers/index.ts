// The whole cost of a tool in a real dev server, in fresh processes that take turns.

import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from '../../test-fixtures/support/browser.ts';
import { loadPackage } from '../../test-fixtures/support/corpus/packages.ts';
import { writeFiles } from '../../test-fixtures/support/files.ts';
import { installProject, readPackageJson } from '../../test-fixtures/support/install.ts';
import { checkout } from '../../test-fixtures/support/paths.ts';
import { startServer } from '../../test-fixtures/support/server.ts';
import { addLocstamp } from '../../test-fixtures/support/tarball.ts';
import { median, printTable } from '../measure.ts';
import { APPS, type App } from './apps.ts';
import { cacheOf, configOf, TOOLS } from './tools.ts';
import { usageOf, type Usage } from './usage.ts';

interface Figures extends Usage {
  /** Milliseconds from saving a file until the page shows the change. */
  update: number;
}

const COMMANDS = {
  vite: ['vite', '--host', '{host}', '--port', '{port}'],
  next: ['next', 'dev', '--hostname', '{host}', '--port', '{port}'],
};
const EDITS = 7;
/** Dev servers can lose an edit that comes right after another. */
const PAUSE_MILLISECONDS = 300;

/** @param chosen A part of an app's name. */
export async function devServers(rounds: number, chosen: string): Promise<void> {
  if (process.platform !== 'linux') throw new Error('This section reads /proc, and needs Linux.');
  const browser = await launchBrowser();
  try {
    for (const [name, app] of Object.entries(APPS))
      if (name.includes(chosen)) report(name, await compare(browser, app, rounds));
  } finally {
    await browser.close();
  }
}

async function compare(browser: Browser, app: App, rounds: number) {
  const dir = await install(app);
  const runs = new Map(['None', 'locstamp', ...app.others].map((tool) => [tool, [] as Figures[]]));
  // An unmeasured run has Vite bundle the dependencies, which it does once for a project.
  if (app.host === 'vite') for (const tool of runs.keys()) await serve(browser, app, dir, tool);
  for (let round = 0; round < rounds; round++)
    for (const [tool, figures] of round % 2 ? [...runs].reverse() : runs)
      figures.push(await serve(browser, app, dir, tool));
  return runs;
}

async function install(app: App): Promise<string> {
  const root = (await loadPackage(app.library))[0]?.root ?? '';
  const manifest = readPackageJson(join(checkout, 'test-fixtures/apps', app.packages));
  manifest.dependencies = Object.assign(
    { ...manifest.dependencies, ...readPackageJson(root).dependencies, ...app.dependencies },
    ...app.others.map((tool) => TOOLS[tool]?.packages),
  );
  const dir = await installProject('bench-dev-server', manifest);
  const filter = (file: string) => !/\.(?:spec|stories|d)\.tsx?$|package\.json$/.test(file);
  cpSync(join(root, app.folder), join(dir, 'library'), { recursive: true, filter });
  writeFiles(dir, app.files);
  await addLocstamp(dir);
  return dir;
}

async function serve(browser: Browser, app: App, dir: string, tool: string): Promise<Figures> {
  const [file, code] = app.page;
  const save = (words: string) => writeFiles(dir, { [file]: code(words) });
  save('First');
  writeFiles(dir, configOf(app, tool));
  const ours = TOOLS[tool]?.keepsCache ? [] : [`${cacheOf(tool)}/locstamp`];
  for (const cache of ['.next', '.domscribe', ...ours])
    rmSync(join(dir, cache), { recursive: true, force: true });
  const server = await startServer(COMMANDS[app.host], dir, { NEXT_TELEMETRY_DISABLED: '1' });
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  try {
    await page.goto(server.origin, { waitUntil: 'networkidle' });
    await shows(page, 'First');
    const usage = usageOf(server.pid);
    await assertStamped(page, tool);
    return { ...usage, update: await timeUpdates(page, save) };
  } catch (cause) {
    throw new Error(`The server with ${tool} printed:\n${server.output()}`, { cause });
  } finally {
    await page.close();
    await server.stop();
  }
}

/** A tool that did nothing would look quick. code-inspector moves its stamp into a property. */
async function assertStamped(page: Page, tool: string): Promise<void> {
  const stamp = TOOLS[tool]?.stamp;
  const has = (heading: Element, name: string) => heading.hasAttribute(name) || name in heading;
  if (stamp && !(await page.$eval('h1', has, stamp))) throw new Error(`${tool} stamped nothing.`);
}

async function timeUpdates(page: Page, save: (words: string) => void): Promise<number> {
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const shown = shows(page, `Edit ${edit}`);
    await page.waitForTimeout(PAUSE_MILLISECONDS);
    const saved = Date.now();
    save(`Edit ${edit}`);
    times.push((await shown) - saved);
  }
  return median(times);
}

/** The clock's time when the heading has these words. */
async function shows(page: Page, words: string): Promise<number> {
  const time = (text: string) => document.querySelector('h1')?.textContent === text && Date.now();
  return Number(await (await page.waitForFunction(time, words, { polling: 2 })).jsonValue());
}

function report(name: string, runs: Map<string, Figures[]>): void {
  const plain = runs.get('None') ?? [];
  const rows = [...runs].map(([tool, figures]) => {
    const of = (key: keyof Figures) => median(figures.map((each) => each[key]));
    // Within a round, since the machine's speed drifts.
    const added = figures.map(({ cpu }, round) => 100 * (cpu / (plain[round]?.cpu ?? NaN) - 1));
    const [middle, least, most] = [median(added), Math.min(...added), Math.max(...added)];
    return [
      tool,
      of('cpu'),
      figures === plain ? '' : `${middle.toFixed(0)} (${least.toFixed(0)} to ${most.toFixed(0)})`,
      of('memory'),
      of('update'),
    ];
  });
  printTable(name, ['Tool', 'CPU time, ms', 'Added, %', 'Peak memory, MB', 'Hot update, ms'], rows);
}
