import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readSaved } from '../../shared-loc/origin.ts';
import { ancestors } from '../files/ancestors.ts';
import { isInside } from '../workspace.ts';
import type { Definition } from './find-component.ts';

/** How stories are written in the project that a component is in. */
export interface Conventions {
  extension: string;
  isTyped: boolean;
  isAngular: boolean;
  /** The package with `Meta` and `StoryObj`. */
  types: string;
  /** The module with `fn`. */
  test: string;
}

/** By preference: a framework's package, else the renderer's, which comes last. */
const PACKAGES = {
  react: ['nextjs-vite', 'nextjs', 'react-vite', 'react-webpack5', 'react'],
  vue: ['vue3-vite', 'vue3'],
  svelte: ['sveltekit', 'svelte-vite', 'svelte'],
  angular: ['angular-vite', 'angular'],
};

export function conventionsFor({ source: { path } }: Definition, workspace: string): Conventions {
  const folders = ancestors(dirname(path)).filter((folder) => isInside(workspace, folder));
  const manifests = folders
    .map((folder) => readSaved(join(folder, 'package.json')) ?? '')
    .join('\n');

  const framework = path.endsWith('.vue')
    ? 'vue'
    : path.endsWith('.svelte')
      ? 'svelte'
      : path.endsWith('.ts')
        ? 'angular'
        : 'react';
  const isSingleFile = framework === 'vue' || framework === 'svelte';
  const isTyped = isSingleFile
    ? /<script[^>]*\slang=["']tsx?["']/.test(readSaved(path) ?? '') ||
      folders.some((folder) => existsSync(join(folder, 'tsconfig.json')))
    : /\.tsx?$/.test(path);
  const names = PACKAGES[framework].map((name) => `@storybook/${name}`);
  return {
    extension: (isTyped ? 'ts' : 'js') + (framework === 'react' ? 'x' : ''),
    isTyped,
    isAngular: framework === 'angular',
    types: names.find((name) => manifests.includes(`"${name}"`)) ?? (names.at(-1) as string),
    // Storybook 9 moved it into the main package.
    test: /"storybook":\s*"\D*[78]\./.test(manifests) ? '@storybook/test' : 'storybook/test',
  };
}
