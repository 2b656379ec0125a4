// `doctor` on what is written, with no dev server.

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { commandIn, runToEnd } from '../support/command.ts';
import { writeFiles } from '../support/files.ts';
import {
  emptyProject,
  INSTALL_TIMEOUT,
  installProject,
  readPackageJson,
} from '../support/install.ts';
import { checkout } from '../support/paths.ts';
import type { Env } from '../support/run.ts';
import { addLocstamp } from '../support/tarball.ts';

const IMPORT = "import locstamp from 'locstamp/vite';\n";
const vite = (options = '') => `${IMPORT}export default { plugins: [locstamp(${options})] };`;
const APP = { 'package.json': '{}', 'src/App.jsx': 'export default () => <p><b /></p>;' };

let installed: string;

beforeAll(async () => {
  const { vue } = readPackageJson(checkout).devDependencies;
  installed = await installProject('doctor', { devDependencies: { vue } });
  await addLocstamp(installed);
}, INSTALL_TIMEOUT);

function doctor(files: Record<string, string>, env: Env = {}, args: string[] = []) {
  const dir = emptyProject('doctor');
  symlinkSync(join(installed, 'node_modules'), join(dir, 'node_modules'), 'junction');
  writeFiles(dir, files);
  return runToEnd([...commandIn(installed), 'doctor', ...args], dir, '', {
    LAUNCH_EDITOR: 'sh',
    ...env,
  });
}

const ends = (code: number, output: RegExp) => ({ code, stdout: expect.stringMatching(output) });

test('is content with a sound set-up, and says what it could not check', async () => {
  const result = await doctor({ ...APP, 'vite.config.js': vite(), 'src/Broken.tsx': '<p>' });
  expect(result).toMatchObject(ends(0, /ok +2 elements in 3 files can be stamped/));
  expect(result.stdout).toMatch(/note +No stamps in src\/Broken\.tsx/);
  expect(result.stdout).toMatch(/ok +Files open in sh, because LAUNCH_EDITOR names it/);
  expect(result.stdout).toMatch(/note +No dev server .* not checked/);
});

test.each([
  [vite(), { LAUNCH_EDITOR: 'no-such-editor' }, /problem +The editor "no-such-editor"/],
  [vite("{ editor: 'not-here' }"), {}, /problem +The editor "not-here".*the option "editor"/],
  [vite(), { NODE_ENV: 'production' }, /problem +NODE_ENV is "production"/],
  [vite().replace('locstamp()', ''), {}, /problem .*locstamp init/],
  [vite('{ enabled: false }'), {}, /problem .*turns locstamp off/],
  [vite('{ inspector: {}, enabled: false }'), {}, /problem .*turns locstamp off/],
  [`const off = { enabled: false } ;${vite('off')}`, {}, /problem .*turns locstamp off/],
  [vite("{ exclude: ['src/**'] }"), {}, /problem .*App\.jsx is skipped, as it matches "exclude"/],
  [vite('{ exclude: /\\.jsx$/ }'), {}, /problem .*matches "exclude"/],
  [vite("{ include: 'source/**' }"), {}, /problem .*does not match "include"/],
  [vite("{ exlude: 'a' }"), {}, /problem .*Did you mean "exclude"/],
])('finds the fault in %s, with %j', async (config, env, output) => {
  expect(await doctor({ ...APP, 'vite.config.js': config }, env)).toMatchObject(ends(1, output));
});

test.each([
  [vite('{ enabled: true }'), { NODE_ENV: 'production' }, /ok +2 elements/],
  [vite('{ enabled: !process.env.CI }'), {}, /note .*works out "enabled".*not checked/],
  [vite('{ enabled: false, ...more() }'), {}, /note .*works out its options.*not checked/],
  [vite("{ include: 'node_modules/ui/**' }"), {}, /note .*others were not checked/],
  [vite("{ root: '..', include: '*/src/**' }"), {}, /ok +2 elements/],
])('blames nothing in %s, with %j', async (config, env, output) => {
  expect(await doctor({ ...APP, 'vite.config.js': config }, env)).toMatchObject(ends(0, output));
});

test.each([
  ['.babelrc', '{ "plugins": [["locstamp/babel", { "enabled": false }]] } // off'],
  [
    'next.config.js',
    "const { withLocstamp: wrap } = require('locstamp/next');\nmodule.exports = wrap({}, { enabled: false });",
  ],
  [
    'nuxt.config.ts',
    "export default { modules: ['locstamp/nuxt'], locstamp: { enabled: false } };",
  ],
  [
    'angular.json',
    '{ "projects": { "a": { "architect": { "serve": { "builder": "locstamp:dev-server", "options": { "locstamp": false } } } } } }',
  ],
])('sees that %s turns it off', async (file, config) => {
  expect(await doctor({ ...APP, [file]: config })).toMatchObject(ends(1, /turns locstamp off/));
});

test('is not content with components alone', async () => {
  const files = { ...APP, 'vite.config.js': vite(), 'src/App.jsx': 'export default <Page />;' };
  expect(await doctor(files)).toMatchObject(ends(1, /problem +No file here has a DOM tag/));
});

test("finds the app's own data-loc, until the stamp has another name", async () => {
  const files = {
    ...APP,
    'src/Hero.jsx': 'export default <Button data-loc="hero" />;',
    'src/Hero.vue': '<template><Button :data-loc="at" /></template>',
  };
  expect(await doctor({ ...files, 'vite.config.js': vite() })).toMatchObject(
    ends(1, /problem .*Hero\.jsx:1:24, src\/Hero\.vue:1:19.*"attribute"/),
  );
  const renamed = vite("{ attribute: 'data-stamp' }");
  expect(await doctor({ ...files, 'vite.config.js': renamed })).toMatchObject({ code: 0 });
});

test.each([
  ['a Babel config that Vite does not read', 'vite.config.js', '.babelrc', /Babel's config/],
  ['a Vite config beside Next', 'next.config.js', 'vite.config.js', /next\.config\.js does not/],
])('is not content with %s', async (_, host, other, output) => {
  const text = other === '.babelrc' ? '{ "plugins": ["locstamp/babel"] }' : vite();
  expect(await doctor({ ...APP, [host]: 'export default {};', [other]: text })).toMatchObject(
    ends(1, output),
  );
});

test.each([
  ['vite', '2.9.18', 'vite', 1, /problem +Vite 2\.9\.18 is too old/],
  ['next', '13.5.6', 'next dev', 1, /problem +Next 13\.5\.6/],
  ['next', '14.1.4', 'next dev --turbo', 1, /problem +Next 14\.1\.4 .*Turbopack/],
  ['next', '14.1.4', 'next dev', 0, /uses locstamp/],
])('knows what %s %s can do under `%s`', async (name, version, dev, code, output) => {
  const next = "import { withLocstamp } from 'locstamp/next';\nexport default withLocstamp({});";
  const files = {
    'web/package.json': JSON.stringify({ scripts: { dev } }),
    'web/App.jsx': '<p />',
    [`web/${name}.config.js`]: name === 'vite' ? vite() : next,
    [`web/node_modules/${name}/package.json`]: JSON.stringify({ version }),
  };
  expect(await doctor(files, {}, ['--root', 'web'])).toMatchObject(ends(code, output));
});

describe('a config with plugins from elsewhere', () => {
  const config = (from: string) => ({
    ...APP,
    'vite.config.js': `import { plugins } from '${from}';\nexport default { plugins };`,
  });
  const plugins = (options = '') => ({
    'build/plugins.ts': `${IMPORT}export const plugins = [locstamp(${options})];`,
  });

  test('is followed', async () => {
    expect(await doctor({ ...config('./build/plugins'), ...plugins() })).toMatchObject(
      ends(0, /ok +vite\.config\.js uses locstamp, through build\/plugins\.ts/),
    );
  });

  test('has its options read there', async () => {
    const files = { ...config('./build/plugins'), ...plugins('{ enabled: false }') };
    expect(await doctor(files)).toMatchObject(ends(1, /build\/plugins\.ts turns locstamp off/));
  });

  test('has the import named that could not be followed', async () => {
    expect(await doctor(config('./generated/plugins'))).toMatchObject(
      ends(1, /could not be followed: .*\.\/generated\/plugins/),
    );
  });
});

describe("at a workspace's top", () => {
  const top = { 'package.json': '{ "workspaces": ["apps/*", "packages/*"] }' };
  const app = (name: string, config: string) => ({
    [`apps/${name}/package.json`]: '{ "devDependencies": { "vite": "*" } }',
    [`apps/${name}/index.html`]: '<script type="module" src="App.jsx"></script>',
    [`apps/${name}/App.jsx`]: '<p />',
    [`apps/${name}/vite.config.js`]: config,
  });

  test('goes through the apps', async () => {
    const library = { 'packages/util/package.json': '{}' };
    const result = await doctor({ ...top, ...library, ...app('a', vite()), ...app('b', vite()) });
    expect(result).toMatchObject(ends(0, /^apps\/a\n[^]*uses locstamp[^]*\napps\/b\n/));
    expect(result.stdout).not.toContain('util');
  });

  test('is not content with a config at the top that no app reads', async () => {
    const files = { ...top, 'vite.config.mjs': vite(), ...app('web', 'export default {};') };
    const result = await doctor(files);
    expect(result).toMatchObject(ends(1, /problem .*locstamp init --root apps\/web/));
    expect(result.stdout).toMatch(/vite\.config\.mjs .*no app/);
  });
});
