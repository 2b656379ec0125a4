import type { Page } from 'playwright-core';
import { applyChange, type Project } from './app.ts';
import { eventually, letWatchersSettle } from './wait.ts';

/** Waits until an edit of the project's files is sure to reach the page. */
export async function readyForEdit(page: Page, project: Project): Promise<void> {
  const file = project.app.trialEditFile;
  if (file && !(await page.evaluate('window.takesHotUpdates')))
    await eventually(() => makeTrialEdit(page, project.dir, file));
  await letWatchersSettle();
}

/** Adds an attribute, which moves no tag, and fails unless it arrives without a reload. */
async function makeTrialEdit(page: Page, dir: string, file: string): Promise<void> {
  const attribute = `data-trial-${Date.now()}`;
  await page.evaluate('window.takesHotUpdates = false');
  applyChange(dir, { file, from: /data-mark="[^"]+"/, to: `$& ${attribute}=""` });
  await page.waitForSelector(`[${attribute}]`, { state: 'attached', timeout: 8_000 });
  if ((await page.evaluate('window.takesHotUpdates')) !== false)
    throw new Error(`An edit of ${file} reloaded the page.`);
  await page.evaluate('window.takesHotUpdates = true');
}
