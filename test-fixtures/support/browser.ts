import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { cached } from './cache.ts';
import { installPackages } from './install.ts';
import { run } from './run.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/opt/google/chrome/chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Launches a headless Chromium. The first call may have to download one. */
export async function launchBrowser(flags: string[] = []): Promise<Browser> {
  const executablePath = findBrowser() ?? (await obtainBrowser());
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', ...flags] });
}

function findBrowser(): string | undefined {
  const setting = process.env.CHROME_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROME_PATH names no file: ${setting}`);
  return setting || [...NAMES.flatMap(onPath), ...USUAL_PLACES].find((file) => existsSync(file));
}

function onPath(name: string): string[] {
  return process.env.PATH!.split(delimiter).map((dir) => join(dir, name));
}

async function obtainBrowser(): Promise<string> {
  const hasApt = process.getuid?.() === 0 && onPath('apt-get').some((file) => existsSync(file));
  try {
    return await (hasApt ? fromDebian().catch(fromRegistry) : fromRegistry());
  } catch (cause) {
    const remedy = 'Install one, or set CHROME_PATH to its executable.';
    throw new Error(`Found no Chrome or Chromium, and couldn't obtain one. ${remedy}`, { cause });
  }
}

async function fromDebian(): Promise<string> {
  // Cached for its lock, as apt refuses to run twice at once; by the hour, as apt can undo it.
  await cached(`apt-${new Date().toISOString().slice(0, 13)}`, async (dir) => {
    await run(['apt-get', 'update'], dir);
    const install = ['apt-get', 'install', '--yes', '--no-install-recommends', 'chromium'];
    await run(install, dir, { DEBIAN_FRONTEND: 'noninteractive' });
  });
  if (!existsSync('/usr/bin/chromium')) throw new Error('apt installed no /usr/bin/chromium.');
  return '/usr/bin/chromium';
}

async function fromRegistry(): Promise<string> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('@sparticuz/chromium ships a browser for x64 Linux only.');
  }
  const version = '158.0.1';
  const project = await installPackages({ dependencies: { '@sparticuz/chromium': version } });
  const unpack = `import('@sparticuz/chromium').then((m) => m.default.executablePath())`;
  // The package unpacks its browser into the temporary folder.
  const unpacked = await cached(`chromium-${version}`, (dir) =>
    run(['node', '--eval', unpack], project, { TMPDIR: dir }),
  );
  return join(unpacked, 'chromium');
}
