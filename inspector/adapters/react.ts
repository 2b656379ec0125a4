import type { Adapter, Frame, Site } from '../adapter.ts';
import { withDefaults } from '../settings.ts';
import {
  CLASS,
  FORWARD_REF,
  FUNCTION,
  isFiber,
  isSame,
  ownerOf,
  SIMPLE_MEMO,
  type ComponentType,
  type Fiber,
  type Hook,
  type Owner,
  type ServerInfo,
} from './react-fiber.ts';
import { Line } from './react-line.ts';
import type * as Fallback from './react-site.ts';

const COMPONENT_TAGS = [FUNCTION, CLASS, FORWARD_REF, SIMPLE_MEMO];

/** React keeps two fibers for a component and swaps them. The one that we saw first stands for both. */
const firstSeen = new WeakMap<Fiber, Fiber>();

let fallback: typeof Fallback | undefined;

export const react: Adapter = {
  name: 'react',
  frames(element) {
    const line = Line.of(element);
    if (!line) return null;
    return line.fibers.flatMap((fiber, index) => [
      ...(COMPONENT_TAGS.includes(fiber.tag) ? [clientFrame(line, index)] : []),
      ...(fiber._debugInfo ?? [])
        .filter(({ name }) => name)
        .map((info) => serverFrame(line, info))
        .reverse(),
    ]);
  },
  // `const Tag = 'h1'` makes an element that has a site in place of a stamp.
  site: (element) => Line.of(element)?.callAt(0)?.site ?? null,
  makers(element, frames) {
    const line = Line.of(element) as Line;
    const makers: Frame[] = [];
    let made: Owner | undefined = line.current[0];
    // What the user wrote has a site of its own, or none that is sure.
    while (made && !line.isWrittenByUser(made)) {
      const owner = ownerOf(made);
      made = isFiber(owner) ? line.current.find((each) => isSame(each, owner)) : owner;
      const instance = isFiber(made) ? instanceOf(made) : made;
      const frame = frames.find((each) => each.instance === instance);
      if (!frame) break;
      makers.push(frame);
    }
    return makers;
  },
};

/** Most apps record all their sites, and never load it. */
function byFallback(find: (code: typeof Fallback) => Site | Promise<Site>): Site | Promise<Site> {
  return fallback
    ? find(fallback)
    : import('./react-site.ts').then((code) => find((fallback = code)));
}

function instanceOf(fiber: Fiber): object {
  if (fiber.tag === CLASS && fiber.stateNode) return fiber.stateNode;
  const identity =
    firstSeen.get(fiber) ?? (fiber.alternate && firstSeen.get(fiber.alternate)) ?? fiber;
  firstSeen.set(fiber, identity);
  return identity;
}

function clientFrame(line: Line, index: number): Frame {
  const fiber = line.fibers[index] as Fiber;
  const current = () => line.current[index] as Fiber;
  const ownName = fiber.elementType?.displayName || nameOf(fiber.type);
  return {
    get name() {
      // The outline asks for every name, and finding a call can take a search.
      if (ownName && !/^_c$|\d$/.test(ownName) && line.isUsers(fiber)) return ownName;
      const tag = line.callAt(index)?.name;
      // A bundler numbers names that clash, and a library's are not the ones that the user knows.
      const isWritten = ownName && line.isUsers(fiber) && !isMadeUp(ownName, tag);
      return (isWritten ? ownName : (tag ?? ownName)) || 'Anonymous';
    },
    get file() {
      return line.isUsers(fiber) ? line.fileOf(fiber) : undefined;
    },
    get internal() {
      return !line.isUsers(fiber);
    },
    type: fiber.type,
    providers: () => contextsReadBy(current()),
    instance: instanceOf(fiber),
    site() {
      const call = line.callAt(index);
      const site = call?.site ?? givenStamp(current());
      if (call || site || line.isRecorded(current()._debugOwner)) return site ?? null;
      return byFallback(({ tracedSite }) => tracedSite(line, index, ownName ?? ''));
    },
    props: () => ({ ...current().memoizedProps }),
    state: () =>
      fiber.tag === CLASS ? (current().memoizedState ?? undefined) : hookStates(current()),
  };
}

/** MDX gives an element's stamp to the component that takes its place, which can pass it on. */
function givenStamp(made: Owner): string | undefined {
  const stampOf = (each: Owner | null | undefined) =>
    (isFiber(each) ? each.memoizedProps : each?.props)?.[withDefaults({}).attribute];
  const stamp = stampOf(made);
  return typeof stamp === 'string' && stamp !== stampOf(ownerOf(made)) ? stamp : undefined;
}

/** Fast Refresh calls what has no name `_c`. */
function isMadeUp(name: string, tag: string | undefined): boolean {
  return /^_c\d*$/.test(name) || (name !== tag && name.replace(/\$?\d+$/, '') === tag);
}

function serverFrame(line: Line, info: ServerInfo): Frame {
  const name = info.name as string;
  return {
    name,
    type: `server ${name}`,
    instance: info,
    get file() {
      return line.fileOf(info);
    },
    get internal() {
      return !line.isUsers(info);
    },
    site: () =>
      givenStamp(info) ??
      byFallback(({ remembered, siteOfCall }) =>
        remembered(info, () => siteOfCall(info.debugStack, name, line.fileOf(info.owner))),
      ),
    props: () => ({ ...info.props }),
  };
}

/** The name of what a React element renders, through `memo` and `forwardRef`. */
export function componentName(type: ComponentType): string {
  return nameOf(type) ?? (type.type ? componentName(type.type) : 'Anonymous');
}

function nameOf(type: ComponentType | undefined): string | undefined {
  return type && (type.displayName || type.name || nameOf(type.render));
}

function contextsReadBy({ dependencies }: Fiber): string[] {
  const names = [];
  for (let use = dependencies?.firstContext; use; use = use.next)
    names.push(use.context.displayName ?? 'a context');
  return names;
}

/** The values of `useState` and `useReducer`, in order. */
function hookStates(fiber: Fiber): unknown[] | undefined {
  const states = [];
  for (let hook = fiber.memoizedState as Hook | null; hook; hook = hook.next) {
    if (hook.queue?.dispatch) states.push(hook.memoizedState);
  }
  return states.length > 0 ? states : undefined;
}
