import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { applyChange, installApp, type App, type Change, type Project } from '../../support/app.ts';
import { hash } from '../../support/cache.ts';
import { closePage } from '../../support/close-page.ts';
import { listFiles } from '../../support/files.ts';
import { readyForEdit } from '../../support/hot-updates.ts';
import { INSTALL_TIMEOUT } from '../../support/install.ts';
import { currentMatrixRow } from '../../support/matrix.ts';
import { expectNoStamps, expectStamps } from '../../support/page.ts';
import { run } from '../../support/run.ts';
import { useBrowser } from '../../support/use-browser.ts';
import { during, explained, visit, type Visit } from '../../support/visit.ts';
import { appNamed, APPS } from './apps.ts';
import { testBuildInfo } from './build-info.ts';
import { observe, settledRequests, testHarmless } from './harmless.ts';
import { testInspector, testProbes } from './inspector.ts';
import { testPage } from './page.ts';
import { hasToolTests, testTools } from './tools.ts';

const INSPECTOR_CODE = /__locstamp|locstampSite/;

/** One app a framework, which `npm test` runs in the file of that name. */
const QUICK_APPS = {
  vite: ['vite-react', 'vite-vue', 'vite-svelte'],
  angular: ['angular-workspace'],
};

export function describeQuickApps(file: keyof typeof QUICK_APPS): void {
  const browser = useBrowser();
  for (const name of QUICK_APPS[file]) describe(name, () => testApp(appNamed(name), browser));
}

/** All the rest. Jest gives a worker whole files, so each of two files takes every other app. */
export function describeApps(half: 0 | 1): void {
  const browser = useBrowser();
  const apps = APPS.filter(({ matrixOnly }) => !matrixOnly || currentMatrixRow());
  for (const app of apps.filter((_, index) => index % 2 === half)) {
    describe(app.name, () => {
      if (!Object.values(QUICK_APPS).flat().includes(app.name)) testApp(app, browser);
      if (hasToolTests(app)) describe('with the tools', () => testTools(app, browser));
    });
  }
}

function testApp(app: App, browser: () => Browser): void {
  // One project for both, so that a build also meets whatever the dev server has cached.
  let installing: Promise<Project> | undefined;
  const install = () => (installing ??= installApp(app));
  describe('in development', () => testDevelopment(app, install, browser));
  if (!app.serveOnly) describe('in production', () => testProduction(app, install, browser));
}

function testDevelopment(app: App, install: () => Promise<Project>, browser: () => Browser): void {
  let project: Project;
  let plain: Awaited<ReturnType<typeof observePlain>>;
  let stamped: Visit;

  beforeAll(async () => {
    project = await install();
    plain = await withChange(project, app.remove, () => observePlain(browser(), project));
    stamped = await visit(browser(), project);
  }, INSTALL_TIMEOUT);
  afterAll(() => stamped?.close());

  test('stamps every element with the position of its own tag', async () => {
    await expectStamps(stamped.page, project.marks(), app);
  });

  if (app.serverRendered) {
    test("stamps the server's HTML too", async () => {
      const marks = project
        .marks()
        .filter(({ mark }) => !app.serverRendered!.except.includes(mark));
      const page = await browser().newPage({ javaScriptEnabled: false });
      await page.goto(stamped.page.url());
      await expectStamps(page, marks, app).finally(() => closePage(page));
    });
  }

  testHarmless(
    app,
    () => plain,
    () => stamped,
  );

  testInspector(app, 'at first', () => ({ project, ...stamped }));

  for (const [name, edit] of Object.entries(app.edits)) {
    test(`is exact after ${name}, with no reload`, async () => {
      await stamped.page.evaluate('window.sameDocument = true');
      await expectExactAfter(edit, project, stamped);
      expect(await stamped.page.evaluate('window.sameDocument')).toBe(true);
    });
  }

  if (Object.keys(app.edits).length > 0)
    testInspector(app, 'after those edits', () => ({ project, ...stamped }));

  test('adds no message to the console or the terminal', () => {
    expect(stamped.messages()).toEqual(plain.messages);
    expect(stamped.server.output()).not.toContain('[locstamp]');
  });

  for (const [name, edit] of Object.entries(app.reloadingEdits ?? {})) {
    test(`is exact after ${name}`, () => expectExactAfter(edit, project, stamped));
  }

  testPage(app, () => ({ project, ...stamped }));
  testProbes(app, () => ({ project, ...stamped }));
  testBuildInfo(app, () => ({ project, ...stamped }));

  if (app.serveOnly) {
    describe('and right afterwards', () => {
      beforeAll(() => stamped.close());
      testAfterServing(app, () => project, browser);
    });
  }
}

async function expectExactAfter(edit: Change, project: Project, visited: Visit): Promise<void> {
  await readyForEdit(visited.page, project);
  const before = project.marks();
  applyChange(project.dir, edit);
  expect(project.marks()).not.toEqual(before);
  await explained(visited, expectStamps(visited.page, project.marks(), project.app));
}

function testAfterServing(app: App, project: () => Project, browser: () => Browser): void {
  const buildsClean = async () => {
    expect(listFiles(join(project().dir, app.serveOnly!.cache))).not.toEqual([]);
    await expectBuildWithout(/data-loc\b/, project());
  };
  test('builds without stamps, with the disk cache on', buildsClean);

  if (!app.preview) return;
  const servesClean = () => expectInPreview(expectNoStamps, browser(), project());
  test('serves an optimised app without stamps', servesClean);

  const keepsStamps = () => {
    applyChange(project().dir, app.enable);
    return expectInPreview(expectStamps, browser(), project());
  };
  test('keeps exact stamps there with enabled: true', keepsStamps);
}

function testProduction(app: App, install: () => Promise<Project>, browser: () => Browser): void {
  let project: Project;

  beforeAll(async () => {
    project = await install();
  }, INSTALL_TIMEOUT);

  const buildsTheSame = async () => {
    const plain = await withChange(project, app.remove, () => build(project));
    expect(plain).not.toEqual({});
    expect(await build(project)).toEqual(plain);
  };
  const buildsClean = () => expectBuildWithout(/data-loc\b|locstamp/, project);
  if (app.buildsVary) test('builds with no trace of locstamp', buildsClean);
  else test('builds the same bytes as without locstamp', buildsTheSame);

  if (!app.preview) return;
  const keepsStamps = async () => {
    applyChange(project.dir, app.enable);
    await expectBuildWithout(INSPECTOR_CODE, project);
    await expectInPreview(expectStamps, browser(), project);
  };
  test('keeps exact stamps, and no inspector, with enabled: true', keepsStamps);
}

async function expectBuildWithout(trace: RegExp, project: Project): Promise<void> {
  const files = Object.keys(await build(project));
  // The project's own path may well hold our name.
  const read = (file: string) =>
    readFileSync(join(project.dir, project.app.output, file), 'utf8').replaceAll(project.dir, '');
  const holding = (text: RegExp) => files.filter((file) => text.test(read(file)));
  expect(holding(/data-mark/)).not.toEqual([]);
  expect(holding(trace)).toEqual([]);
}

function expectInPreview(check: typeof expectStamps, browser: Browser, project: Project) {
  const marks = project.marks().filter(({ mark }) => !project.app.developmentMarks?.includes(mark));
  return during(visit(browser, project, project.app.preview), ({ page }) =>
    check(page, marks, project.app),
  );
}

function observePlain(browser: Browser, project: Project) {
  return during(visit(browser, project), async (visited) => {
    await expectNoStamps(visited.page, project.marks(), project.app);
    const observed = await observe(visited, project.app);
    return { ...observed, requests: await settledRequests(visited, project.app) };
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

/** Both sides of a comparison run in one folder, since compilers hash paths into their output. */
async function withChange<T>(project: Project, change: Change, use: () => Promise<T>): Promise<T> {
  const file = join(project.dir, change.file);
  const saved = readFileSync(file);
  applyChange(project.dir, change);
  return use().finally(() => writeFileSync(file, saved));
}
