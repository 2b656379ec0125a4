import { join } from 'node:path';
import { installPackages } from './install.ts';
import { checkout, workFolder } from './paths.ts';
import { run, type Env } from './run.ts';

export interface Manager {
  /** What a user types to add a devDependency, to install again, and before a command of the project. */
  add: string[];
  install: string[];
  exec: string[];
  /** The package that holds its command. */
  tool?: Record<string, string>;
  env?: Env;
}

const commands = (name: string, tool?: Record<string, string>) => ({
  add: [name, 'add', '-D'],
  install: [name, 'install'],
  exec: [],
  tool,
});
const berry = commands('yarn', { '@yarnpkg/cli-dist': '4.18.1' });

export const MANAGERS = {
  npm: commands('npm'),
  'npm 12': commands('npm', { npm: '12.2.3' }),
  pnpm: commands('pnpm', { pnpm: '12.29.0' }),
  'Yarn 1': commands('yarn', { yarn: '1.22.22' }),
  'Yarn 4 with PnP': { ...berry, exec: ['yarn'] },
  'Yarn 4 with node_modules': { ...berry, env: { YARN_NODE_LINKER: 'node-modules' } },
  Bun: commands('bun', { bun: '1.5.0' }),
} satisfies Record<string, Manager>;

/** The manager's defaults, but for where it downloads from and where it keeps the downloads. */
export async function environmentOf({ tool, env }: Manager): Promise<Env> {
  const tools = tool && (await installPackages({ dependencies: tool }));
  const registry = (await run(['npm', 'config', 'get', 'registry'], checkout)).trim();
  const yarn = tool?.yarn
    ? { YARN_REGISTRY: registry, YARN_CACHE_FOLDER: workFolder('yarn-cache') }
    : { YARN_NPM_REGISTRY_SERVER: registry, YARN_GLOBAL_FOLDER: workFolder('yarn-berry') };
  return {
    PATH: tools && join(tools, 'node_modules/.bin'),
    // On a build server, managers refuse to change a lockfile.
    CI: undefined,
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
    pnpm_config_store_dir: workFolder('pnpm-store'),
    BUN_INSTALL_CACHE_DIR: workFolder('bun-cache'),
    YARN_ENABLE_TELEMETRY: '0',
    ...yarn,
    ...env,
  };
}
