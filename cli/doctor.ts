import { realpathSync } from 'node:fs';
import { isInside } from '../source/workspace.ts';
import { FAILED, type Invocation } from './command.ts';
import { checkApp } from './doctor/app.ts';
import { lineOf, type Finding } from './doctor/finding.ts';
import { ask, type Asked } from './doctor/server.ts';
import { checkTop } from './doctor/top.ts';
import { detect } from './init/detect.ts';
import { findWorkspace } from './init/workspace.ts';
import { Apps } from './mcp/servers.ts';

export async function run({ root }: Invocation): Promise<number | undefined> {
  const apps = new Apps(root);
  const here = apps.folder;
  const asked = await Promise.all((await apps.servers()).map(ask));
  const workspace = findWorkspace(here);
  const folders = workspace?.apps.map((app) => app.root) ?? [];
  if (!workspace || workspace.topIsApp) folders.unshift(here);
  const served = assign(asked, folders, here);

  const sections = [...served].map(([folder, servers]): [string, Finding[]] => [
    apps.nameOf(folder),
    checkApp(folder, servers),
  ]);
  if (workspace) sections.push(['The workspace', checkTop(here, workspace, served)]);
  const shown = sections.filter(([, findings]) => findings.length > 0);
  console.log(
    shown
      .map(([name, findings]) => [...(workspace ? [name] : []), ...findings.map(lineOf)].join('\n'))
      .join('\n\n'),
  );
  const isProblem = ([level]: Finding) => level === 'problem';
  return shown.some(([, findings]) => findings.some(isProblem)) ? FAILED : undefined;
}

/** Gives each app its servers. One app's server proves nothing about another app. */
function assign(asked: Asked[], folders: string[], here: string): Map<string, Asked[]> {
  const served = new Map(folders.map((folder): [string, Asked[]] => [folder, []]));
  const innermostFirst = folders.toSorted((a, b) => b.length - a.length);
  for (const each of asked) {
    const { checkup, server } = each;
    const from = realpathSync(typeof checkup === 'string' ? server.root : checkup.folder);
    // From a folder that is no app, such as `src`, the app around it is meant.
    const isAround = isInside(from, here) && detect(here).configs.length === 0;
    const owner =
      innermostFirst.find((folder) => isInside(folder, from)) ??
      (isInside(here, from) ? from : isAround ? here : undefined);
    if (owner) served.set(owner, [...(served.get(owner) ?? []), each]);
  }
  return served;
}
