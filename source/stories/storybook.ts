import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import { languagesOf } from '../file-kinds.ts';
import { ancestors } from '../files/ancestors.ts';
import { isInside } from '../workspace.ts';
import type { Definition } from '../definitions.ts';

/** How stories are written in the project that a component is in. */
export interface Conventions {
  extension: string;
  isTyped: boolean;
  /** Whether `Meta` takes the component itself, and not `typeof` it. */
  isClass: boolean;
  /** The package with `Meta` and `StoryObj`. */
  types: string;
  /** The module with `fn`. */
  test: string;
}

export function conventionsFor(
  { source: { path, file } }: Definition,
  workspace: string,
): Conventions {
  const stories = languagesOf(path).find((language) => language.stories)?.stories;
  if (!stories)
    throw new LocstampError('REFUSED', `Stories cannot be written for the language of ${file}.`);
  const folders = ancestors(dirname(path)).filter((folder) => isInside(workspace, folder));
  const manifests = folders
    .map((folder) => readSaved(join(folder, 'package.json')) ?? '')
    .join('\n');

  const hasTsconfig = folders.some((folder) => existsSync(join(folder, 'tsconfig.json')));
  const isTyped = stories.isTyped({ path, code: readSaved(path) ?? '', hasTsconfig });
  const names = stories.packages.map((name) => `@storybook/${name}`);
  return {
    extension: (isTyped ? 'ts' : 'js') + (stories.hasJsx ? 'x' : ''),
    isTyped,
    isClass: stories.isClass === true,
    types: names.find((name) => manifests.includes(`"${name}"`)) ?? (names.at(-1) as string),
    // Storybook 9 moved it into the main package.
    test: /"storybook":\s*"\D*[78]\./.test(manifests) ? '@storybook/test' : 'storybook/test',
  };
}
