import { spawnSync } from 'node:child_process';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { Unreadable } from '../../shared-loc/tag.ts';
import { FAILED, type Invocation } from '../command.ts';
import { Unsafe } from './config-syntax.ts';
import {
  configsToWire,
  detect,
  installCommand,
  isInstalled,
  isWired,
  type Detected,
  type HostConfig,
  type HostConfigs,
} from './detect.ts';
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
  const groups = configsToWire(detected);
  if (groups.length === 0) {
    const names = HOSTS.map(({ name }) => name).join(', ');
    throw new LocstampError(
      'NOT_FOUND',
      `${root} has no config of ${names}. In a monorepo, name the app's folder with --root.`,
    );
  }
  const found = new Set([...detected.frameworks, ...groups.map(([{ host }]) => host.name)]);
  console.log(`Found ${[...found].join(', ')}, with ${detected.packageManager}.`);

  const plans = groups.map((configs) => plan(configs, flags.project as string | undefined));
  const proposals = plans.filter((each) => typeof each === 'object');
  const outcome = plans.includes('left to the user') ? 'left to the user' : 'ready';
  const mustInstall = !detected.dependencies.has('locstamp') && !isInstalled(root);
  if (mustInstall) console.log(`To run: ${installCommand(detected).join(' ')}\n`);
  if (flags['dry-run'] || (proposals.length === 0 && !mustInstall)) return outcome;

  if (!flags.yes && !(await confirm('Apply?'))) {
    console.log('Nothing was changed. --yes applies without asking.');
    return 'declined';
  }
  // First, so that a failed install leaves a config that still loads.
  if (mustInstall) install(detected);
  for (const proposal of proposals) await applyProposal(root, proposal);
  if (outcome === 'ready')
    console.log('Start your dev server, then hold Alt and point at the page.');
  return outcome;
}

/** Shows what is to be done for one host. Of its config files, one is enough. */
function plan(
  configs: HostConfigs,
  project: string | undefined,
): Proposal | 'done' | 'left to the user' {
  // Each project of an Angular workspace has a serve target of its own.
  const wired =
    project && configs[0].host.name === 'Angular'
      ? undefined
      : configs.find(({ text }) => isWired(text));
  const attempts = wired ? [] : configs.map((config) => propose(config, project));
  const proposal = attempts.find(
    (each): each is Proposal => each !== undefined && !(each instanceof Error),
  );
  if (proposal) {
    console.log(showProposal(proposal));
    return proposal;
  }
  const [{ file, host }] = configs;
  if (attempts[0] instanceof Error) {
    console.log(
      `\nlocstamp leaves ${file} as it is, because ${attempts[0].message}. Add this to it:\n\n${host.snippet}\n`,
    );
    return 'left to the user';
  }
  console.log(`${wired?.file ?? file} already has locstamp.`);
  return 'done';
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
