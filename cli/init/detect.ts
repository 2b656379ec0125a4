import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { resolveFrom } from '../../shared-loc/load.ts';
import { ancestors } from '../../source/files/ancestors.ts';
import { HOSTS, isForVitest, servesVite, type Host, type HostConfig } from './hosts.ts';
import { flagsForTop, packageManagerOf, Project } from './project.ts';
import { UNWIRABLE, type Unwirable } from './recipes.ts';
import { findSites, inheritedConfig } from './sites.ts';
import { withoutComments } from './wiring.ts';

export { isWired } from './wiring.ts';

const FRAMEWORKS = {
  react: 'React',
  preact: 'Preact',
  'solid-js': 'Solid',
  vue: 'Vue',
  nuxt: 'Vue',
  svelte: 'Svelte',
  '@angular/core': 'Angular',
  lit: 'Lit',
  'lit-html': 'Lit',
  'lit-element': 'Lit',
};

export interface Detected {
  root: string;
  /** The likeliest first, and without those that serve no page, such as a Vite config for Vitest. */
  configs: HostConfig[];
  /** What serves the app, if `init` cannot wire that. */
  unwirable: Unwirable | undefined;
  frameworks: string[];
  /** The folder of the nearest package.json. */
  packageFolder: string;
  dependencies: Set<string>;
  packageManager: string;
}

export function detect(root: string): Detected {
  const packageFolder =
    ancestors(root).find((folder) => existsSync(join(folder, 'package.json'))) ?? root;
  const names = new Set(Object.keys(new Project(packageFolder).dependencies));
  const project = new Project(root);
  const configs = findConfigs(project);
  const unwirable = UNWIRABLE.find((tool) => servesApp(tool, project, configs));
  const isRead = ({ host }: HostConfig) =>
    !unwirable || (unwirable.readsBabel && host.name === 'Babel');
  return {
    root,
    configs: [...configs.filter(isRead), ...(unwirable?.isFinal ? [] : findSites(project))],
    unwirable,
    frameworks: [
      ...new Set(
        Object.entries(FRAMEWORKS).flatMap(([name, label]) => (names.has(name) ? label : [])),
      ),
    ],
    packageFolder,
    dependencies: names,
    packageManager: packageManagerOf(root),
  };
}

/** A dependency can be a leftover, so beside a bundler's config the scripts decide. */
function servesApp(tool: Unwirable, project: Project, configs: HostConfig[]): boolean {
  if (!tool.isIn(project)) return false;
  if (tool.isFinal || configs.every(({ host }) => host.kind === 'compiler')) return true;
  const { dev, start } = project.scripts;
  return tool.command.test(String(dev ?? start)) && !hasWebApp(configs);
}

function hasWebApp(configs: HostConfig[]): boolean {
  return configs.some(
    ({ host, text = '' }) => host.kind === 'framework' || /\bdevServer\b/.test(text),
  );
}

function findConfigs(project: Project): HostConfig[] {
  const files = project.list();
  const existing = HOSTS.flatMap((host) =>
    files
      .filter((file) => host.config.test(file))
      .map((file) => ({ host, file, text: project.read(file) ?? '' }))
      .filter(({ file, text }) =>
        file === 'package.json' ? project.manifest.babel : (host.holds?.test(text) ?? true),
      ),
  );
  const hasBundler = existing.some(({ host }) => host.kind !== 'compiler');
  const all = HOSTS.flatMap((host): HostConfig[] => {
    const own = existing.filter((each) => each.host === host);
    const file = own.length === 0 && host.starter?.file(project, hasBundler);
    return file ? [{ host, file, text: undefined }] : own;
  });
  // Beside Vue CLI or CRACO, a webpack config is there for an editor or a second build.
  const hidesWebpack = all.some(({ host }) => host.hidesWebpack);
  return all.filter(
    (config) =>
      !isOnlyForTests(project, config) && !(hidesWebpack && config.host.name === 'webpack'),
  );
}

function isOnlyForTests(project: Project, { host, text = '' }: HostConfig): boolean {
  const code = withoutComments(text);
  return (
    host.name === 'Vite' &&
    isForVitest(code) &&
    !/\b(?:build|server)\s*:/.test(code.replace(/\bserver\s*:\s*\{\s*deps\b/, '')) &&
    !servesVite(project, code)
  );
}

export type HostConfigs = [HostConfig, ...HostConfig[]];

/**
 * The configs that need locstamp, in groups of which one file is enough. Nothing tells which of two
 * bundlers serves the app, and the plugin is harmless in the other, so both get it.
 */
export function configsToWire({ root, configs, unwirable }: Detected): HostConfigs[] {
  const ofKind = (kind: Host['kind']) => configs.filter(({ host }) => host.kind === kind);
  const sites = ofKind('site');
  const main =
    [
      ofKind('framework').slice(0, 1),
      ofKind('bundler'),
      sites.length > 0 || unwirable ? [] : ofKind('compiler').slice(0, 1),
    ].find((each) => each.length > 0) ?? [];
  const groups = [...new Set(main.map(({ host }) => host))].map(
    (host) => configs.filter((each) => each.host === host) as HostConfigs,
  );
  return sites.reduce((all, site) => withSite(new Project(root), all, site), groups);
}

/** A site that loads another host's config must not get a second copy of the plugin. */
function withSite(project: Project, groups: HostConfigs[], site: HostConfig): HostConfigs[] {
  const toMake = groups.flat().flatMap(({ file, text }) => (text === undefined ? file : []));
  const file = inheritedConfig(project, site, toMake);
  if (file === undefined) return [...groups, [site]];
  const shared = groups.find((group) => group.some((each) => each.file === file));
  const text = project.read(file);
  const isApps = shared && (shared[0].host.name !== 'Vite' || servesVite(project, text));
  if (isApps) return groups;
  // That config serves nothing else, so either file will do.
  const host = HOSTS.find(({ config }) => config.test(basename(file)));
  const inherited = host ? [{ host, file, text }] : [];
  return [...groups.filter((group) => group !== shared), [site, ...inherited]];
}

export function isInstalled(root: string): boolean {
  return resolveFrom(join(root, 'package.json'), 'locstamp/package.json') !== undefined;
}

/** To be run in the package's folder. */
export function installCommand({ packageManager, packageFolder }: Detected): string[] {
  const flags = flagsForTop(new Project(packageFolder), packageManager);
  return [packageManager, packageManager === 'npm' ? 'install' : 'add', '-D', ...flags, 'locstamp'];
}
