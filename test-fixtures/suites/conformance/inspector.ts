import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import type { Page } from 'playwright-core';
import { applyChange, type App, type Project } from '../../support/app.ts';
import { saveFile } from '../../support/files.ts';
import { readyForEdit } from '../../support/hot-updates.ts';
import { during, explained, visit, type Visit } from '../../support/visit.ts';
import { eventually, letWatchersSettle } from '../../support/wait.ts';
import { PICKS, PROBES, type Expected, type Probe, type Tag } from './rows/inspections.ts';

type Running = Visit & { project: Project };

/** What a person does: point, click, and land in the editor. */
export function testInspector(app: App, when: string, running: () => Running): void {
  const picks = PICKS[app.name];
  if (!picks) return;

  test(`opens an element in the editor on Alt+click, ${when}`, async () => {
    const { page, editor, project } = running();
    const { mark } = picks[0]!;
    const { stamp } = project.marks().find((each) => each.mark === mark)!;
    const opened = await editor.openedBy(async () => {
      // An inline element's words reach to its edge.
      await page.keyboard.down('Shift');
      await altClick(page, mark, 'left');
      await page.keyboard.up('Shift');
    });
    expect(asStamp(opened, project)).toBe(stamp);
  });

  for (const { mark, chain, defined = [] } of picks) {
    if (!chain) continue;
    const sites = chain.flatMap(([, site]) => (site ? [site] : []));
    test(`traces the components around ${mark} and opens their call sites, ${when}`, async () => {
      const { page, editor, project } = running();
      await expectInspection(running(), { selector: `[data-mark="${mark}"]`, chain });
      await altClick(page, mark, 'right');
      const components = page.getByRole('region', { name: 'Components' });
      await components.waitFor();
      const more = components.getByRole('button', { expanded: false, name: /^Show/ });
      if (await more.count()) await more.click();
      for (const [index, site] of sites.entries()) {
        const link = page.getByTitle('Open the call site').nth(index);
        const opened = await editor.openedBy(() => link.click());
        expect(asStamp(opened, project)).toBe(placeOf(site, project));
      }
      for (const [index, start] of defined.entries()) {
        const link = page.getByTitle('Open the definition').nth(index);
        const opened = await editor.openedBy(() => link.click());
        expect(asStamp(opened, project)).toBe(
          typeof start === 'string' ? `${relative(app.root, start)}:1:1` : placeOf(start, project),
        );
      }
      await page.keyboard.press('Escape');
    });
  }
}

/** What `inspect` gives. These leave the page, so they come last. */
export function testProbes(app: App, running: () => Running): void {
  for (const [name, probe] of Object.entries(PROBES[app.name] ?? {})) {
    test(`inspect ${name}`, () => explained(running(), runProbe(probe, running())));
  }
}

async function runProbe(
  { url, change, restarts, reloads, click, expected }: Probe,
  running: Running,
): Promise<void> {
  const { page, server, project } = running;
  if (url) {
    // Compiling a new page can make the host reload the old one, which would cancel the navigation.
    await page.goto('about:blank');
    await page.goto(server.origin + url, { waitUntil: 'networkidle', timeout: 90_000 });
  }
  if (click) await page.click(click);
  if (change) await readyForEdit(page, project);
  const file = change && join(project.dir, change.file);
  const saved = file && readFileSync(file, 'utf8');
  if (change) applyChange(project.dir, change);
  const check = async (visited: Visit, timeout?: number) => {
    for (const each of expected) await expectInspection({ ...visited, project }, each, timeout);
  };
  const reloadAndCheck = async () => {
    await page.reload({ waitUntil: 'networkidle' });
    await check(running, 8_000);
  };
  try {
    if (reloads) await eventually(reloadAndCheck, 120_000);
    else
      await (restarts ? during(visit(page.context().browser()!, project), check) : check(running));
  } finally {
    if (file) await letWatchersSettle().then(() => saveFile(file, saved!));
  }
}

async function altClick(page: Page, mark: string, button: 'left' | 'right'): Promise<void> {
  const element = page.locator(`[data-mark="${mark}"]`).first();
  await element.scrollIntoViewIfNeeded();
  // The edge, since the middle may be a child's.
  const edge = await element.evaluate((target) => {
    const { x, y, width, height } = target.getBoundingClientRect();
    return [x + width - 2, y + height / 2] as const;
  });
  await page.keyboard.down('Alt');
  await page.mouse.click(...edge, { button });
  await page.keyboard.up('Alt');
}

function expectInspection(
  { page, project }: Running,
  expected: Expected,
  timeout?: number,
): Promise<void> {
  const { selector, chain = [], loc, exact, details = {}, adapter } = expected;
  return eventually(async () => {
    await page.evaluate(inspectorOf(project));
    const found = await page.evaluate<any>(`(async () => {
      const element = document.querySelector(${JSON.stringify(selector)});
      const { loc, exact, chain } = await locstamp.inspect(element, { adapters: [${adapter ?? ''}] });
      const show = (at) => at && [at.file, at.line, at.column].join(':');
      const data = (value) => value && JSON.parse(JSON.stringify(value, (key, each) =>
        /^(children|_.*|.*[pP]arams)$/.test(key) ? undefined : each));
      return {
        loc: show(loc),
        exact,
        chain: chain.map(({ name, site }) => [name, show(site)]),
        details: ${JSON.stringify(Object.keys(details))}.map((name) => {
          const { props, state, instance } = chain.find((link) => link.name === name) ?? {};
          return [name, { props: data(props), state: data(state), live: Object.keys(instance ?? {}) }];
        }),
      };
    })()`);
    expect(found.chain).toEqual(
      chain.map(([name, tag]) => [name, tag ? placeOf(tag, project) : null]),
    );
    if (loc) expect(found.loc).toBe(placeOf(loc, project));
    if (exact !== undefined) expect(found.exact).toBe(exact);
    for (const [name, { props, state, live }] of found.details) {
      const { instanceHas, ...wanted } = details[name]!;
      expect({ props, ...('state' in wanted && { state }) }).toEqual(wanted);
      if (instanceHas) expect(live).toContain(instanceHas);
    }
  }, timeout);
}

let bundle: string | undefined;

/** `locstamp/inspector` as a user's bundler would give it to the page. */
export function inspectorOf({ cwd }: Pick<Project, 'cwd'>): string {
  const stdin = { contents: "window.locstamp = require('locstamp/inspector')", resolveDir: cwd };
  return (bundle ??= buildSync({ stdin, bundle: true, write: false }).outputFiles[0]!.text);
}

/** Found by text search, in the file as it is saved now. */
function placeOf([file, text]: Tag, { dir, app }: Project): string {
  const [before, ...rest] = readFileSync(join(dir, file), 'utf8').split(text);
  if (rest.length !== 1) throw new Error(`${file} must hold ${text} once.`);
  const lines = before!.split('\n');
  return `${relative(app.root, file)}:${lines.length}:${lines.at(-1)!.length + 1}`;
}

function asStamp([file, ...position]: string[], { dir, app }: Project): string {
  return [relative(join(dir, app.root), file!), ...position].join(':');
}
