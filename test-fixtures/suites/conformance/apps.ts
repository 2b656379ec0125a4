// The table of apps. A new host is a folder in test-fixtures/apps and a row in its family's file.
// To run one app: npm run jest -- conformance -t '^vite-vue '

import type { App } from '../../support/app.ts';
import { ANGULAR_APPS } from './rows/angular.ts';
import { NEXT_APPS } from './rows/next.ts';
import { LIBRARY_APPS } from './rows/libraries.ts';
import { META_APPS } from './rows/meta.ts';
import { ESBUILD_APPS } from './rows/esbuild.ts';
import { RSBUILD_APPS } from './rows/rsbuild.ts';
import { VITE_APPS } from './rows/vite.ts';
import { WEBPACK_APPS } from './rows/webpack.ts';

export const APPS: App[] = [
  ...VITE_APPS,
  ...META_APPS,
  ...LIBRARY_APPS,
  ...ANGULAR_APPS,
  ...WEBPACK_APPS,
  ...ESBUILD_APPS,
  ...NEXT_APPS,
  ...RSBUILD_APPS,
];

/** A row of the table, with more folders copied over it. */
export function appNamed(name: string, ...overlays: string[]): App {
  const app = APPS.find((app) => app.name === name);
  if (!app) throw new Error(`The table has no app named ${name}.`);
  return { ...app, folders: [...app.folders, ...overlays] };
}
