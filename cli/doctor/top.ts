import { resolve } from 'node:path';
import { detect } from '../init/detect.ts';
import { wiringOf } from '../init/wiring.ts';
import type { Workspace } from '../init/workspace.ts';
import { someOf, type Finding } from './finding.ts';
import type { Asked } from './server.ts';

/** What is wrong with a workspace beside its apps. */
export function checkTop(
  top: string,
  workspace: Workspace,
  served: Map<string, Asked[]>,
): Finding[] {
  const findings = workspace.unreadable.map((message): Finding => [
    'note',
    `Not checked: ${message}`,
  ]);
  if (served.size === 0) {
    const { others } = workspace;
    const candidates = others.length > 0 ? ` These have a config: ${someOf(others)}.` : '';
    findings.push(['problem', `No app was found. Name its folder with --root.${candidates}`]);
  }
  return served.has(top) ? findings : [...findings, ...checkIdleConfigs(top, workspace)];
}

function checkIdleConfigs(top: string, { apps }: Workspace): Finding[] {
  const read = apps.flatMap(({ root, wiring }) =>
    wiring.state === 'wired' ? resolve(root, wiring.file) : [],
  );
  // Beside apps that work, it is only a leftover.
  const level = read.length > 0 && read.length === apps.length ? 'note' : 'problem';
  return detect(top).configs.flatMap(({ file, host }): Finding[] => {
    const wiring = wiringOf(top, file);
    // Babel reads the top's config by itself, when it is run from there.
    if (wiring.state !== 'wired' || host.name === 'Babel') return [];
    if (read.includes(resolve(top, wiring.file))) return [];
    return [
      [
        level,
        `${file} uses locstamp, but serves no app. Each app reads the config in its own folder.`,
      ],
    ];
  });
}
