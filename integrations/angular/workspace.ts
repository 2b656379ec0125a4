import { LocstampError } from '../../shared-loc/browser/error.ts';
import { readJson, setInJson } from '../json-file.ts';
import { BUILD, DEVKIT, devServerPackageFor } from './stock-builders.ts';

export const BUILDER = 'locstamp:dev-server';

type Targets = Record<string, { builder?: string; options?: Record<string, unknown> } | undefined>;

interface Project {
  architect?: Targets;
  targets?: Targets;
}

/** The text of angular.json with one project served by locstamp. Comments and layout stay. */
export function addToWorkspace(text: string, projectName: string | undefined): string {
  const [name, project] = chooseProject(
    (readJson(text, 'angular.json').projects ?? {}) as Record<string, Project>,
    projectName,
  );
  const key = project.targets ? 'targets' : 'architect';
  const { serve, build } = project[key] ?? {};
  if (![BUILDER, `${BUILD}:dev-server`, `${DEVKIT}:dev-server`].includes(serve?.builder ?? '')) {
    throw new LocstampError(
      'UNSUPPORTED_HOST',
      `The project "${name}" is served by "${serve?.builder}", whose features ${BUILDER} would ` +
        "drop. Move it to Angular's own dev server first.",
    );
  }
  if (build?.builder) devServerPackageFor(build.builder);

  const path = ['projects', name, key, 'serve'];
  const served = setInJson(text, [...path, 'builder'], BUILDER, false);
  return serve?.options?.locstamp === undefined
    ? setInJson(served, [...path, 'options', 'locstamp'], true)
    : served;
}

function chooseProject(
  projects: Record<string, Project>,
  wanted: string | undefined,
): [string, Project] {
  const served = Object.entries(projects).filter(
    ([, each]) => (each.targets ?? each.architect)?.serve,
  );
  const matches = served.filter(([name]) => name === (wanted ?? name));
  if (matches[0] && matches.length === 1) return matches[0];
  const names = served.map(([name]) => name).join(', ');
  const cause = wanted
    ? `No project "${wanted}" has a serve target.`
    : `${served.length} projects have a serve target.`;
  const remedy = names ? `Choose one with --project: ${names}.` : 'Add an application first.';
  throw new LocstampError('BAD_ARGUMENT', `${cause} ${remedy}`);
}
