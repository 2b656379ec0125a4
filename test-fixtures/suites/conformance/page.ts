// The HTML page that holds the app.

import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from '@jest/globals';
import { applyChange, type App, type Project } from '../../support/app.ts';
import { readyForEdit } from '../../support/hot-updates.ts';
import { expectPageStamps } from '../../support/page.ts';
import { explained, type Visit } from '../../support/visit.ts';

export function testPage(app: App, running: () => Visit & { project: Project }): void {
  if (!app.page) return;
  const { file, tags } = app.page;

  test("stamps the page's own tags, also after an edit of it", async () => {
    const { page, project } = running();
    const saved = () => ({
      file: relative(app.root, file),
      text: readFileSync(join(project.dir, file), 'utf8'),
    });
    await expectPageStamps(page, saved(), tags);
    await readyForEdit(page, project);
    applyChange(project.dir, { file, from: '<body>', to: '\n<body>\n<aside>New</aside>' });
    await explained(running(), expectPageStamps(page, saved(), tags.replace(/\S+$/, 'aside $&')));
    await page.waitForLoadState('networkidle');
  });
}
