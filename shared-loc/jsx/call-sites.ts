// Records where components' tags stand, for the inspector, with no prop and no key.

import { fileEncoder } from '../browser/encode.ts';
import { RECORDER, type Recorded } from '../browser/recorded-sites.ts';
import { digestAs } from '../digest.ts';
import { addTo } from '../groups.ts';
import type { Insertion } from '../mappings.ts';
import type { Options } from '../options.ts';
import type { Origin } from '../origin.ts';
import type { SourceFile } from '../source-file.ts';
import type { Range, Tag } from '../tag.ts';
import { VUE_HOOK } from './calls.ts';
import { reactRecorder, vueRecorder } from './recorders.ts';

/** What a compiler adds to a file. */
export interface SitePlan<T extends Tag = Tag> {
  /** React: each becomes `[root].reduce(RECORDER, key)`. */
  roots: { root: Range; key: string }[];
  /** Vue: each gets `VUE_HOOK={RECORDER(site, name)}`. */
  hooks: { tag: T; site: string }[];
  /** Declares `RECORDER`. */
  ending: string;
}

/** These know a component by the JSX that it returns, and would not see that inside a call. */
const READS_RETURNED_JSX = /react-docgen|annotat|\bmillion\b/i;

/**
 * The options, with the default of `callSites` for a bundler.
 * @param others The names or paths of the plugins and loaders that handle the same files.
 */
export function withCallSites<T extends Options>(
  options: T,
  inDevelopment: boolean,
  others: string[] = [],
): T {
  const isRead = others.some((name) => READS_RETURNED_JSX.test(name.replace(/.*node_modules/, '')));
  return { ...options, callSites: options.callSites ?? (inDevelopment && !isRead) };
}

/** @param findOrigin Called only when there is something to record, since it reads the disk. */
export function planSites<T extends Tag>(
  { file, path }: SourceFile,
  code: string,
  tags: T[],
  findOrigin: () => Origin,
): SitePlan<T> | undefined {
  const calls = tags.filter(({ call }) => call);
  // It is there already when locstamp is listed twice.
  if (calls.length === 0 || code.includes(`function ${RECORDER}(`)) return undefined;
  const origin = findOrigin();
  const encode = fileEncoder(file);
  const hooks = [];
  const byRoot = new Map<Range, Recorded[]>();
  for (const tag of calls) {
    const offset = origin.offsetOf(tag);
    if (offset === undefined || !tag.call) continue;
    const site = encode(origin.positionOf(offset));
    if (tag.call === 'hook') hooks.push({ tag, site });
    else addTo(byRoot, tag.call.root, [site, tag.name, ...tag.call.way]);
  }
  if (hooks.length > 0) return { roots: [], hooks, ending: vueRecorder() };
  const roots = withKeys([...byRoot.keys()], code);
  const table = Object.fromEntries(roots.map(({ root, key }) => [key, byRoot.get(root) ?? []]));
  return { roots, hooks, ending: reactRecorder(shortHash(path), table) };
}

/**
 * A root's key follows its text and not its place. So an element that was made before a hot update
 * is found at its new place, or not at all. And Fast Refresh, which compares the text of a state's
 * first value, sees no change when that only moves.
 */
function withKeys(roots: Range[], code: string): SitePlan['roots'] {
  const twins = new Map<string, Range[]>();
  for (const root of roots) addTo(twins, shortHash(code.slice(root.start, root.end)), root);
  return [...twins].flatMap(([hash, alike]) =>
    alike.map((root, nth) => ({
      root,
      key: alike.length === 1 ? hash : `${hash}.${nth}.${alike.length}`,
    })),
  );
}

function shortHash(text: string): string {
  return digestAs('base64url', text).slice(0, 8);
}

/**
 * The plan, for the hosts that take text. A plain call would load its function before the JSX runs,
 * and the React Compiler would spend cache slots on that.
 */
export function siteInsertions({ roots, hooks, ending }: SitePlan, code: string): Insertion[] {
  const text = JSON.stringify;
  return [
    ...roots.flatMap(({ root: { start, end }, key }) => [
      { at: start, text: '[' },
      { at: end, text: `].reduce(${RECORDER}, "${key}")` },
    ]),
    ...hooks.map(({ tag, site }) => ({
      at: tag.insertAt,
      text: ` ${VUE_HOOK}={${RECORDER}(${text(site)}, ${text(tag.name)})}`,
    })),
    { at: code.length, text: ending },
  ];
}
