import { existsSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { LocstampError } from '../shared-loc/browser/error.ts';
import { readSaved } from '../shared-loc/origin.ts';
import { toSourceFile, type SourceFile } from '../shared-loc/source-file.ts';
import { isConfigData } from './config-files.ts';
import { isSourceFile } from './file-kinds.ts';
import { ancestors } from './files/ancestors.ts';
import { isDataFile } from './text/data/formats.ts';

const SECRET = /(?:^|[\\/])\.(?:git|env[^\\/]*)(?:[\\/]|$)/i;
/** Windows would log in to the named machine on the first file system call. */
const UNC = /^[\\/]{2}|^[\\/]\?\?[\\/]/;
const LIBRARY = /(?:^|[\\/])node_modules(?:[\\/]|$)/i;
const MONOREPO_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'];

/** The monorepo around `root`, else the package that it is in. Git says too little: a home folder can be a repository. */
export function findWorkspace(root: string): string {
  let nearestPackage: string | undefined;
  for (const folder of ancestors(root).slice(0, -1)) {
    const manifest = readSaved(join(folder, 'package.json'));
    if (manifest !== undefined) nearestPackage ??= folder;
    const isMonorepo =
      /"workspaces"\s*:/.test(manifest ?? '') ||
      MONOREPO_FILES.some((name) => existsSync(join(folder, name)));
    if (isMonorepo) return folder;
  }
  return nearestPackage ?? root;
}

/** Says why a file is not of the wanted kind. `way` is its path from the workspace. */
type Objection = (path: string, way: string) => string | undefined;

export function openSourceFile(file: string, root: string, workspace: string): SourceFile {
  return openFile(file, root, workspace, (path, way) =>
    SECRET.test(way) || !isSourceFile(path) ? "is no component's source." : undefined,
  );
}

/** For a file of which only the strings that a page shows may leave the server. */
export function openDataFile(file: string, root: string, workspace: string): SourceFile {
  return openFile(file, root, workspace, (path, way) => {
    const inRoot = [root, realpathSync(root)].find((folder) => isInside(folder, path));
    const isData =
      isDataFile(path) &&
      !SECRET.test(way) &&
      !LIBRARY.test(way) &&
      !isConfigData(path, inRoot ? relative(inRoot, path) : way);
    return isData ? undefined : "is no component's source, and none of the app's data.";
  });
}

export function isLocalPath(path: string): boolean {
  return !UNC.test(path) && !path.includes('\0');
}

export function isInLibrary(real: string, workspace: string): boolean {
  return LIBRARY.test(relative(realpathSync(workspace), real));
}

/** The one gate between a path from a request and the file system. */
function openFile(file: string, root: string, workspace: string, objectTo: Objection): SourceFile {
  const refuse = (reason: string) => new LocstampError('FORBIDDEN', `${file} ${reason}`);
  if (!isLocalPath(file)) throw refuse('is not a local path.');
  const check = (path: string, folders: string[]) => {
    const inside = folders.find((folder) => isInside(folder, path));
    if (!inside)
      throw refuse(`is outside the workspace, ${workspace}. To reach it, set "workspace".`);
    const objection = objectTo(path, relative(inside, path));
    if (objection) throw refuse(objection);
  };

  const path = resolve(root, file);
  const realWorkspace = realpathSync(workspace);
  check(path, [workspace, realWorkspace]);
  if (!isFile(path))
    throw new LocstampError(
      'NOT_FOUND',
      `${file} does not exist in ${root}. Check the option "root".`,
    );
  const real = realpathSync(path);
  check(real, [realWorkspace]);
  return { path: real, file: toSourceFile(path, root)?.file ?? file };
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
