// Finds the Storybook and the VitePress site that stand beside an app, or serve a library.

import { posix } from 'node:path';
import { STORYBOOKS, vitePress, type HostConfig } from './hosts.ts';
import type { Project } from './project.ts';
import { withoutComments } from './wiring.ts';

export function findSites(project: Project): HostConfig[] {
  return [...findVitePress(project), ...findStorybooks(project)];
}

/** The usual folders, and those that `command`'s first group names in the scripts. */
function foldersOf(project: Project, usual: string[], command: RegExp): string[] {
  const named = project.commands(command).map(([, folder]) => posix.join(folder ?? '.', '.'));
  return [...new Set([...named, ...usual])].filter((folder) => !/^(?:\.\.|\/)/.test(folder));
}

function filesIn(project: Project, folder: string, name: RegExp): string[] {
  return project
    .list(folder)
    .filter((file) => name.test(file))
    .map((file) => posix.join(folder, file));
}

function findVitePress(project: Project): HostConfig[] {
  const command =
    /\bvitepress(?: dev| (?=[\w./]+ *$)(?!build|preview|serve|init)|$) *([\w.][\w./-]*)?/;
  const folders = foldersOf(project, ['.', 'docs'], command);
  const configs = folders.flatMap((folder) => {
    // With a package.json of its own, the site is another project.
    if (folder !== '.' && project.has(`${folder}/package.json`) && !project.uses('vitepress'))
      return [];
    const [file] = [
      ...filesIn(project, `${folder}/.vitepress/config`, /^index\.m?[jt]s$/),
      ...filesIn(project, `${folder}/.vitepress`, /^config\.m?[jt]s$/),
    ];
    return file ? { host: vitePress, file, text: project.read(file) ?? '' } : [];
  });
  if (configs.length > 0 || !project.runs(command)) return configs;
  const file = posix.join(folders[0] ?? '.', '.vitepress/config.mjs');
  return [{ host: vitePress, file, text: undefined }];
}

function findStorybooks(project: Project): HostConfig[] {
  const command = /storybook\b.* (?:-c|--config-dir)[ =]([\w./-]+)/;
  return foldersOf(project, ['.storybook'], command).flatMap((folder) => {
    const [file] = filesIn(project, folder, /^main\.[cm]?[jt]sx?$/);
    if (!file) return [];
    const text = project.read(file) ?? '';
    // A config that extends another may not name its framework.
    const host = [withoutComments(text), JSON.stringify(Object.keys(project.dependencies))]
      .map((evidence) => STORYBOOKS.find(({ holds }) => holds?.test(evidence)))
      .find(Boolean);
    return host ? { host, file, text } : [];
  });
}

/**
 * The Vite or Rsbuild config that a site loads by itself.
 * @param toMake Files that are not there yet.
 */
export function inheritedConfig(
  project: Project,
  { host, file, text = '' }: HostConfig,
  toMake: string[],
): string | undefined {
  if (!host.inherits) return undefined;
  const code = withoutComments(text);
  if (/\b(?:vite|rsbuild)ConfigPath\b/.test(code)) {
    const named = /ConfigPath["']?\s*:\s*["'`]([^"'`$]+)["'`]/.exec(code)?.[1];
    return named && posix.normalize(named);
  }
  if (/\bconfigFile\s*:/.test(code)) return undefined;
  const home = posix.dirname(posix.dirname(file.replace('/config/index.', '/config.')));
  const source = host === vitePress ? /\bsrcDir\s*:\s*["']([^"']+)/.exec(code)?.[1] : undefined;
  const folder = posix.join(home, source ?? '.', '.');
  const { inherits } = host;
  return (
    filesIn(project, folder, inherits)[0] ??
    (folder === '.' ? toMake.find((each) => inherits.test(each)) : undefined)
  );
}
