import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { replaceIn } from './files.ts';
import { emptyProject, installProject, readPackageJson } from './install.ts';
import { findMarks, type Mark } from './marks.ts';
import { currentMatrixRow } from './matrix.ts';
import { checkout } from './paths.ts';
import { installWithPnpm } from './pnpm.ts';
import { addLocstamp } from './tarball.ts';

/** A replacement in one file. */
export interface Change {
  file: string;
  from: string | RegExp;
  to: string;
}

/** A row of the table of apps. Paths are relative to the project. */
export interface App {
  name: string;
  /** Folders of test-fixtures/apps, each copied over the one before. */
  folders: string[];
  /** Where the commands run. */
  cwd: string;
  /** What the stamps are relative to. */
  root: string;
  /** Commands. Servers get `{host}` and `{port}` filled in. */
  dev: string[];
  build: string[];
  /** Without it, the app is not looked at in production. */
  preview?: string[];
  /** The folder that `build` writes. */
  output: string;
  /** The page, whose `#app` holds the app. */
  url: string;
  /** Where the host stamps the HTML page: its file, and the names of the tags that get a stamp. */
  page?: { file: string; tags: string };
  /** What takes locstamp out of the app, and what sets `enabled: true`. */
  remove: Change;
  enable: Change;
  /** Hot edits by name, made one after the other. Each must move a tag. */
  edits: Record<string, Change>;
  /** Edits made after those, for which the page may reload. */
  reloadingEdits?: Record<string, Change>;
  /**
   * For a host that can lose an edit made while a new page subscribes to updates, and doesn't say
   * when that is over: a file of the page's client code, which `readyForEdit` edits until one shows.
   */
  trialEditFile?: string;
  /** Whether libraries put elements of their own in `#app`. These have no mark, and so no stamp. */
  libraryElements?: boolean;
  /** For a page rendered on the server: the marks that only the browser adds. */
  serverRendered?: { except: string[] };
  /** Text that a style sheet holds only after hydration, which can end after the network is quiet. */
  hydratedStyle?: string;
  /** Scope IDs that the host derives from a template's attributes, and so from its stamps. */
  scopeIds?: RegExp;
  /**
   * For a host in which locstamp replaces only the dev server. `build` must not take stamps from
   * the `cache` folder, and `preview` is the dev server with optimisation on.
   */
  serveOnly?: { cache: string };
  /** The part of a script's URL that depends on what the host has bundled into it. */
  chunkNames?: RegExp;
  /** A request that the host itself keeps open. */
  hostStream?: RegExp;
  /** Whether only a compiler's hook is wired, which brings no overlay. */
  bareHook?: boolean;
  /** Durations that the host writes into the DOM. */
  timings?: RegExp;
  /** Marks that the host leaves out of a build. */
  developmentMarks?: string[];
  /** For a host that writes the time into its output, which is then searched and not compared. */
  buildsVary?: boolean;
  /** Left to the row of the matrix that names it. */
  matrixOnly?: boolean;
}

/** An installed app, whose files are the caller's to edit. */
export interface Project {
  app: App;
  dir: string;
  cwd: string;
  /** The stamps that the files call for, as they are saved now. */
  marks(): Mark[];
}

export async function installApp(app: App): Promise<Project> {
  const dir = await installFolders(app.name, app.folders);
  return { app, dir, cwd: join(dir, app.cwd), marks: () => findMarks(dir, join(dir, app.root)) };
}

/** Makes a project, with the packed locstamp in it, from folders of test-fixtures/apps. */
export async function installFolders(name: string, folderNames: string[]): Promise<string> {
  const folders = folderNames.map((folder) => join(checkout, 'test-fixtures/apps', folder));
  if (existsSync(join(folders[0]!, 'pnpm-workspace.yaml'))) return installWorkspace(name, folders);
  const dir = await installProject(name, manifestOf(folders));
  const filter = (file: string) => !folders.some((folder) => file === join(folder, 'package.json'));
  for (const folder of folders) cpSync(folder, dir, { recursive: true, filter });
  for (const change of currentMatrixRow()?.changes ?? []) applyChange(dir, change);
  await addLocstamp(dir);
  return dir;
}

async function installWorkspace(name: string, folders: string[]): Promise<string> {
  const dir = emptyProject(name);
  for (const folder of folders) cpSync(folder, dir, { recursive: true });
  await installWithPnpm(dir);
  return dir;
}

export function applyChange(dir: string, { file, from, to }: Change): void {
  replaceIn(join(dir, file), from, to);
}

function manifestOf(folders: string[]) {
  const manifest = readPackageJson(folders.findLast((f) => existsSync(join(f, 'package.json')))!);
  Object.assign(manifest.devDependencies, currentMatrixRow()?.packages);
  return manifest;
}
