import { describe, expect, test } from '@jest/globals';
import { chooseEditor } from './choose.ts';
import { fillIn, invocationOf } from './invocation.ts';
import type { System } from './system.ts';

/** A machine that has just these programs, each with its text. */
function machine(programs: Record<string, string> = {}, own: Partial<System> = {}): System {
  const onWindows = own.platform === 'win32';
  const find = (path: string) =>
    Object.entries(programs).find(([name]) =>
      onWindows ? name.toLowerCase() === path.toLowerCase() : name === path,
    )?.[1];
  return {
    platform: 'linux',
    cwd: onWindows ? 'C:\\app' : '/app',
    home: '/home/me',
    isWsl: false,
    hasTerminal: true,
    launchEditorAtStart: own.env?.LAUNCH_EDITOR,
    isProgram: (path) => find(path) !== undefined,
    realPath: (path) => path,
    head: (path) => find(path) ?? '',
    runningEditor: () => undefined,
    ...own,
    env: { PATH: onWindows ? 'C:\\VS Code\\bin;"C:\\tools"' : '/bin', ...own.env },
  };
}

const argsOf = (editor: string | undefined, system = machine(), path = '/a.js') =>
  fillIn(chooseEditor({ editor }, system)!.args, { path, line: 4, column: 2 }, system);

describe.each([
  [
    ['-r', '-g', '/a.js:4:2'],
    'code,Code.exe,code.CMD,"Code - Insiders.exe",code-oss,codium,VSCodium.exe,Cursor.exe,Cursor-1.2.4-x86_64.AppImage,windsurf,Trae.exe,kiro,positron,antigravity,com.visualstudio.code,C:\\Program Files\\Windsurf\\Windsurf.exe,/Applications/Kiro.app/Contents/MacOS/Electron',
  ],
  [
    ['--line', '4', '--column', '2', '/a.js'],
    'idea,webstorm.sh,WebStorm64.exe,PhpStorm.cmd,pycharm.bat,pycharm-community,rustrover,studio64.exe,intellij-idea-ultimate,com.jetbrains.WebStorm,/Applications/IntelliJ IDEA CE.app',
  ],
  [
    ['/a.js:4:2'],
    'zed,zeditor,Zed.exe,/Applications/Zed Preview.app/Contents/MacOS/cli,subl,sublime_text.exe,hx,helix,atom,wstorm',
  ],
  [['+call cursor(4, 2)', '/a.js'], 'vim,nvim,NVIM.EXE,nvim-linux-x86_64.appimage,gvim,mvim'],
  [['+4:2', '/a.js'], 'emacs,emacs-29.1,emacsclient,micro,kak'],
  [['+4,2', '/a.js'], 'nano'],
  [['+4', '/a.js'], 'vi,joe,mg'],
  [['-n4', '-c2', '/a.js'], 'notepad++.exe'],
  [['--line', '4', '/a.js'], 'mate,rmate,mine'],
])('the arguments %j', (args, names) => {
  test.each(names.split(','))('go to %s, from the option and from LAUNCH_EDITOR', (name) => {
    expect(argsOf(name)).toEqual(args);
    expect(argsOf(undefined, machine({}, { env: { LAUNCH_EDITOR: name } }))).toEqual(args);
  });
});

test('an unknown editor gets the file, and from LAUNCH_EDITOR also line and column', () => {
  const system = machine({}, { env: { LAUNCH_EDITOR: 'script' } });
  expect(argsOf('codex', system)).toEqual(['/a.js']);
  expect(chooseEditor({ editor: 'codex' }, system)!.getsLine).toBe(false);
  expect(argsOf(undefined, system)).toEqual(['/a.js', '4', '2']);
});

test('a link gets the flags of the editor that it leads to', () => {
  const system = machine({ '/bin/editor': '' }, { realPath: () => '/bin/nano' });
  expect(argsOf('editor', system)).toEqual(['+4,2', '/a.js']);
});

test.each([
  ['ed --at={line}.{column} {file} -x', ['--at=4.2', '/$& {line}.js', '-x']],
  ['ed -l {line}', ['-l', '4', '/$& {line}.js']],
  ['code --goto {file}:{line}', ['--goto', '/$& {line}.js:4']],
  ['code -n', ['-n', '-g', '/$& {line}.js:4:2']],
])('%s gives %j', (editor, args) => {
  expect(argsOf(editor, machine(), '/$& {line}.js')).toEqual(args);
});

describe('reading the command', () => {
  const MINE = '/Applications/My Editor.app/bin/ed';
  const programs = {
    [MINE]: '',
    "/o'neil/a\\b": '',
    '/home/me/ed': '',
    '/bin/sh': '',
    '/app/x': '',
  };
  test.each([
    [MINE, MINE, []],
    [` ${MINE} --wait "a b" 'c d' ""`, MINE, ['--wait', 'a b', 'c d', '']],
    [`"${MINE}" -w`, MINE, ['-w']],
    [`'${MINE}'`, MINE, []],
    [MINE.replace(' ', '\\ '), MINE, []],
    ["/o'neil/a\\b", "/o'neil/a\\b", []],
    ['~/ed', '/home/me/ed', []],
    ['./x', '/app/x', []],
    ['sh ../../x', '/bin/sh', ['../../x']],
    ['sh $HOME ; *.js C:\\dir', '/bin/sh', ['$HOME', ';', '*.js', 'C:\\dir']],
  ])('%s', (editor, path, args) => {
    const choice = chooseEditor({ editor }, machine(programs));
    expect(choice).toMatchObject({ path, exists: true, args: [...args, '{file}'] });
  });

  const EXE = 'C:\\Program Files (x86)\\Ed\\ed.exe';
  test.each([
    [EXE, EXE, []],
    [`${EXE} /n \\\\host\\x`, EXE, ['/n', '\\\\host\\x']],
    [`"${EXE}" "C:\\a b\\"`, EXE, ['C:\\a b\\']],
    [`'${EXE}'`, EXE, []],
    ['C:/Program Files (x86)/Ed/ed', EXE, []],
    ['ed', 'C:\\tools\\ed.cmd', []],
  ])('%s on Windows', (editor, path, args) => {
    const programs = { [EXE]: '', 'C:\\tools\\ed': '', 'C:\\tools\\ed.cmd': '' };
    const choice = chooseEditor({ editor }, machine(programs, { platform: 'win32' }));
    expect(choice).toMatchObject({ path, args: [...args, '{file}'] });
  });

  test.each([
    ['code', '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code'],
    ['/Applications/Zed.app', '/Applications/Zed.app/Contents/MacOS/cli'],
    [
      '/Applications/IntelliJ IDEA CE.app/',
      '/Applications/IntelliJ IDEA CE.app/Contents/MacOS/idea',
    ],
    ['webstorm', '/home/me/Applications/WebStorm.app/Contents/MacOS/webstorm'],
    ['Sublime Text', '/Applications/Sublime Text.app/Contents/SharedSupport/bin/subl'],
  ])('%s on macOS', (editor, path) => {
    const choice = chooseEditor({ editor }, machine({ [path]: '' }, { platform: 'darwin' }));
    expect(choice).toMatchObject({ path, getsLine: true });
  });

  test.each(['/My Editor/ed', 'C:\\My Editor\\ed.exe'])('%s is named whole if missing', (path) => {
    expect(chooseEditor({ editor: `${path} --wait` }, machine())).toMatchObject({
      command: path,
      exists: false,
      problem: expect.stringContaining('no program at that path'),
    });
  });
});

test.each([
  ['a', { LAUNCH_EDITOR: 'b', VISUAL: 'c' }, 'zed', ['option', 'a']],
  [undefined, { LAUNCH_EDITOR: 'none', VISUAL: 'c' }, 'zed', ['LAUNCH_EDITOR', 'none']],
  [undefined, { LAUNCH_EDITOR: '', VISUAL: 'c' }, 'zed', ['running', 'zed']],
  [undefined, { VISUAL: 'c -w', EDITOR: 'd' }, undefined, ['VISUAL', 'c']],
  [undefined, { EDITOR: 'nvim' }, 'vim', ['EDITOR', 'nvim']],
  [undefined, {}, undefined, [undefined, undefined]],
])('of the option %s, %j and a running %s, the choice is %j', (editor, env, running, chosen) => {
  const system = machine({ '/bin/zed': '' }, { env, runningEditor: () => running });
  const choice = chooseEditor({ editor }, system);
  expect([choice?.source, choice?.command]).toEqual(chosen);
});

test('a LAUNCH_EDITOR that was overwritten is explained, and not advised', () => {
  const system = machine({}, { env: { LAUNCH_EDITOR: 'code' }, launchEditorAtStart: 'zed' });
  const { why, advice } = chooseEditor({}, system)!;
  expect(why).toContain('changed from "zed"');
  expect(advice).toContain('"editor"');
  expect(advice).not.toContain('LAUNCH_EDITOR');
});

test.each([
  ['vim', true],
  ['emacs -nw', true],
  ['emacs', false],
  ['vim --remote', false],
  ['nvim', false],
  ['xterm -e vim {file}', false],
])('without a terminal, that %s is refused is %s', (editor, isRefused) => {
  const programs = { '/bin/vim': '', '/bin/emacs': '', '/bin/nvim': '#!/bin/sh', '/bin/xterm': '' };
  const system = machine(programs, { hasTerminal: false, env: { DISPLAY: ':0' } });
  expect(chooseEditor({ editor }, system)!.problem).toEqual(
    isRefused ? expect.stringContaining('needs a terminal') : undefined,
  );
});

test('under WSL, a file on a Windows drive is named from the working folder', () => {
  const system = machine({}, { isWsl: true, cwd: '/mnt/c/app' });
  expect(argsOf('ed', system, '/mnt/c/app/-a.js')).toEqual(['./-a.js']);
  expect(argsOf('ed', system, '/home/a.js')).toEqual(['/home/a.js']);
});

describe("Windows' batch files", () => {
  const system = machine(
    {
      'C:\\VS Code\\bin\\code.cmd':
        'set ELECTRON_RUN_AS_NODE=1\r\n"%~dp0..\\Code.exe" "%~dp0..\\1a2b\\out\\cli.js" %*\r\n',
      'C:\\VS Code\\Code.exe': '',
      'C:\\tools\\webstorm.cmd':
        'start "" %waitarg% C:\\%USERNAME%\\W S\\webstorm64.exe %args%\r\n',
      'C:\\me\\W S\\webstorm64.exe': '',
      'C:\\tools\\idea.bat': '',
      'C:\\tools\\idea64.exe': '',
      'C:\\tools\\mine.bat': '',
    },
    { platform: 'win32', env: { USERNAME: 'me' } },
  );
  const invoke = (editor: string, file: string) =>
    invocationOf(chooseEditor({ editor }, system)!.path!, argsOf(editor, system, file), system);
  const AWKWARD = 'C:\\a&b\\%x% ^!\\$id.js';

  test("VS Code's is passed over for its .exe", () => {
    expect(invoke('code', AWKWARD)).toEqual({
      program: 'C:\\VS Code\\Code.exe',
      args: ['C:\\VS Code\\1a2b\\out\\cli.js', '-r', '-g', `${AWKWARD}:4:2`],
      env: { ELECTRON_RUN_AS_NODE: '1' },
    });
  });

  test.each([
    ['webstorm', 'C:\\me\\W S\\webstorm64.exe'],
    ['idea', 'C:\\tools\\idea64.exe'],
  ])("and so is %s's", (editor, program) => {
    const args = ['--line', '4', '--column', '2', AWKWARD];
    expect(invoke(editor, AWKWARD)).toEqual({ program, args });
  });

  test('any other gets a quoted name', () => {
    expect(invoke('mine', 'C:\\(a) b\\[$id],=.js')).toEqual({
      program: 'C:\\Windows\\System32\\cmd.exe',
      args: [
        '/d',
        '/v:off',
        '/s',
        '/c',
        '""C:\\tools\\mine.bat" --line 4 "C:\\(a) b\\[$id],=.js""',
      ],
      verbatim: true,
    });
  });

  test.each([...'%!^&|<>"\n'])('and no name with %j', (character) => {
    expect(invoke('mine', `C:\\a${character}b.js`)).toMatch(/batch file.*\.exe instead/);
  });
});
