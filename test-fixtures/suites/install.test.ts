import { copyFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { commandIn, runToEnd } from '../support/command.ts';
import { linkTree, writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT, readPackageJson } from '../support/install.ts';
import { environmentOf, MANAGERS, type Manager } from '../support/managers.ts';
import { currentMatrixRow } from '../support/matrix.ts';
import { checkout } from '../support/paths.ts';
import { ourLines, printedBy } from '../support/printed.ts';
import type { Env } from '../support/run.ts';
import { startServer } from '../support/server.ts';
import { addLocstamp, packTarball } from '../support/tarball.ts';

/** `npm run test:matrix installs` tries every manager. */
const isThorough = currentMatrixRow()?.name === 'installs';
const managers = Object.entries<Manager>(MANAGERS).filter(
  ([name]) => isThorough || name === 'npm' || name === 'pnpm',
);

/** Old and unreleased, and with no warning of their own. */
const HOSTS = { '@angular/compiler': '18.0.0-rc.3', svelte: '3.59.2' };

/** npm on the machine's settings; Yarn's progress, and its notice for any ES module under PnP. */
const NOT_OURS = /Unknown \w+ config|YN00(?:00|13|85|92)/;

const STAMP_JSX = `
  const { stampJsx } = require('locstamp/swc');
  for (const file of ['a.jsx', 'b.jsx']) console.log(stampJsx('<p></p>', file)?.code);
  console.log(stampJsx('<p />;' + '('.repeat(50000) + '0' + ')'.repeat(50000), 'deep.jsx'));`;

function expectParserToWork(printed: string): void {
  expect(printed).toContain('<p data-loc="a.jsx:1:1"></p>');
  // Only the trial in another process can find that out and live.
  expect(ourLines(printed)).toEqual([expect.stringMatching(/deep\.jsx.*nests too deeply/)]);
}

async function projectWith(devDependencies: object): Promise<string> {
  const dir = emptyProject('install');
  const manifest = { name: 'app', private: true, devDependencies };
  writeFiles(dir, { 'package.json': JSON.stringify(manifest), 'jsx.cjs': STAMP_JSX });
  copyFileSync((await packTarball()).tarball, join(dir, 'locstamp.tgz'));
  return dir;
}

describe.each(managers)('installing with %s', (_, manager) => {
  let dir: string;
  let env: Env;
  let printed: string;

  beforeAll(async () => {
    [dir, env] = [await projectWith(HOSTS), await environmentOf(manager)];
    printed = await printedBy([...manager.add, 'locstamp@file:./locstamp.tgz'], dir, env);
    printed += await printedBy(manager.install, dir, env);
  }, INSTALL_TIMEOUT);

  test('warns of nothing, beside old and unreleased hosts', () => {
    const lines = printed.split('\n').filter((line) => !NOT_OURS.test(line));
    expect(lines.filter((line) => /warn|peer|script|blocked|YN\d{4}/i.test(line))).toEqual([]);
  });

  test('brings a parser that works', async () => {
    expectParserToWork(await printedBy([...manager.exec, 'node', 'jsx.cjs'], dir, env));
  });

  test("finds the app's compiler, also for a file whose own package has none", async () => {
    const files = [join(dir, 'a.html'), join(dirname(dir), 'b.html')];
    const script = `for (const file of ${JSON.stringify(files)})
      console.log(require('locstamp/angular').stampTemplate('<p></p>', file).code);`;
    writeFiles(dir, { 'template.cjs': script });
    expect(await printedBy([...manager.exec, 'node', 'template.cjs'], dir, env)).toBe(
      '<p data-loc="a.html:1:1"></p>\n<p data-loc="../b.html:1:1"></p>\n',
    );
  });

  if (isThorough)
    test('stamps and serves the overlay under an unreleased Vite', async () => {
      await printedBy([...manager.add, 'vite@8.0.0-beta.10'], dir, env);
      writeFiles(dir, {
        'a.jsx': 'console.log(<p />);',
        'vite.config.mjs': `import locstamp from 'locstamp/vite';
        export default { oxc: { jsx: { runtime: 'classic' } }, plugins: [locstamp()] };`,
      });
      const vite = [...manager.exec, 'vite', '--host', '{host}', '--port', '{port}'];
      const server = await startServer(vite, dir, env);
      try {
        expect(await (await fetch(`${server.origin}/a.jsx`)).text()).toContain('"a.jsx:1:13"');
        expect((await fetch(`${server.origin}/__locstamp/client.js`)).status).toBe(200);
        expect(ourLines(server.output())).toEqual([]);
      } finally {
        await server.stop();
      }
    });
});

describe('installing', () => {
  test.each([
    [{ vite: '4.5.14', '@angular/compiler': '18.2.14', 'babel-core': '6.26.3' }],
    [{ '@babel/core': '8.0.0-alpha.17', svelte: '5.0.0-next.200', vite: '8.0.0-beta.10' }],
  ])('npm finds no conflict with %j', async (hosts) => {
    const dir = await projectWith(hosts);
    const command = [...MANAGERS.npm.add, '--package-lock-only', './locstamp.tgz'];
    expect(await printedBy(command, dir, await environmentOf(MANAGERS.npm))).not.toMatch(/peer/i);
    expect(readPackageJson(dir).devDependencies).toHaveProperty('locstamp');
  });

  test('lists the binary of every platform that SWC has, up to the version that we test', () => {
    const swc = readPackageJson(join(checkout, 'node_modules/@swc/core'));
    const names = Object.keys(swc.optionalDependencies);
    expect(readPackageJson(checkout).optionalDependencies).toEqual(
      Object.fromEntries(names.map((name) => [name, `1.7.42 - ${swc.version}`])),
    );
  });
});

describe("installing without SWC's binary", () => {
  async function withoutBinary(): Promise<{ dir: string; binaries: string[] }> {
    const dir = await projectWith({});
    await addLocstamp(dir);
    const scope = join(dir, 'node_modules/locstamp/node_modules/@swc');
    const binaries = readdirSync(scope).map((name) => join(scope, name));
    rmSync(scope, { recursive: true });
    return { dir, binaries };
  }

  test('says so once, and leaves files as they are', async () => {
    const printed = await printedBy(['node', 'jsx.cjs'], (await withoutBinary()).dir);
    expect(printed).toContain('undefined\nundefined\nnull\n');
    expect(ourLines(printed)).toEqual([
      expect.stringMatching(/@swc\/core-\S+ is not installed\. Install again/),
    ]);
  });

  test('doctor names that as the problem', async () => {
    const { dir } = await withoutBinary();
    writeFiles(dir, {
      'package.json': '{ "dependencies": { "react": "19" } }',
      'vite.config.js':
        "import locstamp from 'locstamp/vite';\nexport default { plugins: [locstamp()] };",
    });
    expect(await runToEnd([...commandIn(dir), 'doctor'], dir)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^problem .*@swc\/core-\S+ is not installed/m),
    });
  });

  test('names the fault of a binary that does not load', async () => {
    const { dir, binaries } = await withoutBinary();
    writeFiles(binaries[0]!, { 'package.json': '{ "main": "swc.node" }', 'swc.node': 'cut off' });
    expect(ourLines(await printedBy(['node', 'jsx.cjs'], dir))).toEqual([
      expect.stringMatching(/@swc\/core-\S+ does not load \(.+\)/),
    ]);
  });

  test("takes the binary of the project's @swc/core, which pnpm keeps out of sight", async () => {
    const { dir } = await withoutBinary();
    writeFiles(dir, { 'node_modules/@swc/.keep': '' });
    const core = 'node_modules/@swc/core';
    symlinkSync(join(checkout, core), join(dir, core), 'junction');
    expectParserToWork(await printedBy(['node', 'jsx.cjs'], dir));
  });

  test("takes the project's @swc/core itself, where that has a binary of its own", async () => {
    const { dir } = await withoutBinary();
    const scope = join(checkout, 'node_modules/@swc');
    const core = join(dir, 'node_modules/@swc/core');
    linkTree(join(scope, 'core'), core);
    for (const name of readdirSync(scope).filter((each) => each.startsWith('core-'))) {
      const { main } = readPackageJson(join(scope, name));
      copyFileSync(join(scope, name, main), join(core, main));
    }
    expectParserToWork(await printedBy(['node', 'jsx.cjs'], dir));
  });
});
