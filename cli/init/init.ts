import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { FAILED, type Invocation } from '../command.ts';
import { count } from '../count.ts';
import { configsToWire, detect, installCommand, isInstalled, type Detected } from './detect.ts';
import { HOSTS } from './hosts.ts';
import { markdownAdvice } from './markdown.ts';
import { checkClientNames, offerMcp } from './mcp-clients.ts';
import { explainCovered, plan } from './plan.ts';
import { applyProposal, confirm } from './propose.ts';
import { OVERLAY_RECIPE } from './recipes.ts';
import { wiringOf } from './wiring.ts';
import { findWorkspace, type App, type Workspace } from './workspace.ts';

type Outcome = 'ready' | 'declined' | 'left to the user';
type Flags = Invocation['flags'];

const MOST_NAMES_SHOWN = 8;

export async function run(invocation: Invocation): Promise<number | undefined> {
  checkClientNames(invocation);
  const { root, flags } = invocation;
  const workspace = findWorkspace(root);
  const outcomes = workspace
    ? await addToWorkspace(workspace, invocation)
    : [await addToApp(detect(root), flags)];
  if (outcomes.includes('ready')) await offerMcp(invocation);
  return outcomes.includes('left to the user') ? FAILED : undefined;
}

async function addToWorkspace(workspace: Workspace, invocation: Invocation): Promise<Outcome[]> {
  const { top, topIsApp, apps } = workspace;
  if (!topIsApp) return addToApps(workspace, invocation);
  const outcome = await addToApp(top, invocation.flags);
  if (apps.length === 0) return [outcome];
  console.log();
  // A Storybook or a manual at the top is hardly the app that was meant.
  if (!top.unwirable && top.configs.every(({ host }) => host.kind === 'site'))
    return [outcome, ...(await addToApps(workspace, invocation))];
  console.log(`This workspace has more apps:\n${commandsFor(apps)}\n`);
  return [outcome];
}

function commandsFor(apps: App[]): string {
  return apps
    .map(({ root, hosts, wiring }) => {
      const folder = relative(process.cwd(), root);
      const word = /^[\w@./\\-]+$/.test(folder) ? folder : `"${folder}"`;
      const done = wiring.state === 'wired' ? '; has locstamp' : '';
      return `  npx locstamp init --root ${word}   # ${hosts.join(', ')}${done}`;
    })
    .join('\n');
}

async function addToApps(
  { apps, others, unreadable }: Workspace,
  { root, flags }: Invocation,
): Promise<Outcome[]> {
  console.log(
    apps.length > 0
      ? `Found ${count(apps.length, 'app')} below this folder:\n${commandsFor(apps)}`
      : 'This is the top of a workspace, and none of its packages looks like an app.',
  );
  if (others.length > 0) {
    const rest = others.length - MOST_NAMES_SHOWN;
    const names = others.slice(0, MOST_NAMES_SHOWN).join(', ');
    console.log(
      `Taken for libraries or examples: ${names}${rest > 0 ? ` and ${rest} more` : ''}. To wire one, name it with --root.`,
    );
  }
  for (const message of unreadable) console.log(`Not checked: ${message}`);
  // Without a package.json, this can be a folder of unrelated projects.
  if (
    apps.length === 0 ||
    !['package.json', 'pnpm-workspace.yaml'].some((file) => existsSync(join(root, file)))
  ) {
    console.log('Nothing was changed.');
    return ['left to the user'];
  }
  // Before any install, since one app's copy can be hoisted into reach of the next.
  const installed = apps.map((app) => hasLocstamp(app.detected));
  const outcomes: Outcome[] = [];
  for (const [index, app] of apps.entries()) {
    console.log(`\n== ${app.folder}`);
    const hasOwnPackage = app.detected.packageFolder === app.root;
    try {
      outcomes.push(
        await addToApp(app.detected, flags, hasOwnPackage ? installed[index] : undefined),
      );
    } catch (error) {
      if (!(error instanceof LocstampError)) throw error;
      console.error(error.message);
      outcomes.push('left to the user');
    }
  }
  return outcomes;
}

function hasLocstamp({ root, dependencies }: Detected): boolean {
  return dependencies.has('locstamp') || isInstalled(root);
}

async function addToApp(
  detected: Detected,
  flags: Flags,
  isThere = hasLocstamp(detected),
): Promise<Outcome> {
  const { root, unwirable } = detected;
  const groups = configsToWire(detected);
  if (groups.length === 0 && !unwirable) throw nothingFound(detected);
  const covered = detected.configs.filter(
    (config) => config.host.kind === 'site' && !groups.flat().includes(config),
  );
  const hosts = [...groups.map(([first]) => first), ...covered].map(({ host }) => host.name);
  const found = new Set([...detected.frameworks, unwirable?.name ?? [], ...hosts].flat());
  console.log(`Found ${[...found].join(', ')}, with ${detected.packageManager}.`);

  const isLeft = unwirable && !advise(detected, unwirable.advice);
  const plans = groups.map((configs) => plan(root, configs, flags.project as string | undefined));
  for (const site of covered) console.log(explainCovered(root, site));
  for (const advice of markdownAdvice(detected)) console.log(advice);
  const proposals = plans.filter((each) => typeof each === 'object');
  const outcome = isLeft || plans.includes('left to the user') ? 'left to the user' : 'ready';
  const mustInstall = !isThere && groups.length > 0;
  if (mustInstall) console.log(`To run: ${installCommand(detected).join(' ')}\n`);
  if (flags['dry-run'] || (proposals.length === 0 && !mustInstall)) return outcome;

  if (!flags.yes && !(await confirm('Apply?'))) {
    console.log('Nothing was changed. --yes applies without asking.');
    return 'declined';
  }
  // First, so that a failed install leaves a config that still loads.
  if (mustInstall) install(detected);
  for (const proposal of proposals) await applyProposal(root, proposal);
  if (outcome === 'ready') console.log(nextStep(groups[0]?.[0].host.kind === 'compiler'));
  return outcome;
}

/** Gives whether the recipe's stamping is in place already. */
function advise({ root, configs }: Detected, advice: string): boolean {
  const wired = configs.find(
    ({ host, file }) => host.name === 'Babel' && wiringOf(root, file).state === 'wired',
  );
  console.log(`\n${advice}\n`);
  if (wired) console.log(`${wired.file} already has locstamp.`);
  return wired !== undefined;
}

function nextStep(isBareHook: boolean): string {
  return isBareHook
    ? `That gives stamps, and no overlay. ${OVERLAY_RECIPE}\n`
    : 'Start your dev server, then hold Alt and point at the page.';
}

function nothingFound({ root, frameworks, packageFolder }: Detected): LocstampError {
  const names = [...HOSTS.map(({ name }) => name), 'VitePress', 'Storybook'].join(', ');
  const found = frameworks.length > 0 ? `Found ${frameworks.join(', ')}, but ` : '';
  const remedy =
    packageFolder === root
      ? 'If its config is elsewhere, add the plugin by hand, as the README shows. For other tools, no recipe is known.'
      : `Its package is ${packageFolder}: run this there.`;
  return new LocstampError(
    'NOT_FOUND',
    `${found}${root} has no config that serves pages, of ${names}. ${remedy}`,
  );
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
