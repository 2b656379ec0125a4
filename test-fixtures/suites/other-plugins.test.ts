import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { installApp } from '../support/app.ts';
import { replaceIn } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { expectStamps } from '../support/page.ts';
import { useBrowser } from '../support/use-browser.ts';
import { during, visit } from '../support/visit.ts';
import { appNamed } from './conformance/apps.ts';

const browser = useBrowser();

describe('after a plugin that shifts lines', () => {
  test.each(['vite-react', 'vite-vue', 'vite-svelte'])(
    '%s has the positions of the saved file',
    async (name) => {
      const project = await installApp(appNamed(name, 'shifted-lines'));
      const config = join(project.dir, 'web/vite.config.js');
      replaceIn(config, /^/, "import shift from './shift.js';\n");
      replaceIn(config, 'plugins: [', 'plugins: [shift,');
      await during(visit(browser(), project), ({ page }) => expectStamps(page, project.marks()));
    },
    INSTALL_TIMEOUT,
  );
});

describe('the Vite plugin beside a bare hook', () => {
  test.each([
    ['Babel', appNamed('vite-solid-1', 'solid-1-twice'), 'src/App.jsx'],
    ['Vue', appNamed('vue-hook', 'vue-twice'), 'src/App.vue'],
    ['Svelte', appNamed('vite-svelte', 'svelte-twice'), 'src/App.svelte'],
  ])(
    'stamps once with the %s hook',
    async (_, app, file) => {
      // From here, the plugin's root and the hook's are the same.
      const project = await installApp({ ...app, cwd: 'web', dev: appNamed('vue-hook').dev });
      await during(visit(browser(), project), async ({ page, server, messages }) => {
        await expectStamps(page, project.marks());
        // The DOM would hide a repeated attribute.
        const served = await (await fetch(`${server.origin}/${file}`)).text();
        const { stamp } = project.marks().find(({ mark }) => mark === 'title')!;
        expect(served.split(stamp!)).toHaveLength(2);
        expect(messages().filter((message) => /^(warning|error|uncaught)/.test(message))).toEqual(
          [],
        );
        expect(server.output()).not.toContain('[locstamp]');
      });
    },
    INSTALL_TIMEOUT,
  );
});
