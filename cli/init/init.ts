import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { resolveFrom } from '../../shared-loc/load.ts';
import { Unreadable } from '../../shared-loc/tag.ts';
import { FAILED, type Invocation } from '../command.ts';
import { Unsafe } from './config-syntax.ts';
import { detect, installCommand, isWired, type Detected, type HostConfig } from './detect.ts';
import { HOSTS } from './hosts.ts';
import { checkClientNames, offerMcp } from './mcp-clients.ts';
import { applyProposal, confirm, showProposal, type Proposal } from './propose.ts';

export async function run(invocation: Invocation): Promise<number | undefined> {
  checkClientNames(invocation);
  const outcome = await addToConfig(invocation);
  if (outcome === 'ready') await offerMcp(invocation);
  return outcome === 'left to the user' ? FAILED : undefined;
}

async function addToConfig({
  flags,
  root,
}: Invocation): Promise<'ready' | 'declined' | 'left to the user'> {
  const detected = detect(root);
  const [config] = detected.configs;
  if (!config) {
    const names = HOSTS.map(({ name }) => name).join(', ');
    throw new LocstampError(
      'NOT_FOUND',
      `${root} has no config of ${names}. In a monorepo, name the app's folder with --root.`,
    );
  }
  console.log(
    `Found ${[...detected.frameworks, config.host.name].filter((name, at, all) => all.indexOf(name) === at).join(', ')}, with ${detected.packageManager}.`,
  );

  // Each project of an Angular workspace has a serve target of its own.
  const wired = flags.project ? undefined : detected.configs.find(({ text }) => isWired(text));
  const proposal = wired ? undefined : propose(config, flags.project as string | undefined);
  if (proposal instanceof Error) {
    console.log(
      `\nlocstamp leaves ${config.file} as it is, because ${proposal.message}. Add this to it:\n\n${config.host.snippet}\n`,
    );
    return 'left to the user';
  }
  const mustInstall =
    !detected.dependencies.has('locstamp') &&
    !resolveFrom(join(root, 'package.json'), 'locstamp/package.json');
  console.log(
    proposal ? showProposal(proposal) : `${(wired ?? config).file} already has locstamp.`,
  );
  if (mustInstall) console.log(`To run: ${installCommand(detected).join(' ')}\n`);
  if (flags['dry-run']) return 'ready';

  if (proposal || mustInstall) {
    if (!flags.yes && !(await confirm('Apply?'))) {
      console.log('Nothing was changed. --yes applies without asking.');
      return 'declined';
    }
    // First, so that a failed install leaves a config that still loads.
    if (mustInstall) install(detected);
    if (proposal) await applyProposal(root, proposal);
    console.log('Start your dev server, then hold Alt and point at the page.');
  }
  return 'ready';
}

function propose(
  { host, file, text }: HostConfig,
  project: string | undefined,
): Proposal | Error | undefined {
  try {
    if (host.name !== 'Angular' && /^(?:import|const)\b.*["']locstamp\//m.test(text ?? ''))
      return new Unsafe('it imports locstamp and never calls it');
    const after = host.add(text ?? host.starter?.text ?? '', file, project);
    return after === text ? undefined : { file, before: text, after };
  } catch (error) {
    if (error instanceof Unreadable)
      return new Unsafe(`it cannot be parsed at line ${error.position.line}`);
    if (error instanceof Unsafe) return error;
    throw error;
  }
}

function install(detected: Detected): void {
  const command = installCommand(detected).join(' ');
  // Through a shell, since package managers are batch files on Windows. The command is all our own words.
  const { status } = spawnSync(command, {
    cwd: detected.packageFolder,
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0)
    throw new LocstampError(
      'REFUSED',
      `\`${command}\` failed, so no file was changed. Install locstamp, and run this again.`,
    );
}
