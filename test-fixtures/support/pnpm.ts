import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { installPackages } from './install.ts';
import { workFolder } from './paths.ts';
import { run } from './run.ts';
import { packTarball } from './tarball.ts';

/** Installs a workspace whose packages ask for the `locstamp.tgz` in its root. */
export async function installWithPnpm(workspace: string): Promise<void> {
  const tools = await installPackages({ dependencies: { pnpm: '12.29.0' } });
  copyFileSync((await packTarball()).tarball, join(workspace, 'locstamp.tgz'));
  const flags = ['--prefer-offline', '--store-dir', workFolder('pnpm-store')];
  await run(['pnpm', 'install', ...flags], workspace, { PATH: join(tools, 'node_modules/.bin') });
}
