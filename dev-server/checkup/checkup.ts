// What a running server can prove about its set-up, for `locstamp doctor`. There are three
// witnesses. An open page shows what arrived, wherever and whenever it was compiled. The tally knows
// reasons, but only for this process and this run. The survey says what the options allow at all.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULT_ATTRIBUTE } from '../../shared-loc/browser/location.ts';
import type { StampCount } from '../../shared-loc/browser/protocol.ts';
import { survey, type Survey } from '../../source/manifest/survey.ts';
import { isPageFile } from '../../source/outline.ts';
import { chooseEditor, type EditorChoice } from '../editor/choose.ts';
import type { ServerState } from '../state.ts';
import { compiledBy, type Compiled } from './compiled.ts';

/** The overlay arrives ahead of the app, so a page without stamps may be about to render. */
const RECOUNT_MILLISECONDS = [500, 1000, 1500];
const MOST_PAGES = 20;

export interface SeenPage {
  url: string;
  stamps: number;
  /** `null` for IDs, which name no file. */
  files: number | null;
  /** A file that its stamps name, when none of those that were tried is under the server's root. */
  strayFile?: string;
  /** Its only stamps are those of its HTML, in an app with components. `stamps` then leaves them out. */
  isShell?: boolean;
}

/** The answer of `GET checkup`. */
export interface Checkup {
  /** The host's own project folder, which the option `root` doesn't move. */
  folder: string;
  /** Whether a hook that the server knows nothing of does the stamping. */
  isBare: boolean;
  attribute: string;
  isEnabled: boolean;
  compiled: Compiled;
  pages: SeenPage[];
  overlay: {
    isOn: boolean;
    wasLoaded: boolean;
    /** Whether pages link only once the overlay is used, since another server may serve them. */
    linksOnUse: boolean;
    silentPages: number;
    troubles: string[];
  };
  editor: EditorChoice | null;
  /** Set when a click follows a link, and starts no program. */
  editorUrl?: string;
  /** Only when nothing else shows a stamp. It ends at the first file that would get one. */
  survey?: Survey;
}

export async function checkUp(service: ServerState): Promise<Checkup> {
  const { project, host, pages } = service;
  const { options, root } = project;

  const isBare = ['middleware', 'locstamp serve'].includes(host.name);
  const folder = isBare ? root : resolve(host.root ?? '');
  let surveyed: Survey | undefined;
  const surveyOnce = () =>
    (surveyed ??= survey(folder, root, options, (_, { elements }) => elements > 0));
  // An HTML page gets its stamps by another way than the components, and proves nothing of theirs.
  const hasComponents = () => !surveyOnce().isOfPages;
  const seen = await askPages(service, (count) => {
    const page = toSeenPage(count, root, isBare || options.format === 'id');
    const isShell = page.stamps > 0 && namesOnlyPages(count, service) && hasComponents();
    return isShell ? { ...page, stamps: 0, isShell } : page;
  });
  const compiled = compiledBy(service);
  if (compiled.pages > 0 && compiled.pages === compiled.stamped && hasComponents())
    compiled.stamped = 0;
  const isProven = compiled.stamped > 0 || seen.some(({ stamps }) => stamps > 0);
  return {
    folder,
    isBare,
    attribute: options.attribute ?? DEFAULT_ATTRIBUTE,
    isEnabled: options.enabled !== false,
    compiled,
    pages: seen.slice(0, MOST_PAGES),
    overlay: {
      isOn: options.inspector !== false,
      wasLoaded: pages.hadAny || service.sentOverlay,
      linksOnUse:
        host.name === 'esbuild' || (/^(?:webpack|Rspack)$/.test(host.name) && !host.returns),
      silentPages: Math.max(0, pages.count - seen.length),
      troubles: service.warnings,
    },
    editor: chooseEditor(options) ?? null,
    editorUrl: typeof options.inspector === 'object' ? options.inspector.editorUrl : undefined,
    survey: isProven || isBare ? undefined : surveyOnce(),
  };
}

/** Those with the most stamps first. */
async function askPages(
  { pages }: ServerState,
  toSeen: (count: StampCount) => SeenPage,
): Promise<SeenPage[]> {
  const ask = async () => (await pages.countStamps()).map(toSeen);
  let seen = await ask();
  for (const milliseconds of RECOUNT_MILLISECONDS) {
    if (seen.length === 0 || seen.some(({ stamps }) => stamps > 0)) break;
    await sleep(milliseconds);
    seen = await ask();
  }
  return seen.sort((a, b) => b.stamps - a.stamps);
}

function namesOnlyPages({ files, samples }: StampCount, service: ServerState): boolean {
  if (files === 0) {
    // IDs name no file, but the tally may know that no others were given out.
    const { isAll, stamped, pages } = compiledBy(service);
    return isAll && pages > 0 && pages === stamped;
  }
  const isPage = (file: string) => {
    try {
      return isPageFile(service.project.sourceFile(file));
    } catch {
      return false;
    }
  };
  return files === samples.length && samples.every(isPage);
}

function toSeenPage(count: StampCount, root: string, mayHaveIds: boolean): SeenPage {
  const { url, stamps, files, samples, others } = count;
  if (stamps === 0 && others > 0 && mayHaveIds) return { url, stamps: others, files: null };
  // A stamp's path is relative. Any other could name a machine, which Windows would log in to.
  const isHere = (file: string) => !/^[\\/]|:/.test(file) && existsSync(resolve(root, file));
  return { url, stamps, files, strayFile: samples.some(isHere) ? undefined : samples[0] };
}
