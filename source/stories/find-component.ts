import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { ComponentQuery } from '../../shared-loc/browser/protocol.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import type { Component } from '../../shared-loc/outline.ts';
import { findDefinition, type Definition } from '../definitions.ts';
import { LANGUAGES } from '../languages.ts';
import type { Project } from '../project.ts';

/** Of the stories files that a story can be added to. */
const SCRIPTS = ['.tsx', '.ts', '.jsx', '.js', '.mjs'];

export function requireDefinition(project: Project, query: ComponentQuery): Definition {
  const definition = findDefinition(project, query);
  if (!definition)
    throw new LocstampError(
      'NOT_FOUND',
      `${query.name} is not a component in this project's own source.`,
    );
  return definition;
}

/** The component's stories files that exist, by its file's name or its own. */
export function storiesFilesOf(definition: Definition): string[] {
  const extensions = [...SCRIPTS, ...LANGUAGES.flatMap(({ stories }) => stories?.extension ?? [])];
  const paths = stemsOf(definition).flatMap((stem) =>
    extensions.map((extension) => `${stem}.stories${extension}`),
  );
  return paths.filter(
    (path) => existsSync(path) && isAbout(readSaved(path) ?? '', definition.component),
  );
}

export function isScript(stories: string): boolean {
  return SCRIPTS.includes(extname(stories));
}

/** Where a new stories file goes. One that is about another component of the same file is left alone. */
export function newStoriesFile(definition: Definition, extension: string): string {
  const isFree = (stem: string) => SCRIPTS.every((each) => !existsSync(`${stem}.stories${each}`));
  const stem = stemsOf(definition).find(isFree);
  if (stem) return `${stem}.stories.${extension}`;
  throw new LocstampError(
    'CONFLICT',
    `The stories file beside ${definition.source.file} is about another component. Rename it first.`,
  );
}

function stemsOf({ source: { path }, component }: Definition): string[] {
  const stem = basename(path).replace(/(?:\.component)?\.\w+$/, '');
  // SvelteKit reserves names that start with a plus.
  const names = [
    ...(stem === 'index' || stem.startsWith('+')
      ? []
      : [stem, basename(path).replace(/\.\w+$/, '')]),
    component.name,
  ];
  return [...new Set(names)].map((name) => join(dirname(path), name));
}

function isAbout(stories: string, { name, exportedAs }: Component): boolean {
  const named = /^\s*(?:.*[{,]\s*)?component:\s*([\w$]+)/m.exec(stories)?.[1];
  if (named === undefined || named === name || named === exportedAs) return true;
  const alias =
    exportedAs === 'default' ? `import\\s+${named}\\b` : `\\b${exportedAs}\\s+as\\s+${named}\\b`;
  return new RegExp(alias).test(stories);
}
