import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { installApp, type App, type Change, type Project } from '../../support/app.ts';
import { hash } from '../../support/cache.ts';
import { listFiles, replaceIn } from '../../support/files.ts';
import { INSTALL_TIMEOUT } from '../../support/install.ts';
import { expectNoStamps, expectStamps, readUnstampedDom } from '../../support/page.ts';
import { run } from '../../support/run.ts';
import { useBrowser } from '../../support/use-browser.ts';
import { during, visit, type Visit } from '../../support/visit.ts';
import { APPS } from './apps.ts';

const BUILD_TIMEOUT = 180_000;

/** Jest gives a worker whole files, so each of two files takes every other app. */
export function describeApps(half: 0 | 1): void {
  const browser = useBrowser();
  for (const app of APPS.filter((_, index) => index % 2 === half)) {
    describe(app.name, () => {
      describe('in development', () => testDevelopment(app, browser));
      describe('in production', () => testProduction(app, browser));
    });
  }
}

function testDevelopment(app: App, browser: () => Browser): void {
  let project: Project;
  let plain: Awaited<ReturnType<typeof observePlain>>;
  let stamped: Visit;

  beforeAll(async () => {
    project = await installApp(app);
    plain = await withChange(project, app.remove, () => observePlain(browser(), project));
    stamped = await visit(browser(), project);
  }, INSTALL_TIMEOUT);
  afterAll(() => stamped?.close());

  test('stamps every element with the position of its own tag', async () => {
    await expectStamps(stamped.page, project.marks());
  });

  test('changes nothing else in the DOM or the styles', async () => {
    expect(await readUnstampedDom(stamped.page)).toEqual(plain.dom);
  });

  test.each(Object.entries(app.edits))('is exact after %s, with no reload', async (_, edit) => {
    const before = project.marks();
    await stamped.page.evaluate('window.sameDocument = true');
    // File watchers drop a change that closely follows another.
    await stamped.page.waitForTimeout(150);
    apply(project, edit);
    expect(project.marks()).not.toEqual(before);
    await expectStamps(stamped.page, project.marks());
    expect(await stamped.page.evaluate('window.sameDocument')).toBe(true);
  });

  test('adds no message to the console or the terminal', () => {
    expect(stamped.messages()).toEqual(plain.messages);
    expect(stamped.server.output()).not.toContain('[locstamp]');
  });
}

function testProduction(app: App, browser: () => Browser): void {
  let project: Project;

  beforeAll(async () => {
    project = await installApp(app);
  }, INSTALL_TIMEOUT);

  const buildsTheSame = async () => {
    const plain = await withChange(project, app.remove, () => build(project));
    expect(plain).not.toEqual({});
    expect(await build(project)).toEqual(plain);
  };
  test('builds the same bytes as without locstamp', buildsTheSame, BUILD_TIMEOUT);

  const keepsStamps = async () => {
    apply(project, app.enable);
    await build(project);
    await during(visit(browser(), project, app.preview), ({ page }) =>
      expectStamps(page, project.marks()),
    );
  };
  test('keeps exact stamps with enabled: true', keepsStamps, BUILD_TIMEOUT);
}

function observePlain(browser: Browser, project: Project) {
  return during(visit(browser, project), async ({ page, messages }) => {
    await expectNoStamps(page, project.marks());
    return { dom: await readUnstampedDom(page), messages: messages() };
  });
}

/** Builds afresh, and gives the hash of each file written. */
async function build({ app, dir, cwd }: Project): Promise<Record<string, string>> {
  const output = join(dir, app.output);
  rmSync(output, { recursive: true, force: true });
  await run(app.build, cwd);
  const hashOf = (file: string) => hash(readFileSync(join(output, file)));
  return Object.fromEntries(listFiles(output).map((file) => [file, hashOf(file)]));
}

function apply({ dir }: Project, { file, from, to }: Change): void {
  replaceIn(join(dir, file), from, to);
}

/** Both sides of a comparison run in one folder, since compilers hash paths into their output. */
async function withChange<T>(project: Project, change: Change, use: () => Promise<T>): Promise<T> {
  const file = join(project.dir, change.file);
  const saved = readFileSync(file);
  apply(project, change);
  return use().finally(() => writeFileSync(file, saved));
}
