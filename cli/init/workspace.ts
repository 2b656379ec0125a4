// Finds the apps below a folder, and tells them from libraries.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type Picomatch from 'picomatch';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { isRecord } from '../../shared-loc/check-options.ts';
import { lazy } from '../../shared-loc/load.ts';
import { configsToWire, detect, type Detected } from './detect.ts';
import { isForVitest, servesVite, type HostConfig } from './hosts.ts';
import { Project } from './project.ts';
import { wiringOf, withoutComments, type Wiring } from './wiring.ts';

export interface App {
  /** Relative to the top, with forward slashes. */
  folder: string;
  /** Absolute. */
  root: string;
  detected: Detected;
  /** The names of what serves it. */
  hosts: string[];
  /** Wired only if each of its hosts is. */
  wiring: Wiring;
}

export interface Workspace {
  /** Whether the top serves pages too. It is never among `apps`. */
  topIsApp: boolean;
  /** The top, with only those configs that serve its pages. */
  top: Detected;
  apps: App[];
  /** Folders that have a config and are no app of the project's: libraries, examples, fixtures. */
  others: string[];
  /** The messages of the packages that could not be read. */
  unreadable: string[];
}

const picomatch = lazy<typeof Picomatch>('picomatch');

const MOST_FOLDERS = 20_000;
const [DEEPEST_DECLARED, DEEPEST_GUESSED] = [6, 3];
const NOT_SEARCHED = /^(?:\..*|node_modules|bower_components|dist|coverage|vendor)$/;
const SAMPLE = /(?:^|\/)(?:examples?|templates?|_*fixtures?_*|_*tests?_*|e2e|benchmarks?)\//;

/**
 * Gives `undefined` unless `root` declares a workspace that has packages, or has no app of its own
 * and some below it.
 */
export function findWorkspace(root: string): Workspace | undefined {
  const top = new Project(root);
  const detected = detect(root);
  const patterns = declaredPatterns(top);
  const declared = patterns.length > 0 ? packagesIn(top, patterns, DEEPEST_DECLARED) : [];
  if (declared.length === 0 && (detected.configs.length > 0 || detected.unwirable))
    return undefined;

  const workspace: Workspace = {
    top: detected,
    topIsApp: false,
    apps: [],
    others: [],
    unreadable: [],
  };
  for (const folder of declared.length > 0 ? declared : packagesIn(top, ['**'], DEEPEST_GUESSED)) {
    try {
      sortInto(workspace, folder, join(root, folder));
    } catch (error) {
      if (!(error instanceof LocstampError)) throw error;
      workspace.unreadable.push(error.message);
    }
  }
  if (declared.length === 0 && workspace.apps.length === 0) return undefined;
  const own = servingAtTop(top, detected, workspace.apps.length > 0);
  return { ...workspace, top: own, topIsApp: own.configs.length > 0 || !!own.unwirable };
}

/** At the top, dependencies and shared configs are there for the packages, and prove nothing. */
function servingAtTop(top: Project, detected: Detected, hasApps: boolean): Detected {
  const { configs, unwirable } = detected;
  const isLastHope = ({ host, text }: HostConfig) =>
    !hasApps && host.kind !== 'compiler' && text !== undefined && !isForVitest(text);
  const hosts = configs
    .filter((config) => servesPages(top, config, true) || isLastHope(config))
    .map(({ host }) => host);
  return {
    ...detected,
    configs: configs.filter(({ host }) => hosts.includes(host)),
    unwirable: unwirable && top.runs(unwirable.command) ? unwirable : undefined,
  };
}

function sortInto({ apps, others }: Workspace, folder: string, root: string): void {
  const detected = detect(root);
  const groups = configsToWire(detected);
  if (groups.length === 0 && !detected.unwirable) return;
  if (SAMPLE.test(folder) || !isApp(new Project(root), detected)) return void others.push(folder);
  const hosts = [detected.unwirable?.name ?? [], groups.map(([{ host }]) => host.name)].flat();
  const states = groups.map((configs) => {
    const all = configs.map(({ file }) => wiringOf(root, file));
    return all.find(({ state }) => state === 'wired') ?? all[0];
  });
  const wiring = states.find((each) => each?.state !== 'wired') ?? states[0];
  apps.push({ folder, root, detected, hosts, wiring: wiring ?? { state: 'not wired' } });
}

function declaredPatterns(top: Project): string[] {
  const { workspaces } = top.manifest;
  const lists = [
    isRecord(workspaces) ? workspaces.packages : workspaces,
    pnpmPatterns(top.read('pnpm-workspace.yaml') ?? ''),
    top.json('lerna.json').packages,
    // Nx finds its projects anywhere.
    top.has('nx.json') && ['**'],
  ];
  const patterns = lists.filter(Array.isArray).flat().map(String);
  if (patterns.length === 0 && top.has('lerna.json', 'turbo.json')) return ['apps/*', 'packages/*'];
  return patterns;
}

/** The list under `packages`, in YAML's block style or its flow style. */
function pnpmPatterns(yaml: string): string[] {
  const text = yaml.replace(/^\uFEFF|\r|(?:^|[ \t])#.*/gm, '');
  const [, flow, block] =
    /^["']?packages["']?[ \t]*:(?:\s*\[([^]*?)\]\s*$|(.*(?:\n(?:[ \t-].*)?)*))/m.exec(text) ?? [];
  const items = flow?.match(/"[^"]*"|'[^']*'|[^\s,]+/g) ?? block?.match(/(?<=^\s*-\s+)\S.*/gm);
  return (items ?? []).map((item) => item.trim().replace(/^["']|["']$/g, ''));
}

function packagesIn(top: Project, patterns: string[], deepest: number): string[] {
  const globs = (isNegated: boolean) =>
    patterns
      .filter((pattern) => pattern.startsWith('!') === isNegated)
      .map((pattern) => pattern.replace(/^!?(?:\.\/)?|\/$/g, ''))
      .filter(Boolean);
  const matches = picomatch()(globs(false), { ignore: globs(true) });
  const folders = subfolders(top.root, '');
  for (const folder of folders) {
    if (folder.split('/').length < deepest && folders.length < MOST_FOLDERS)
      folders.push(...subfolders(top.root, `${folder}/`));
  }
  return folders
    .filter((each) => matches(each) && top.has(`${each}/package.json`, `${each}/project.json`))
    .sort();
}

function subfolders(root: string, prefix: string): string[] {
  try {
    return readdirSync(join(root, prefix), { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !NOT_SEARCHED.test(entry.name))
      .map(({ name }) => prefix + name);
  } catch {
    return [];
  }
}

function isApp(project: Project, detected: Detected): boolean {
  const { unwirable } = detected;
  if (unwirable && (project.runs(unwirable.command) || isNxApp(project))) return true;
  return detected.configs.some((config) => servesPages(project, config, false));
}

function isNxApp(project: Project): boolean {
  return project.json('project.json').projectType === 'application';
}

function servesPages(project: Project, { host, text }: HostConfig, isTop: boolean): boolean {
  const code = withoutComments(text ?? '');
  const hasPage = project.has('index.html', 'public/index.html', 'src/index.html');
  switch (host.name) {
    case 'Vite':
      return servesVite(project, code) || (isNxApp(project) && !/\b(?:lib|ssr)\s*:/.test(code));
    case 'Next':
      return (
        project.runs(/\bnext(?: dev\b| -|$)/) ||
        (text !== undefined && (!isTop || project.has('app', 'pages', 'src/app', 'src/pages')))
      );
    case 'Vue CLI':
      return project.runs(/vue-cli-service serve/) || hasPage;
    case 'webpack':
    case 'Rspack':
    case 'esbuild':
      return (
        hasPage ||
        /devServer|Html\w*Plugin|\.serve\(/.test(code) ||
        project.runs(/webpack-dev-server|(?:webpack|rspack) (?:serve|dev)\b/)
      );
    case 'Babel':
    case 'Svelte':
      return hasPage;
    default:
      return true;
  }
}
