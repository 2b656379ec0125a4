// Generated apps, in which the true place of every element and every link is known, before and
// after random hot edits. PROPERTY_SEED gives other apps, and PROPERTY_RUNS five times the edits.

import { expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import type { inspect } from '../../inspector/inspect.ts';
import { installApp, type Project } from '../support/app.ts';
import { writeFiles } from '../support/files.ts';
import { SEEDED } from '../support/generate.ts';
import { readyForEdit } from '../support/hot-updates.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { useBrowser } from '../support/use-browser.ts';
import { during, visit } from '../support/visit.ts';
import { eventually } from '../support/wait.ts';
import { inspectorOf } from './conformance/inspector.ts';
import { lineOf, type Expected, type Seen } from './trees/expected.ts';
import { storyOf, type Stage, type Step } from './trees/story.ts';
import type { Writer } from './trees/write.ts';
import { angular } from './trees/writers/angular.ts';
import { react } from './trees/writers/react.ts';
import { svelte } from './trees/writers/svelte.ts';
import { vue, vueJsx } from './trees/writers/vue.ts';

declare const locstamp: { inspect: typeof inspect };

const browser = useBrowser();

test.each([
  ['React', react],
  ['Vue templates', vue],
  ['Vue JSX', vueJsx],
  ['Svelte', svelte],
  ['Angular', angular],
])(
  'no place is wrong and none is lost in %s',
  async (_, writer) => {
    const [first, ...steps] = storyOf(SEEDED.seed, Math.ceil(SEEDED.numRuns / 5), writer);
    const project = await installApp(writer.app);
    writeFiles(project.dir, { ...writer.fixed, ...first.files });
    await during(visit(browser(), project), async ({ page }) => {
      await named('at first', expectFirst(page, project, first));
      for (const [index, step] of steps.entries()) {
        const when = `after edit ${index + 1}, ${step.edit.name} in ${step.part}`;
        await named(when, expectStep(page, project, writer, steps[index - 1] ?? first, step));
      }
    });
  },
  INSTALL_TIMEOUT,
);

function named(when: string, check: Promise<void>): Promise<void> {
  return check.catch((error: Error) => {
    const seed = `With PROPERTY_SEED=${SEEDED.seed}, ${when}. LOCSTAMP_KEEP=1 keeps the files.`;
    throw new Error(`${seed}\n${error.message}`);
  });
}

function expectFirst(page: Page, project: Project, stage: Stage): Promise<void> {
  // A server can reload its first page, when it has bundled the library.
  return eventually(async () => {
    await page.evaluate(`if (!window.locstamp) { ${inspectorOf(project)} }`);
    await expectPlaces(page, stage);
  });
}

/** The inspector is put in the page only once, so a reload fails this too. */
async function expectStep(page: Page, project: Project, writer: Writer, from: Stage, step: Step) {
  const keepsAll = writer.keepsState && step.edit.keepsShape;
  const isKept = ({ within }: Expected) => keepsAll || !within.includes(step.part);
  const lives = await livesOf(page, from, isKept);
  await readyForEdit(page, project);
  const changed = Object.entries(step.files).filter(([file, text]) => from.files[file] !== text);
  writeFiles(project.dir, Object.fromEntries(changed));
  await eventually(() => expectPlaces(page, step));
  expect(await livesOf(page, step, isKept)).toEqual(lives);
}

async function expectPlaces(page: Page, { elements }: Stage): Promise<void> {
  const wanted = (inPortal: boolean) =>
    elements.filter(({ isInPortal }) => isInPortal === inPortal).map(lineOf);
  expect(await linesIn(page, '#app')).toEqual(wanted(false));
  // A portal's content stands in the order in which it was mounted.
  expect((await linesIn(page, '#portal')).sort()).toEqual(wanted(true).sort());
}

async function linesIn(page: Page, container: string): Promise<string[]> {
  const seen = await page.$$eval(`${container} *`, (all) => {
    const show = (at: { file: string; line: number; column: number }) =>
      `${at.file}:${at.line}:${at.column}`;
    async function see(element: Element): Promise<Seen> {
      const { loc, exact, chain } = await locstamp.inspect(element);
      const texts = [...element.childNodes].filter((node) => node instanceof Text);
      return {
        tag: element.localName,
        label: texts.map(({ data }) => data.trim()).join(''),
        loc: loc && show(loc),
        exact,
        chain: chain.flatMap(({ name, site }) => (site ? [[name, show(site)]] : [])),
      };
    }
    // Angular's hosts count as links.
    return Promise.all(all.filter(({ localName }) => !localName.includes('-')).map(see));
  });
  return seen.map(lineOf);
}

/** The values that some of the components made when they were created. */
async function livesOf(page: Page, { elements }: Stage, counts: (root: Expected) => boolean) {
  const roots = elements.filter(({ tag, isInPortal }) => tag === 'section' && !isInPortal);
  const lives = await page.$$eval('#app section', (all) => all.map(({ dataset }) => dataset.life));
  expect(lives.filter(Boolean)).toHaveLength(roots.length);
  return lives.filter((_, index) => counts(roots[index]!));
}
