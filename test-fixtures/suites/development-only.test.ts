import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { installFolders } from '../support/app.ts';
import { replaceIn, writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { run } from '../support/run.ts';

// Each `enabled: true` case shows that the wiring is live, so the others can't pass by accident.

describe('Vitest', () => {
  // The first install may be slow, so it gets the longer time limit.
  beforeAll(() => installFolders('vitest', ['vitest']), INSTALL_TIMEOUT);

  async function render(wiring: string, options: object): Promise<string> {
    // A project for each case, since Vitest's cache doesn't see options that come from outside.
    const dir = await installFolders('vitest', ['vitest']);
    await run(['vitest', 'run'], dir, { WIRING: wiring, OPTIONS: JSON.stringify(options) });
    return readFileSync(join(dir, 'rendered.html'), 'utf8');
  }

  const vueAndSvelte =
    '<p data-loc="Hello.vue:1:11">Vue</p><p data-loc="Hello.svelte:1:1">Svelte</p>';

  test.each(['plugin', 'hooks'])('sees no stamp from the %s', async (wiring) => {
    expect(await render(wiring, {})).toBe('<p>React</p><p>Vue</p><p>Svelte</p>');
  });

  test.each([
    ['plugin', `<p data-loc="Hello.jsx:1:22">React</p>${vueAndSvelte}`],
    ['hooks', `<p>React</p>${vueAndSvelte}`],
  ])('sees stamps from the %s with enabled: true', async (wiring, html) => {
    expect(await render(wiring, { enabled: true })).toBe(html);
  });
});

describe('svelte-package', () => {
  let dir: string;
  beforeAll(async () => {
    dir = await installFolders('svelte-package', ['sveltekit-hook']);
    // svelte-package wants one even when it writes no types.
    writeFiles(dir, { 'tsconfig.json': '{}' });
  }, INSTALL_TIMEOUT);

  const read = (file: string) => readFileSync(join(dir, file), 'utf8');

  async function publish(NODE_ENV?: string): Promise<string> {
    await run(['svelte-package', '--no-types'], dir, { NODE_ENV });
    return read('dist/Card.svelte');
  }

  test.each([undefined, 'development'])('writes the source as it is, NODE_ENV=%s', async (env) => {
    expect(await publish(env)).toBe(read('src/lib/Card.svelte'));
  });

  test('writes stamps with enabled: true', async () => {
    replaceIn(join(dir, 'vite.config.js'), 'locstamp()', 'locstamp({ enabled: true })');
    expect(await publish()).toContain('data-loc="src/lib/Card.svelte:5:1"');
  });
});
