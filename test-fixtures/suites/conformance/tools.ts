// What a user does next: `init` sets the app up, and then a person and an agent work on its page.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { applyChange, installApp, type App, type Change, type Project } from '../../support/app.ts';
import { commandIn } from '../../support/command.ts';
import { INSTALL_TIMEOUT } from '../../support/install.ts';
import { currentMatrixRow } from '../../support/matrix.ts';
import { connectAgent, type Agent } from '../../support/mcp.ts';
import { pin, withDetails } from '../../support/overlay-page.ts';
import { run } from '../../support/run.ts';
import { visit, type Visit } from '../../support/visit.ts';
import { eventually } from '../../support/wait.ts';

/** One app for each framework, and Next. The matrix row `init` takes the others. */
const WORKED_ON = ['vite-react', 'vite-vue', 'vite-svelte', 'angular-workspace', 'next-turbopack'];

const picture = (width: number) =>
  `data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 width=%22${width}%22 height=%2220%22/%3E`;
const ADDED = `<p data-mark="words">Old words</p><img data-mark="picture" src="${picture(20)}" alt="" />\n`;
const [WORDS, PICTURE] = ['[data-mark="words"]', '[data-mark="picture"]'];
const TYPED = `{{ a }} <b> & @if 'x' \${y}`;

export function hasToolTests({ name }: App): boolean {
  return currentMatrixRow()?.name === 'init' || (WORKED_ON.includes(name) && !currentMatrixRow());
}

function init({ app, dir, cwd }: Project): Promise<string> {
  const installedIn = existsSync(join(cwd, 'node_modules/locstamp')) ? cwd : dir;
  return run([...commandIn(installedIn), 'init', '--yes', '--root', app.root], dir);
}

function turningEditsOn({ enable }: App): Change {
  if (enable.file === 'angular.json')
    return { ...enable, from: '"locstamp": true', to: '"locstamp": { "edit": true }' };
  return { ...enable, to: enable.to.replace('enabled', 'edit') };
}

export function testTools(app: App, browser: () => Browser): void {
  const isWorkedOn = WORKED_ON.includes(app.name);
  const { file } = Object.values({ ...app.edits, ...app.reloadingEdits }).find(
    ({ from }) => from === '<h1 ',
  )!;
  let project: Project;
  let visited: Visit;
  let agent: Agent;

  const saved = () => readFileSync(join(project.dir, file), 'utf8');
  const stampOf = (mark: string) => project.marks().find((each) => each.mark === mark)!.stamp!;

  beforeAll(async () => {
    project = await installApp(app);
    applyChange(project.dir, app.remove);
    applyChange(project.dir, { file, from: '<h1 ', to: `${ADDED}<h1 ` });
    await init(project);
    if (isWorkedOn) applyChange(project.dir, turningEditsOn(app));
    visited = await visit(browser(), project);
  }, INSTALL_TIMEOUT);
  afterAll(() => Promise.all([agent?.client.close(), visited?.close()]));

  test('init has made it a stamped app', async () => {
    expect(await visited.page.getAttribute(WORDS, 'data-loc')).toBe(stampOf('words'));
  });
  if (!isWorkedOn) return;

  test('an agent gets from a line to the live element', async () => {
    agent = await connectAgent(project.dir);
    const line = Number(stampOf('words').split(':').at(-2));
    const { pageData } = await eventually(async () => {
      const result = await agent.use('inspect', { file, line });
      expect(result.error).toBeUndefined();
      return result;
    });
    const loc = { file: relative(app.root, file), line };
    expect(pageData.elements).toMatchObject([
      { tag: 'p', text: 'Old words', loc },
      { tag: 'img', box: { width: 20 } },
    ]);
    expect(pageData.elements[0].chain[0].name).toEqual(expect.any(String));
  });

  test("a person's note gets an agent's answer, shown in the page", async () => {
    const panel = await pin(visited.page, WORDS);
    await panel.getByRole('textbox', { name: 'Note for an agent' }).fill('Shorter');
    await panel.getByRole('button', { name: 'Add note' }).click();
    await panel.getByText('Waiting').waitFor();
    const { note } = await agent.use('claim_note');
    expect([note.text, join(note.root, note.loc.file)]).toEqual([
      'Shorter',
      join(project.dir, file),
    ]);
    await agent.use('answer_note', { id: note.id, answer: 'Done by now' });
    await panel.getByText('Done by now').waitFor();
    await visited.page.locator('.toast').getByRole('button', { name: 'Close' }).click();
    await visited.page.keyboard.press('Escape');
  });

  test('a person edits text and an image, and file and page change', async () => {
    const { page } = visited;
    const before = saved();
    await (await pin(page, WORDS)).getByRole('button', { name: 'Edit text' }).click();
    await page.keyboard.type(`${TYPED}\n`);
    await eventually(async () => expect(await page.textContent(WORDS)).toBe(TYPED));
    // A host that reloads has taken the message away already.
    await page.$$eval('[aria-label=Dismiss]', (all: HTMLElement[]) => all[0]?.click());
    await page.locator('.toast').waitFor({ state: 'detached' });

    const source = (await pin(page, PICTURE)).getByRole('textbox', { name: 'src' });
    await source.fill(picture(40));
    await source.press('Enter');
    await eventually(async () =>
      expect(await page.$eval(PICTURE, (image: HTMLImageElement) => image.naturalWidth)).toBe(40),
    );
    expect(saved().replace(/(?<="words">)[^<]+/, 'Old words')).toBe(
      before.replace(picture(20), picture(40)),
    );
  });

  test('a person creates a story, which is written beside the component', async () => {
    const { page } = visited;
    await page.reload({ waitUntil: 'networkidle' });
    const panel = await withDetails(await pin(page, WORDS));
    await panel.getByRole('button', { name: 'Create story' }).click();
    const said = await page.locator('.toast').innerText();
    expect(said).toContain('Wrote the story');
    const written = join(project.dir, app.root, /\S+\.stories\.\w+/.exec(said)![0]);
    expect(dirname(written)).toBe(dirname(join(project.dir, file)));
    expect(readFileSync(written, 'utf8')).toMatch(/component: \w+[^]*export const \w+[^]*args: /);
  });
}
