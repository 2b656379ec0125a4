// Puts what a running server has found into words.

import type { Checkup, SeenPage } from '../../dev-server/checkup/checkup.ts';
import type { Compiled } from '../../dev-server/checkup/compiled.ts';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { MOST_TALLIED } from '../../shared-loc/tally.ts';
import { count } from '../count.ts';
import { callServer, type LiveServer } from '../mcp/servers.ts';
import { checkEditor } from './editor.ts';
import { MOST_SHOWN, someOf, type Finding } from './finding.ts';
import { whyNothingToStamp } from './sources.ts';

const OPEN_A_PAGE = 'Open the app in a browser on this machine, and run this again.';

export interface Asked {
  server: LiveServer;
  /** Its answer, or why there is none. */
  checkup: Checkup | string;
}

export async function ask(server: LiveServer): Promise<Asked> {
  if (server.busy) return { server, checkup: 'It does not answer, and may be busy or suspended.' };
  try {
    return { server, checkup: await callServer<Checkup>(server, 'checkup') };
  } catch (error) {
    if (!(error instanceof LocstampError)) throw error;
    const isOld = error.code === 'NOT_FOUND';
    return { server, checkup: isOld ? 'It runs an older locstamp. Restart it.' : error.reason };
  }
}

export function showsStamps({ compiled, pages }: Checkup): boolean {
  return compiled.stamped > 0 || pages.some(({ stamps }) => stamps > 0);
}

export function checkServer({ server, checkup }: Asked): Finding[] {
  const name = `A dev server runs (${server.host}, process ${server.pid})`;
  if (typeof checkup === 'string') return [['note', `${name}, but could not be asked. ${checkup}`]];
  return [
    ['ok', `${name}.`],
    checkStamping(checkup),
    ...checkSkipped(checkup.compiled),
    ...checkPages(checkup, server.root),
    ...checkOverlay(checkup),
    checkEditor(checkup.editor, checkup.editorUrl),
  ];
}

function checkStamping(checkup: Checkup): Finding {
  const { compiled, isBare, isEnabled, survey } = checkup;
  if (compiled.stamped > 0) {
    const stamped = `It has stamped ${count(compiled.stamped, 'file')} since it started.`;
    if (compiled.isCut) return ['ok', `${stamped} It keeps track of ${MOST_TALLIED} files only.`];
    const rest = ' Files from a disk cache or another process are not counted.';
    return ['ok', compiled.isAll ? stamped : stamped + rest];
  }
  const where = isBare
    ? 'Your own hook does the stamping, out of its sight'
    : 'Its files are compiled in other processes or come from a disk cache';
  const uncounted: Finding = ['note', `${where}, so it cannot count those stamped or skipped.`];
  if (showsStamps(checkup)) return uncounted;
  if (!isEnabled) return ['problem', 'Its option "enabled" is false. Remove that.'];
  const nothing = survey && whyNothingToStamp(survey);
  if (nothing?.[0] === 'problem') return nothing;
  if (!compiled.isAll) return uncounted;
  if (compiled.unstamped === 0)
    return ['note', "It has compiled none of the app's components yet."];
  const advice = checkup.overlay.wasLoaded ? '' : ` ${OPEN_A_PAGE}`;
  return [
    'problem',
    `It has compiled ${count(compiled.unstamped, 'file')} and stamped none.${advice}`,
  ];
}

function checkSkipped({ skipped, warnings }: Compiled): Finding[] {
  const rest = warnings.length - MOST_SHOWN;
  return [
    ...skipped.map(({ reason, total, files }): Finding => [
      'note',
      `Skipped ${count(total, 'file')} (${reason}): ${someOf(files, total)}.`,
    ]),
    ...warnings.slice(0, MOST_SHOWN).map((warning): Finding => ['note', warning]),
    ...(rest > 0 ? [['note', "The dev server's terminal has more such warnings."] as Finding] : []),
  ];
}

function checkPages(checkup: Checkup, root: string): Finding[] {
  const { pages, attribute, compiled, isBare } = checkup;
  const anyHasStamps = pages.some(({ stamps }) => stamps > 0);
  const advice = isBare
    ? 'Check that your hook runs, in development, and with the server\'s "attribute".'
    : compiled.isAll
      ? 'Only tags that are written in your own component files get one.'
      : 'Start the dev server with the option "debug": true, which logs each file that is skipped and why.';
  return pages.slice(0, MOST_SHOWN).map((page) => {
    if (page.stamps > 0) return checkStampedPage(page, root);
    const which = page.isShell ? ' from a component' : '';
    const none = `${page.url} has loaded the overlay, but shows no ${attribute} stamp${which}.`;
    return anyHasStamps ? ['note', none] : ['problem', `${none} ${advice}`];
  });
}

function checkStampedPage({ url, stamps, files, strayFile }: SeenPage, root: string): Finding {
  const from = files === null ? ', as IDs' : ` from ${count(files, 'file')}`;
  const shows = `${url} has loaded the overlay, and shows ${count(stamps, 'stamp')}${from}.`;
  if (!strayFile) return ['ok', shows];
  return [
    'problem',
    `${shows} They name files such as ${strayFile}, which is not in ${root}. Give the hook and the server the same "root".`,
  ];
}

function checkOverlay(checkup: Checkup): Finding[] {
  const { pages, overlay } = checkup;
  const isLinked = pages.length + overlay.silentPages > 0;
  // With a page linked, the trouble was an earlier page's, or one that the overlay got over.
  const troubles = overlay.troubles.map((text): Finding => [isLinked ? 'note' : 'problem', text]);
  if (overlay.silentPages > 0) {
    const silent = `${count(overlay.silentPages, 'open page')} did not answer, perhaps paused in a debugger.`;
    return [['note', silent], ...troubles];
  }
  if (isLinked || troubles.length > 0) return troubles;
  const unproven = showsStamps(checkup) ? '' : ' So far, nothing shows that stamps arrive.';
  if (!overlay.isOn) return [['note', `"inspector" is false, so no page can be asked.${unproven}`]];
  const state = overlay.wasLoaded
    ? 'A page has loaded the overlay, but none is open now.'
    : 'No page has reported the overlay yet.';
  const hint = overlay.linksOnUse ? ' On this host, pin an element in it first.' : '';
  return [['note', `${state}${unproven} ${OPEN_A_PAGE}${hint}`]];
}
