import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { encode } from '../../shared-loc/browser/index.ts';
import { altClick, useOverlayPages } from '../../test-fixtures/support/overlay-page.ts';
import { call, useServers } from '../../test-fixtures/support/routes.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { stubEditor } from '../../test-fixtures/support/stub-editor.ts';
import { eventually } from '../../test-fixtures/support/wait.ts';
import { createMiddleware } from '../index.ts';
import { run } from './run.ts';

const [scratch, serve, openPage] = [useScratch(), useServers(), useOverlayPages()];

beforeEach(() => void jest.spyOn(console, 'log').mockImplementation(() => undefined));
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  delete process.env.LAUNCH_EDITOR;
});

/** Keeps a stub running until the test lets it go on. */
const WAIT = 'while [ -e "$0" ] && [ ! -e "$0.go" ]; do sleep 0.05; done';
const letGo = ({ command }: { command: string }) => writeFileSync(`${command}.go`, '');

async function server(editor?: string, file = 'a.jsx') {
  const root = scratch({ [file]: '' });
  const routes = `${await serve(createMiddleware({ root, editor }))}/__locstamp`;
  const open = (more = {}) =>
    call(`${routes}/open`, { loc: encode({ file, line: 4, column: 2 }), ...more });
  /** The message of a failure, whether it comes at once or late. */
  async function outcome(): Promise<string | undefined> {
    const { body } = await open({ follow: true });
    if (!body.launch) return body.message;
    return eventually(async () => {
      const state = (await call(`${routes}/launch?id=${body.launch}`)).body;
      expect(state.pending).toBe(false);
      return state.failure;
    });
  }
  return { path: join(root, file), open, outcome };
}

test('a path with spaces and arguments runs, and gets an awkward name whole', async () => {
  const editor = stubEditor('My Editor');
  const { path, open } = await server(
    `${editor.command} --at "{line} {column}"`,
    '-$id [slug] a&b %x% {line}.jsx',
  );
  expect(await editor.openedBy(open)).toEqual(['--at', '4 2', path]);
});

test('an editor that stays open does not hold up the answer', async () => {
  const editor = stubEditor('WebStorm.sh', WAIT);
  const { path, open } = await server(editor.command);
  const { status, body } = await open();
  letGo(editor);
  expect([status, body]).toEqual([200, { file: 'a.jsx', line: 4, column: 2 }]);
  await eventually(async () =>
    expect(editor.calls()).toEqual([['--line', '4', '--column', '2', path]]),
  );
});

test.each([
  ['seq 5000 >&2; printf "\\033[31mred\\a" >&2; exit 3', /code 3\. .*\n4994\n[\d\n]+\nred$/],
  ['ulimit -c 0; kill -SEGV $$', /crashed with SIGSEGV/],
])('a wrapper that ends with %j has failed', async (script, message) => {
  const { outcome } = await server(stubEditor('wrapper', script).command);
  expect(await outcome()).toMatch(message);
});

test.each(['echo noise >&2', 'kill $$'])('one that ends with %j has not', async (script) => {
  const { outcome } = await server(stubEditor('wrapper', script).command);
  expect(await outcome()).toBeUndefined();
});

test('nor has an editor that is quit much later, with any code', async () => {
  const editor = stubEditor('wrapper', `${WAIT}; exit 1`);
  jest.useFakeTimers();
  const ended = run({ program: editor.command, args: [] }, false);
  jest.advanceTimersByTime(60_000);
  letGo(editor);
  expect(await ended).toBeUndefined();
});

test('an editor in the terminal is asked to leave before the next starts', async () => {
  const first = stubEditor(
    'vim',
    `trap 'echo left >> "$0.log"; exit 1' TERM; echo up >> "$0.log"; ${WAIT}`,
  );
  const ended = run({ program: first.command, args: [] }, true);
  await eventually(async () => expect(first.calls()).toContainEqual(['up']));
  const next = run({ program: 'grep', args: ['-q', 'left', `${first.command}.log`] }, true);
  expect(await Promise.all([ended, next])).toEqual([undefined, undefined]);
});

test('a message names the command, and a LAUNCH_EDITOR that was set after start-up', async () => {
  const { path, open } = await server();
  process.env.LAUNCH_EDITOR = 'none';
  const { status, body } = await open();
  expect(status).toBe(503);
  expect(body.message).toContain(`\`none ${path} 4 2\``);
  expect(body.message).toMatch(/LAUNCH_EDITOR.*since start-up.*PATH\. Set the option "editor"/);
});

test('a copy of us that loads after that still knows the value at start-up', async () => {
  process.env.LAUNCH_EDITOR = 'late';
  await jest.isolateModulesAsync(async () => {
    const { chooseEditor } = await import('./choose.ts');
    expect(chooseEditor()!.why).toContain('since start-up');
  });
});

test('a folder, a dead link and a script without its interpreter are no editors', async () => {
  const folder = scratch();
  mkdirSync(join(folder, 'folder'));
  symlinkSync('gone', join(folder, 'link'));
  writeFileSync(join(folder, 'script'), '#!/no/such/shell\n', { mode: 0o755 });
  const outcome = async (name: string) => (await server(join(folder, name))).outcome();
  expect(await outcome('folder')).toContain('no program at that path');
  expect(await outcome('link')).toContain('no program at that path');
  expect(await outcome('script')).toContain('interpreter');
});

test('the page shows a late failure, with stderr as text', async () => {
  const editor = stubEditor('wrapper', `${WAIT}; echo '<b>No</b> display' >&2; exit 1`);
  const files = { 'App.jsx': 'export const App = () => <p>Hello</p>;' };
  const { page } = await openPage(files, { editor: editor.command });
  const asked = page.waitForResponse('**/__locstamp/launch?*');
  await altClick(page, 'p');
  expect(await (await asked).json()).toEqual({ pending: true });
  expect(await page.locator('.toast').count()).toBe(0);
  letGo(editor);
  expect(await page.locator('.toast').innerText()).toMatch(
    /wrapper .*App\.jsx`, because the option "editor".*code 1\..*<b>No<\/b> display.*VS Code/s,
  );
});
