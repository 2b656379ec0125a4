// What a folder's package.json and lockfile say.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '../../integrations/json-file.ts';
import { isRecord } from '../../shared-loc/check-options.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import { ancestors } from '../../source/files/ancestors.ts';

const LOCKFILES = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
  'pnpm-workspace.yaml': 'pnpm',
  '.yarnrc.yml': 'yarn',
};

/** A folder, with its own package.json if it has one. */
export class Project {
  readonly root: string;
  readonly manifest: Record<string, unknown>;
  /** The version range of each, by name. */
  readonly dependencies: Record<string, unknown>;
  readonly scripts: Record<string, unknown>;

  constructor(root: string) {
    this.root = root;
    this.manifest = this.json('package.json');
    const { dependencies, devDependencies, scripts } = this.manifest;
    this.dependencies = { ...(dependencies as object), ...(devDependencies as object) };
    this.scripts = isRecord(scripts) ? scripts : {};
  }

  has(...files: string[]): boolean {
    return files.some((file) => existsSync(join(this.root, file)));
  }

  read(file: string): string | undefined {
    return readSaved(join(this.root, file));
  }

  json(file: string): Record<string, unknown> {
    return readJson(this.read(file) ?? '{}', join(this.root, file));
  }

  list(folder = ''): string[] {
    try {
      return readdirSync(join(this.root, folder)).sort();
    } catch {
      return [];
    }
  }

  uses(...names: string[]): boolean {
    return names.some((name) => Object.hasOwn(this.dependencies, name));
  }

  /** Each match of `command` in the scripts. */
  commands(command: RegExp): RegExpExecArray[] {
    return Object.values(this.scripts).flatMap((script) => {
      const match = command.exec(String(script));
      return match ? [match] : [];
    });
  }

  runs(command: RegExp): boolean {
    return this.commands(command).length > 0;
  }
}

export function packageManagerOf(root: string): string {
  for (const folder of ancestors(root)) {
    const project = new Project(folder);
    const found =
      /^(?:npm|pnpm|yarn|bun)(?=@)/.exec(String(project.manifest.packageManager))?.[0] ??
      Object.entries(LOCKFILES).find(([file]) => project.has(file))?.[1];
    if (found) return found;
  }
  return 'npm';
}

/** pnpm and Yarn 1 refuse to add to a workspace's top without a flag, which later Yarns reject. */
export function flagsForTop(project: Project, packageManager: string): string[] {
  if (packageManager === 'pnpm') return project.has('pnpm-workspace.yaml') ? ['-w'] : [];
  if (packageManager !== 'yarn' || !project.manifest.workspaces) return [];
  const declared = /^yarn@(\d+)/.exec(String(project.manifest.packageManager))?.[1];
  const isClassic = declared
    ? declared === '1'
    : !project.has('.yarnrc.yml') && !/^__metadata:/m.test(project.read('yarn.lock') ?? '');
  return isClassic ? ['-W'] : [];
}
