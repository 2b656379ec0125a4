// The sites that stamped modules recorded as they made their elements.

import { SITES, type Mark, type RecordedSites } from '../../shared-loc/browser/recorded-sites.ts';
import { MEMO, SIMPLE_MEMO, type Fiber } from './react-fiber.ts';
import { findOriginal } from './react-originals.ts';

/** A tag of the user's. It has no `site` when that is not sure, as after an edit that removed it. */
export interface Call {
  site?: string;
  name?: string;
}

export function recordedIn(element: Element): RecordedSites | undefined {
  const page = element.ownerDocument.defaultView ?? globalThis;
  return Reflect.get(page, Symbol.for(SITES)) as RecordedSites | undefined;
}

/**
 * The tag that made a fiber, if that is one of the user's.
 * @param line The fiber and all above it, as they are now.
 */
export function recordedCall(line: Fiber[], recorded: RecordedSites): Call | undefined {
  // `memo` around anything but a plain function makes a fiber of its own, and the tag is that one's.
  if (line[1]?.tag === MEMO) return recordedCall(line.slice(1), recorded);
  const mark = markOf(line, recorded);
  if (!Array.isArray(mark)) return mark && {};
  const [file, key, nth] = mark;
  const [site, name] = recorded.tables.get(file)?.[key]?.[nth] ?? [];
  return { site, name };
}

function markOf(line: Fiber[], recorded: RecordedSites): Mark | 'unsure' | undefined {
  const { tag, memoizedProps, _debugSource, _debugOwner } = line[0] as Fiber;
  // React 18 hands the source on to clones, and renews it with each render.
  if (_debugSource) return recorded.marks.get(_debugSource);
  // A component can hand its very props on, and the inner tag is then not the user's.
  if ((_debugOwner as Fiber | undefined)?.memoizedProps === memoizedProps) return undefined;
  const own = recorded.marks.get(memoizedProps);
  // A `memo` that is given equal props keeps the old ones, which may be another tag's.
  if (own && tag !== SIMPLE_MEMO) return own;
  return findOriginal(line, recorded) ?? own;
}
