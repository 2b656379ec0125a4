import { beforeAll, expect, test } from '@jest/globals';
import { installFolders } from '../support/app.ts';
import { writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { run } from '../support/run.ts';

let dir: string;

beforeAll(async () => {
  dir = await installFolders('nuxt-config', ['nuxt']);
}, INSTALL_TIMEOUT);

/** `nuxt prepare` runs the modules, and builds nothing. */
function prepare(config: object): Promise<string> {
  const whole = { modules: ['locstamp/nuxt'], devtools: { enabled: false }, ...config };
  writeFiles(dir, { 'nuxt.config.js': `export default ${JSON.stringify(whole)};` });
  return run(['nuxt', 'prepare'], dir);
}

test('refuses a mistyped option, also where it would not stamp', async () => {
  await expect(prepare({ locstamp: { exlude: 'a' } })).rejects.toThrow('Did you mean "exclude"?');
});

test('refuses a builder other than Vite', async () => {
  const config = { builder: 'webpack', locstamp: { enabled: true } };
  await expect(prepare(config)).rejects.toThrow("needs Nuxt's Vite builder");
});

test("is turned off by `false` under its key, as Nuxt's modules are", async () => {
  await expect(prepare({ locstamp: false })).resolves.toContain('Types generated');
});
