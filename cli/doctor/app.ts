import { dirname, resolve } from 'node:path';
import type { Checkup } from '../../dev-server/checkup/checkup.ts';
import { chooseEditor } from '../../dev-server/editor/choose.ts';
import type { ServerOptions } from '../../dev-server/options.ts';
import { isDevelopment } from '../../shared-loc/options.ts';
import { detect, installCommand, isInstalled, type Detected } from '../init/detect.ts';
import { markdownAdvice } from '../init/markdown.ts';
import { checkConfig } from './config.ts';
import { checkEditor } from './editor.ts';
import type { Finding } from './finding.ts';
import { checkServer, showsStamps, type Asked } from './server.ts';
import { checkSources } from './sources.ts';
import { checkVersions } from './versions.ts';

const NO_SERVER: Finding = [
  'note',
  "No dev server with locstamp runs for this app, so these were not checked: what really gets stamped, whether pages load the overlay, and the server's own environment and editor. Start it (with a bare hook, also `locstamp serve`), open the app, and run this again.",
];

/** What a server has proved is not guessed at again. */
export function checkApp(folder: string, servers: Asked[]): Finding[] {
  const detected = detect(folder);
  const checkups = servers.flatMap(({ checkup }) => (typeof checkup === 'string' ? [] : checkup));
  const witness = checkups.find(showsStamps) ?? checkups.find(({ isBare }) => !isBare);
  const live = servers.flatMap(checkServer);
  const markdown = markdownAdvice(detected).map((advice): Finding => ['note', advice]);
  if (witness) {
    const { ownUses } = checkSources(folder, { attribute: witness.attribute });
    return [...live, ...checkVersions(detected, servers), ...ownUses, ...markdown];
  }
  return [
    ...checkWritten(detected, checkups[0]),
    ...markdown,
    ...(servers.length > 0 ? live : [NO_SERVER]),
  ];
}

/** @param bare The answer of a server that cannot see the hook beside it. */
function checkWritten(detected: Detected, bare: Checkup | undefined): Finding[] {
  const { findings, options, file } = checkConfig(detected);
  const { total, ownUses, unreadable } = checkSources(detected.root, {
    attribute: bare?.attribute,
    ...options,
  });
  const { editorUrl } = typeof options.inspector === 'object' ? options.inspector : {};
  return [
    checkInstall(detected, file),
    ...checkVersions(detected, []),
    ...findings,
    checkEnvironment(options),
    total,
    ...ownUses,
    ...unreadable,
    ...(bare ? [] : [checkEditor(chooseEditor(options), editorUrl)]),
  ];
}

/** @param file The one that imports locstamp, which can be in another package. */
function checkInstall(detected: Detected, file = 'package.json'): Finding {
  if (isInstalled(dirname(resolve(detected.root, file)))) return ['ok', 'locstamp is installed.'];
  return ['problem', `locstamp is not installed here. Run: ${installCommand(detected).join(' ')}`];
}

function checkEnvironment({ enabled }: ServerOptions): Finding {
  const name = ['BABEL_ENV', 'NODE_ENV'].find((each) => !isDevelopment(process.env[each] ?? ''));
  if (!name) return ['ok', 'NODE_ENV allows stamps.'];
  if (enabled) return ['ok', `"enabled" is true, so ${name} does not keep stamps away.`];
  return [
    'problem',
    `${name} is "${process.env[name]}", and stamps are for development. Unset it, or set "enabled": true.`,
  ];
}
