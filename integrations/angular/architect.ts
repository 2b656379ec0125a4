import { join } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { loadCompiler, resolveFrom } from '../../shared-loc/load.ts';
import { BUILD, DEVKIT } from './stock-builders.ts';

// The parts of `@angular-devkit/architect` that we use, which are the same in every major.

export type Json = Record<string, unknown>;

export interface Output {
  success: boolean;
  error?: string;
}

export interface Context {
  workspaceRoot: string;
  target?: { project: string };
  logger: { warn(message: string): void };
  getBuilderNameForTarget(target: object): Promise<string>;
  getTargetOptions(target: object): Promise<Json>;
  getProjectMetadata(target: object): Promise<Json>;
  validateOptions(options: Json, builderName: string): Promise<Json>;
  addTeardown(teardown: () => void): void;
}

interface Architect {
  createBuilder(run: (options: Json, context: Context) => AsyncIterable<Output>): object;
  targetFromTargetString(specifier: string, project?: string, target?: string): object;
}

/** A file of one of Angular's build packages, which the workspace may have only through the other. */
export function findBuildPackage(name: string, workspace: string): string {
  return lookFor(name, workspace) ?? notFound(name);
}

function lookFor(name: string, workspace: string): string | undefined {
  for (const from of [join(workspace, 'angular.json'), import.meta.url]) {
    const devkit = resolveFrom(from, `${DEVKIT}/package.json`);
    const direct = resolveFrom(from, `${name}/package.json`);
    const found = direct ?? (devkit && resolveFrom(devkit, `${name}/package.json`));
    if (found) return found;
  }
  return undefined;
}

function notFound(name: string): never {
  throw new LocstampError(
    'MISSING_COMPILER',
    `Cannot find "${name}". Install it in this workspace.`,
  );
}

/** The `@angular/build` that does a dev server's work. The devkit can have a copy of its own. */
export function findToolsOf(serverPackage: string, workspace: string): string {
  const server = findBuildPackage(serverPackage, workspace);
  return resolveFrom(server, `${BUILD}/package.json`) ?? server;
}

/** Architect is a dependency of Angular's builders, so a strict package manager hides it from us. */
export function loadArchitect(): Architect {
  // Before 18 there is only the devkit.
  const tools = lookFor(BUILD, process.cwd()) ?? lookFor(DEVKIT, process.cwd());
  return loadCompiler<Architect>('@angular-devkit/architect', tools ?? notFound(BUILD));
}
