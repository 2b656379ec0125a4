// The package's main file is UMD, which cannot be bundled.
import { applyEdits, modify, parse, type ParseError } from 'jsonc-parser/lib/esm/main.js';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { positionsIn } from '../../shared-loc/positions.ts';
import { BUILD, DEVKIT, devServerPackageFor } from './stock-builders.ts';

export const BUILDER = 'locstamp:dev-server';

type Targets = Record<string, { builder?: string; options?: Record<string, unknown> } | undefined>;

interface Project {
  architect?: Targets;
  targets?: Targets;
}

/** The text of angular.json with one project served by locstamp. Comments and layout stay. */
export function addToWorkspace(text: string, projectName: string | undefined): string {
  const [name, project] = chooseProject(readProjects(text), projectName);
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
  const served = set(text, [...path, 'builder'], BUILDER);
  return serve?.options?.locstamp === undefined
    ? set(served, [...path, 'options', 'locstamp'], true)
    : served;
}

function readProjects(text: string): Record<string, Project> {
  const errors: ParseError[] = [];
  const workspace = parse(text.replace(/^\uFEFF/, ' '), errors, { allowTrailingComma: true });
  if (!errors[0]) return (workspace as { projects?: Record<string, Project> }).projects ?? {};
  const { line, column } = positionsIn(text)(errors[0].offset);
  throw new LocstampError(
    'BAD_ARGUMENT',
    `angular.json:${line}:${column} is not valid JSON. Fix that first.`,
  );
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

function set(text: string, path: string[], value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
  // Formatting lays out the lines that it touches, so a value that is only replaced goes without.
  const options = path.at(-1) === 'builder' ? {} : { formattingOptions };
  return applyEdits(text, modify(text, path, value, options));
}
