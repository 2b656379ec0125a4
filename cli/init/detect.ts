import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ancestors } from '../../dev-server/files/ancestors.ts';
import { readJson } from '../../integrations/json-file.ts';
import { resolveFrom } from '../../shared-loc/load.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import { HOSTS, type Host } from './hosts.ts';

const FRAMEWORKS = {
  react: 'React',
  preact: 'Preact',
  'solid-js': 'Solid',
  vue: 'Vue',
  nuxt: 'Vue',
  svelte: 'Svelte',
  '@angular/core': 'Angular',
};
const LOCKFILES = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
};

export interface HostConfig {
  host: Host;
  /** Relative to the root. */
  file: string;
  /** `undefined` when the file is yet to be made. */
  text: string | undefined;
}

export interface Detected {
  /** The likeliest first. */
  configs: HostConfig[];
  frameworks: string[];
  /** The folder of the nearest package.json. */
  packageFolder: string;
  dependencies: Set<string>;
  packageManager: string;
}

export function detect(root: string): Detected {
  const folders = ancestors(root);
  const packageFolder = folders.find((folder) => existsSync(join(folder, 'package.json'))) ?? root;
  const { dependencies, devDependencies } = manifestIn(packageFolder);
  const names = new Set(
    Object.keys({ ...(dependencies as object), ...(devDependencies as object) }),
  );
  return {
    configs: findConfigs(root, root === packageFolder ? names : new Set()),
    frameworks: [
      ...new Set(
        Object.entries(FRAMEWORKS).flatMap(([name, label]) => (names.has(name) ? label : [])),
      ),
    ],
    packageFolder,
    dependencies: names,
    packageManager: folders.map(packageManagerIn).find(Boolean) ?? 'npm',
  };
}

function findConfigs(root: string, dependencies: Set<string>): HostConfig[] {
  const files = readdirSync(root).sort();
  const existing = HOSTS.flatMap((host) =>
    files
      .filter((file) => host.config.test(file))
      .map((file) => ({ host, file, text: readSaved(join(root, file)) ?? '' }))
      .filter(({ text }) => host.holds?.test(text) ?? true),
  );
  const toMake = HOSTS.flatMap((host) => {
    const { starter } = host;
    const isMissing =
      starter && dependencies.has(starter.package) && !existing.some((each) => each.host === host);
    return isMissing ? { host, file: starter.file, text: undefined } : [];
  });
  // A Next app can have a Vite config for its tests, while Vite comes along with many tools.
  const isNext = ({ host }: HostConfig) => host.name === 'Next';
  return [...toMake.filter(isNext), ...existing, ...toMake.filter((each) => !isNext(each))];
}

export type HostConfigs = [HostConfig, ...HostConfig[]];

/**
 * The configs that need locstamp, by host. Nothing tells which of two bundlers serves the app, and
 * the plugin is harmless in the other, so both get it.
 */
export function configsToWire({ configs }: Detected): HostConfigs[] {
  const [first] = configs;
  const isBundler = ({ host, text }: HostConfig) => host.isBundler && text !== undefined;
  const hosts = first && isBundler(first) ? configs.filter(isBundler) : configs.slice(0, 1);
  return [...new Set(hosts.map(({ host }) => host))].map(
    (host) => configs.filter((each) => each.host === host) as HostConfigs,
  );
}

function packageManagerIn(folder: string): string | undefined {
  const declared = /^(?:npm|pnpm|yarn|bun)(?=@)/.exec(
    String(manifestIn(folder).packageManager),
  )?.[0];
  return (
    declared ?? Object.entries(LOCKFILES).find(([file]) => existsSync(join(folder, file)))?.[1]
  );
}

function manifestIn(folder: string): Record<string, unknown> {
  const path = join(folder, 'package.json');
  return readJson(readSaved(path) ?? '{}', path);
}

/** Whether a config uses locstamp, beyond its comments and its imports. */
export function isWired(text: string | undefined): boolean {
  const code = (text ?? '').replace(/^\s*(?:\/\/.*|\/\*[^]*?\*\/)/gm, '');
  const importedAs = [...code.matchAll(/(\w+)[\s}]*(?:from\s*|=\s*require\()["']locstamp\//g)].map(
    ([, name]) => name,
  );
  if (importedAs.length > 0)
    return importedAs.some((name) => new RegExp(`\\b${name}(?:\\.\\w+)?\\(`).test(code));
  return /["'`]locstamp[/:]/.test(code);
}

export function isInstalled(root: string): boolean {
  return resolveFrom(join(root, 'package.json'), 'locstamp/package.json') !== undefined;
}

export function installCommand({ packageManager }: Detected): string[] {
  return [packageManager, packageManager === 'npm' ? 'install' : 'add', '-D', 'locstamp'];
}
