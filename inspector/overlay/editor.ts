// Opens a place in the person's editor, and says why when that fails.

import { encode } from '../../shared-loc/browser/encode.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { Launch } from '../../shared-loc/browser/protocol.ts';
import { pause } from '../agent/signs-of-life.ts';
import { get, post, reasonOf } from '../server.ts';
import type { Settings } from '../settings.ts';
import { h, type Child } from './dom.ts';
import { EDITORS, editorUrl } from './editor-url.ts';

let latestLaunch: string | undefined;

/** Gives what to tell the person, if no editor opened. */
export async function openInEditor(loc: Location, settings: Settings): Promise<Child> {
  if (settings.editorUrl)
    return void h('a', { href: editorUrl(settings.editorUrl, loc, settings) }).click();
  const failure = await startEditor(loc, settings).catch(reasonOf);
  if (!failure) return undefined;
  const [reason, stderr] = failure.split(/\n(.*)/s);
  const links = Object.entries(EDITORS).map(([name, { label }]) =>
    h('a', { href: editorUrl(name, loc, settings) }, label),
  );
  const style = 'white-space: pre-wrap; overflow-wrap: anywhere';
  return [
    h('p', { style }, reason),
    stderr && h('p.mono.faint', { style }, stderr),
    settings.root && h('div.row.wrap', {}, 'Open in', links),
  ];
}

/** Gives a late failure. It asks in short requests, since an open one would keep the network busy. */
async function startEditor(loc: Location, settings: Settings): Promise<string | undefined> {
  const request = { loc: encode(loc), follow: true };
  const { launch: id } = await post<{ launch?: string }>(settings, 'open', request);
  latestLaunch = id;
  while (id && id === latestLaunch) {
    await pause(1);
    // A server that has stopped since says nothing against the editor.
    const state = await get<Launch>(settings, 'launch', { id }).catch(() => undefined);
    if (!state?.pending) return state?.failure;
  }
}
