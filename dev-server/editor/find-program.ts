import { nameOf } from './families.ts';
import { pathsOf, type System } from './system.ts';

/** On macOS an editor's command is on the PATH only once its user has put it there. */
const BUNDLES = new Map([
  ['code', 'Visual Studio Code'],
  ['code-insiders', 'Visual Studio Code - Insiders'],
  ['codium', 'VSCodium'],
  ['cursor', 'Cursor'],
  ['windsurf', 'Windsurf'],
  ['trae', 'Trae'],
  ['kiro', 'Kiro'],
  ['positron', 'Positron'],
  ['antigravity', 'Antigravity'],
  ['zed', 'Zed'],
  ['subl', 'Sublime Text'],
  ['webstorm', 'WebStorm'],
  ['phpstorm', 'PhpStorm'],
  ['idea', 'IntelliJ IDEA'],
]);

/** The file that a name or a path stands for. */
export function findProgram(command: string, system: System): string | undefined {
  return placesOf(command, system)
    .flatMap((place) => launchersAt(place, system))
    .find((path) => system.isProgram(path));
}

export function isPath(command: string): boolean {
  return /[\\/]/.test(command);
}

function placesOf(command: string, system: System): string[] {
  const { resolve, delimiter } = pathsOf(system);
  const { cwd, home, env, platform } = system;
  const fromHome = command.replace(/^~(?=[\\/])/, () => home);
  if (isPath(command)) return [resolve(cwd, fromHome)];
  const folders = (env.PATH ?? env.Path ?? '').split(delimiter).filter(Boolean);
  const places = folders.map((folder) => resolve(cwd, folder.replaceAll('"', ''), command));
  // Windows users expect the working folder to count. It comes last, so a project shadows nothing.
  if (platform === 'win32') return [...places, resolve(cwd, command)];
  if (platform !== 'darwin') return places;
  const bundle = `Applications/${BUNDLES.get(command) ?? command.replace(/\.app$/, '')}.app`;
  return [...places, resolve('/', bundle), resolve(home, bundle)];
}

function launchersAt(place: string, { platform }: System): string[] {
  // Beside `code.cmd` stands a `code` for Git Bash, which Windows cannot run.
  if (platform === 'win32')
    return /\.(?:com|exe|bat|cmd)$/i.test(place)
      ? [place]
      : ['.com', '.exe', '.bat', '.cmd'].map((ending) => place + ending);
  return /\.app$/i.test(place) ? [place, ...launchersInBundle(place)] : [place];
}

function launchersInBundle(bundle: string): string[] {
  const name = nameOf(bundle);
  const [command = name] = [...BUNDLES].find(([, title]) => nameOf(title) === name) ?? [];
  const product = name.replace(/^(?:intellij|android)-/, '').replace(/-.*/, '');
  return [
    `Resources/app/bin/${command}`,
    'Resources/app/bin/code',
    'SharedSupport/bin/subl',
    'MacOS/cli',
    'bin/mvim',
    `MacOS/${product}`,
  ].map((path) => `${bundle}/Contents/${path}`);
}
