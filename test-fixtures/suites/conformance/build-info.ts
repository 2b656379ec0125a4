// What an agent learns from the bundler itself: who imports a file, and what fails to build.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import type { App, Project } from '../../support/app.ts';
import { saveFile } from '../../support/files.ts';
import { call } from '../../support/routes.ts';
import type { Visit } from '../../support/visit.ts';
import { eventually } from '../../support/wait.ts';

/** Files with their importers, from the app's root. Each goes through another compiler. */
const BUNDLED = {
  'src/babel/Shell.jsx': ['src/main.js'],
  'src/swc/Swc.tsx': ['src/babel/Shell.jsx'],
};
const IMPORTERS: Record<string, Record<string, string[]> | undefined> = {
  webpack: BUNDLED,
  rspack: BUNDLED,
  // The app's own loader moves this file's lines before SWC sees them.
  'next-webpack': { 'components/Counter.jsx': ['components/Shared.js'] },
};

/** These break the app for a while, so they come last. */
export function testBuildInfo(app: App, running: () => Visit & { project: Project }): void {
  const importers = IMPORTERS[app.name];
  if (!importers) return;
  const ask = async (route: string) =>
    (await call(`${running().server.origin}/__locstamp/${route}`)).body;
  const expectErrors = (errors: object[]) =>
    eventually(async () => expect(await ask('errors')).toMatchObject({ errors }));

  test.each(Object.entries(importers))('names the importers of %s', async (file, dependents) => {
    expect(await ask(`dependents?file=${file}`)).toMatchObject({ loaded: true, dependents });
  });

  test.each(Object.keys(importers))('places an error in %s until it is mended', async (file) => {
    const path = join(running().project.dir, app.root, file);
    const saved = readFileSync(path, 'utf8');
    await expectErrors([]);
    saveFile(path, `${saved}\tconst broken = ;\n`);
    await expectErrors([{ file, line: saved.split('\n').length, column: 17 }]).finally(() =>
      saveFile(path, saved),
    );
    await expectErrors([]);
  });
}
