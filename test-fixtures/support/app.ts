import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { installProject, readPackageJson } from './install.ts';
import { findMarks, type Mark } from './marks.ts';
import { checkout } from './paths.ts';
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
  preview: string[];
  /** The folder that `build` writes. */
  output: string;
  /** The page, whose `#app` holds the app. */
  url: string;
  /** What takes locstamp out of the app, and what sets `enabled: true`. */
  remove: Change;
  enable: Change;
  /** Hot edits by name, made one after the other. Each must move a tag. */
  edits: Record<string, Change>;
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
  const dir = await installProject(name, manifestOf(folders));
  const filter = (file: string) => !folders.some((folder) => file === join(folder, 'package.json'));
  for (const folder of folders) cpSync(folder, dir, { recursive: true, filter });
  await addLocstamp(dir);
  return dir;
}

/** LOCSTAMP_TEST_VERSIONS, such as `{"vite":"7.3.1"}`, replaces the versions that an app pins. */
function manifestOf(folders: string[]) {
  const manifest = readPackageJson(folders.findLast((f) => existsSync(join(f, 'package.json')))!);
  const versions = JSON.parse(process.env.LOCSTAMP_TEST_VERSIONS ?? '{}');
  for (const name of Object.keys(manifest.devDependencies)) {
    manifest.devDependencies[name] = versions[name] ?? manifest.devDependencies[name];
  }
  return manifest;
}
