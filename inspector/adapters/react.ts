import type { Adapter, Frame } from '../adapter.ts';
import { withDefaults } from '../settings.ts';
import { siteOfElement, type Traced } from './react-site.ts';

interface ComponentType {
  displayName?: string;
  name?: string;
  render?: ComponentType;
}

/** What React tells the browser of a Server Component. */
interface ServerInfo {
  name?: string;
  props?: Record<string, unknown>;
  owner?: Owner | null;
  debugStack?: Error;
}

interface Hook {
  memoizedState: unknown;
  queue?: { dispatch?: unknown } | null;
  next: Hook | null;
}

interface Fiber extends Traced {
  tag: number;
  type: ComponentType;
  elementType?: ComponentType;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  stateNode: { current?: Fiber } | null;
  memoizedProps: Record<string, unknown>;
  memoizedState: unknown;
  _debugOwner?: Owner | null;
  _debugInfo?: ServerInfo[] | null;
}

type Owner = Fiber | ServerInfo;

const [FUNCTION, CLASS, FORWARD_REF, MEMO, SIMPLE_MEMO] = [0, 1, 11, 14, 15];
const COMPONENT_TAGS = [FUNCTION, CLASS, FORWARD_REF, SIMPLE_MEMO];

/** React keeps two fibers for a component and swaps them. The one that we saw first stands for both. */
const firstSeen = new WeakMap<Fiber, Fiber>();

export const react: Adapter = {
  name: 'react',
  frames(element) {
    const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'));
    if (!key) return null;
    const line: Fiber[] = [];
    for (let fiber: Fiber | null = Reflect.get(element, key) as Fiber; fiber; fiber = fiber.return)
      line.push(fiber);
    // A component is the user's if it made a stamped element, or no other component made it.
    const makers = new Set(line.filter(isStamped).map(({ _debugOwner }) => _debugOwner));
    return line.flatMap((fiber, index) => [
      ...(COMPONENT_TAGS.includes(fiber.tag)
        ? [clientFrame(fiber, () => currentOf(line.slice(index)), makers)]
        : []),
      ...(fiber._debugInfo ?? [])
        .filter(({ name }) => name)
        .map((info) => serverFrame(info, makers))
        .reverse(),
    ]);
  },
};

function isStamped({ type, memoizedProps }: Fiber): boolean {
  return typeof type === 'string' && withDefaults({}).attribute in memoizedProps;
}

function clientFrame(
  fiber: Fiber,
  current: () => Fiber,
  makers: Set<Owner | null | undefined>,
): Frame {
  const identity =
    firstSeen.get(fiber) ?? (fiber.alternate && firstSeen.get(fiber.alternate)) ?? fiber;
  firstSeen.set(fiber, identity);
  // `memo` around anything but a plain function makes a fiber of its own, and the tag is that one's.
  const called = () => (current().return?.tag === MEMO ? (current().return as Fiber) : current());
  const name = fiber.elementType?.displayName || nameOf(fiber.type) || 'Anonymous';
  return {
    name,
    type: fiber.type,
    instance: fiber.tag === CLASS && fiber.stateNode ? fiber.stateNode : identity,
    internal: !makers.has(fiber) && !(fiber.alternate && makers.has(fiber.alternate)),
    site: () => siteOfElement(called(), name),
    props: () => ({ ...current().memoizedProps }),
    state: () =>
      fiber.tag === CLASS ? (current().memoizedState ?? undefined) : hookStates(current()),
  };
}

function serverFrame(info: ServerInfo, makers: Set<Owner | null | undefined>): Frame {
  const name = info.name as string;
  return {
    name,
    type: `server ${name}`,
    instance: info,
    internal: !makers.has(info),
    site: () => siteOfElement({ _debugStack: info.debugStack }, name),
    props: () => ({ ...info.props }),
  };
}

function nameOf(type: ComponentType | undefined): string | undefined {
  return type && (type.displayName || type.name || nameOf(type.render));
}

/** An element's fiber can be the one from the render before. Only the way down from the root tells. */
function currentOf(line: Fiber[]): Fiber {
  let current = line.at(-1)?.stateNode?.current;
  for (const wanted of line.slice(0, -1).reverse()) {
    let child = current?.child;
    while (child && child !== wanted && child !== wanted.alternate) child = child.sibling;
    current = child ?? undefined;
  }
  return current ?? (line[0] as Fiber);
}

/** The values of `useState` and `useReducer`, in order. */
function hookStates(fiber: Fiber): unknown[] | undefined {
  const states = [];
  for (let hook = fiber.memoizedState as Hook | null; hook; hook = hook.next) {
    if (hook.queue?.dispatch) states.push(hook.memoizedState);
  }
  return states.length > 0 ? states : undefined;
}
