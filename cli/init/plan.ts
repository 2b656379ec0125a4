import { Unreadable } from '../../shared-loc/tag.ts';
import { Unsafe } from './config-syntax.ts';
import type { HostConfigs } from './detect.ts';
import type { HostConfig } from './hosts.ts';
import { Project } from './project.ts';
import { showProposal, type Proposal } from './propose.ts';
import { wiringOf } from './wiring.ts';

/** Shows what is to be done for one host. Of its config files, one is enough. */
export function plan(
  root: string,
  group: HostConfigs,
  project: string | undefined,
): Proposal | 'done' | 'left to the user' {
  const [{ file, host }] = group;
  // Each project of an Angular workspace has a serve target of its own.
  const mayBeWired = !(project && host.name === 'Angular');
  for (const config of mayBeWired ? group : []) {
    const wiring = wiringOf(root, config.file);
    if (wiring.state !== 'wired') continue;
    const source = wiring.file === config.file ? '' : `, from ${wiring.file}`;
    console.log(`${config.file} already has locstamp${source}.`);
    return 'done';
  }
  const attempts = group.map((config) => propose(root, config, project));
  const proposal = attempts.find(
    (each): each is Proposal => each !== undefined && !(each instanceof Error),
  );
  if (proposal) {
    console.log(showProposal(proposal));
    return proposal;
  }
  if (attempts[0] instanceof Error) {
    console.log(
      `\nlocstamp leaves ${file} as it is, because ${attempts[0].message}. Add this to it:\n\n${host.snippet}\n`,
    );
    return 'left to the user';
  }
  console.log(`${file} already has locstamp.`);
  return 'done';
}

/** Says why a site is in none of the groups. */
export function explainCovered(root: string, { host, file }: HostConfig): string {
  const wiring = wiringOf(root, file);
  return wiring.state === 'wired' && wiring.file === file
    ? `${host.name} loads the app's config, so take locstamp out of ${file}, or it runs twice.`
    : `${host.name} loads the app's config, so ${file} needs no change.`;
}

function propose(
  root: string,
  { host, file, text }: HostConfig,
  project: string | undefined,
): Proposal | Error | undefined {
  try {
    if (
      host.name !== 'Angular' &&
      /^(?:import|const)\b.*["']locstamp\/(?!server|inspector)/m.test(text ?? '')
    )
      return new Unsafe('it imports locstamp and never calls it');
    if (text === undefined && host.name === 'Vue CLI' && new Project(root).manifest.vue)
      return new Unsafe(
        'it would replace the "vue" field of package.json. Move that field into it',
      );
    const after = host.add(text ?? host.starter?.text ?? '', file, project);
    return after === text ? undefined : { file, before: text, after };
  } catch (error) {
    if (error instanceof Unreadable)
      return new Unsafe(`it cannot be parsed at line ${error.position.line}`);
    if (error instanceof Unsafe) return error;
    throw error;
  }
}
