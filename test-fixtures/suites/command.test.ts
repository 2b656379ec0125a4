import { readFileSync, writeFileSync } from 'node:fs';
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

const SOURCES = {
  '.gitignore': 'build/\n*.gen.tsx\n',
  'build/a.jsx': '<p />',
  'src/a.gen.tsx': '<p />',
  'src/keep/.gitignore': '!*.gen.tsx',
  'src/keep/b.gen.tsx': 'export default () => <hr />;',
  'src/index.html': '<body></body>',
  'src/Broken.tsx': '<p>',
  'src/Card.tsx':
    'const ICONS = { a: <i /> };\nexport const Card = memo(() => <p className="a"><Icon /></p>);',
  'src/Chart.svelte': '<svg></svg>',
  'src/user-list.vue': '<template src="./list.html" />',
  'src/list.html': '<ul />',
  'src/hero.ts':
    "@Component({ selector: 'app-hero', templateUrl: './views/hero.html' }) class Hero {}\n@Component({ template: '<b></b>' }) class Inline {}",
  'src/views/hero.html': '@if (a) { <h1>Hi</h1> }',
};

let project: string;
const locstamp = (args: string[], cwd = project, env: Env = {}) =>
  runToEnd([...commandIn(project), ...args], cwd, '', env);

beforeAll(async () => {
  const { devDependencies } = readPackageJson(checkout);
  const compilers = ['@angular/compiler', 'typescript', 'vue'].map((name) => [
    name,
    devDependencies[name],
  ]);
  project = await installProject('command', { devDependencies: Object.fromEntries(compilers) });
  await addLocstamp(project);
  writeFiles(project, SOURCES);
}, INSTALL_TIMEOUT);

test.each([
  [['--version'], 0, /^\d+\.\d+\.\d+\n$/],
  [['--help'], 0, /init[^]*doctor[^]*scan[^]*decode[^]*serve/],
  [['scan', '-h'], 0, /--out <file>/],
  [[], 2, /Usage/],
  [['scna'], 2, /no command "scna"/],
  [['scan', '--jsno'], 2, /--jsno[^]*scan --help/],
  [['scan', '--root', 'nowhere'], 2, /--root/],
  [['scan', 'nowhere'], 1, /does not exist/],
  [['scan', '--strict'], 1, /Broken\.tsx:1:/],
  [['scan', 'src/Chart.svelte'], 0, /1 tag and 1 component in 1 file\./],
  [['decode'], 2, /Give a stamp/],
  [['decode', 'no stamp'], 1, /is no stamp/],
  [['decode', 'AAAAAAAAA'], 1, /No tag .* has the ID/],
  [['decode', 'AAAAAAAAA', '--manifest', 'package.json'], 1, /is no manifest/],
  [['decode', btoa('a%7B.tsx:1:2')], 0, /^a\{\.tsx:1:2\n$/],
  [['decode', '--json', 'a.tsx:1:2'], 0, /^\{"file":"a.tsx","line":1,"column":2}\n$/],
])('%j exits with %i', async (args, code, output) => {
  expect(await locstamp(args)).toMatchObject({ code, all: expect.stringMatching(output) });
});

describe('scan', () => {
  test('lists all four languages, obeys .gitignore and goes on past a broken file', async () => {
    const { code, stdout } = await locstamp(['scan', '--json']);
    const { version, tags, components, errors } = JSON.parse(stdout);
    expect([code, version, errors]).toEqual([
      0,
      1,
      [{ file: 'src/Broken.tsx', message: expect.any(String) }],
    ]);
    expect(
      tags.map((tag: any) => `${tag.file}:${tag.line}:${tag.column} ${tag.name} ${tag.component}`),
    ).toEqual([
      'src/Card.tsx:1:20 i null',
      'src/Card.tsx:2:32 p Card',
      'src/Card.tsx:2:49 Icon Card',
      'src/Chart.svelte:1:1 svg Chart',
      'src/hero.ts:2:25 b Inline',
      'src/views/hero.html:1:11 h1 Hero',
      'src/keep/b.gen.tsx:1:22 hr B',
      'src/list.html:1:1 ul UserList',
      'src/index.html:1:1 body null',
    ]);
    const text = ({ start, end }: any) => SOURCES['src/Card.tsx'].slice(start.offset, end.offset);
    expect([text(tags[1].range), text(tags[1].class)]).toEqual([
      '<p className="a"><Icon /></p>',
      'className="a"',
    ]);
    expect(components.map(({ name, selector }: any) => selector ?? name)).toEqual([
      'Card',
      'Chart',
      'app-hero',
      'Inline',
      'B',
      'UserList',
    ]);
  });

  test('prints a table of the paths that it is given', async () => {
    expect((await locstamp(['scan', 'src/Chart.svelte'])).stdout).toMatch(
      /^\w{9} {2}src\/Chart\.svelte:1:1 {2}<svg> {2}Chart\n\nComponent/,
    );
  });

  test('writes a manifest by which decode finds an ID where no source is', async () => {
    const manifest = join(emptyProject('manifest'), 'out/manifest.json');
    await locstamp(['scan', '--out', manifest]);
    const stored = JSON.parse(readFileSync(manifest, 'utf8'));
    const { id } = stored.tags[5];
    const decode = () =>
      locstamp(['decode', id, '--manifest', manifest], emptyProject('elsewhere'));
    expect([(await locstamp(['decode', id])).all, (await decode()).all]).toEqual(
      Array(2).fill('src/views/hero.html:1:11\n'),
    );
    writeFileSync(manifest, JSON.stringify({ ...stored, version: 2 }));
    expect((await decode()).all).toMatch(/Update locstamp/);
  });

  test('gets through 10,000 files on a heap that could not hold their tags', async () => {
    const folder = emptyProject('many');
    const source = `<div>${'<p class="a">text</p>\n'.repeat(14)}</div>`;
    writeFiles(
      folder,
      Object.fromEntries(
        Array.from({ length: 10_000 }, (_, n) => [`d${n % 100}/C${n}.svelte`, source]),
      ),
    );
    const ended = await locstamp(['scan', '--out', 'manifest.json'], folder, {
      NODE_OPTIONS: '--max-old-space-size=48',
    });
    expect(ended).toMatchObject({
      code: 0,
      all: expect.stringContaining('150000 tags and 10000 components in 10000 files'),
    });
  });
});
