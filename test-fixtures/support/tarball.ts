import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { cached, hash } from './cache.ts';
import { linkTree, listFiles } from './files.ts';
import { emptyProject, installPackages, readPackageJson } from './install.ts';
import { currentMatrixRow } from './matrix.ts';
import { checkout } from './paths.ts';
import { run } from './run.ts';

const NO_INPUT = /^(\.git|\.locstamp|node_modules|dist|coverage|test-fixtures|demo|docs|bench)$/;

/** Copies what the package is built from, and gives the copy with a hash of its content. */
export function snapshotSources(): { dir: string; id: string } {
  const dir = emptyProject('sources');
  const filter = (file: string) => !/\.(test\.ts|snap|tgz)$/.test(file);
  for (const name of fs.readdirSync(checkout).filter((name) => !NO_INPUT.test(name))) {
    fs.cpSync(join(checkout, name), join(dir, name), { recursive: true, filter });
  }
  const hashes = listFiles(dir).map((file) => file + hash(fs.readFileSync(join(dir, file))));
  return { dir, id: hash(hashes.join()) };
}

let packed: ReturnType<typeof pack> | undefined;

/** What `npm pack` makes of the work tree, as a file and unpacked. Built once for each content. */
export function packTarball(): ReturnType<typeof pack> {
  return (packed ??= pack());
}

async function pack(): Promise<{ tarball: string; unpacked: string }> {
  const sources = snapshotSources();
  const folder = await cached(
    `tarball-${sources.id}${process.env.LOCSTAMP_NO_TYPES ? '-untyped' : ''}`,
    async (dir) => {
      // Packing in the copy leaves the checkout's dist to whoever else is using it.
      fs.symlinkSync(join(checkout, 'node_modules'), join(sources.dir, 'node_modules'), 'junction');
      await run(['npm', 'pack', '--pack-destination', dir], sources.dir);
      fs.renameSync(join(dir, fs.readdirSync(dir)[0]!), join(dir, 'locstamp.tgz'));
      await run(['tar', '-xzf', 'locstamp.tgz'], dir);
    },
  );
  return { tarball: join(folder, 'locstamp.tgz'), unpacked: join(folder, 'package') };
}

/**
 * Puts the tarball's content in a project, with its dependencies nested inside it. So a change to
 * locstamp costs no install. The packaging suite covers npm's own install.
 */
export async function addLocstamp(project: string): Promise<void> {
  const { unpacked } = await packTarball();
  const { dependencies, optionalDependencies, bin = {} } = readPackageJson(unpacked);
  const target = join(project, 'node_modules/locstamp');
  const { '@swc/core': swc, ...others } = currentMatrixRow()?.dependencies ?? {};
  const installed = await installPackages({
    dependencies: { ...dependencies, ...others },
    // A row's version of SWC stands for that of each platform's binary.
    optionalDependencies: Object.fromEntries(
      Object.entries(optionalDependencies).map(([name, range]) => [name, swc ?? range]),
    ),
  });
  linkTree(unpacked, target);
  linkTree(join(installed, 'node_modules'), join(target, 'node_modules'));
  for (const [name, file] of Object.entries<string>(bin)) {
    linkCommand(join(target, file), join(project, 'node_modules/.bin', name));
  }
}

function linkCommand(file: string, link: string): void {
  fs.chmodSync(file, 0o755);
  fs.mkdirSync(dirname(link), { recursive: true });
  fs.symlinkSync(file, link);
}
