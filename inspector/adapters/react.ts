import { decode } from '../../shared-loc/browser/decode.ts';
import type { Adapter, Frame, Site } from '../adapter.ts';
import { withDefaults } from '../settings.ts';
import { siteOfElement, type Traced } from './react-site.ts';

interface ComponentType {
  displayName?: string;
  name?: string;
  render?: ComponentType;
  type?: ComponentType;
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

interface ContextUse {
  context: { displayName?: string };
  next: ContextUse | null;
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
  dependencies?: { firstContext: ContextUse | null } | null;
  _debugOwner?: Owner | null;
  _debugInfo?: ServerInfo[] | null;
}

type Owner = Fiber | ServerInfo;

/** The components that made stamped elements, each with one of those and its stamp. */
type Makers = Map<Owner | null | undefined, { fiber: Fiber; stamp: string }>;

/** A React element, or the lazy wrapper in which one comes from the server. */
interface Rendered {
  props?: object;
  _debugStack?: Error;
  _payload?: { value?: unknown };
}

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
    const { attribute } = withDefaults({});
    const makers: Makers = new Map(
      line
        .filter(({ type, memoizedProps }) => typeof type === 'string' && attribute in memoizedProps)
        .map((fiber) => [
          fiber._debugOwner,
          { fiber, stamp: String(fiber.memoizedProps[attribute]) },
        ]),
    );
    return line.flatMap((fiber, index) => [
      ...(COMPONENT_TAGS.includes(fiber.tag)
        ? [clientFrame(fiber, () => currentLine(line.slice(index)), makers)]
        : []),
      ...(fiber._debugInfo ?? [])
        .filter(({ name }) => name)
        .map((info) => serverFrame(info, makers))
        .reverse(),
    ]);
  },
};

function clientFrame(fiber: Fiber, line: () => Fiber[], makers: Makers): Frame {
  const identity =
    firstSeen.get(fiber) ?? (fiber.alternate && firstSeen.get(fiber.alternate)) ?? fiber;
  firstSeen.set(fiber, identity);
  const current = () => line()[0] as Fiber;
  const name = fiber.elementType?.displayName || nameOf(fiber.type) || 'Anonymous';
  return {
    name,
    type: fiber.type,
    providers: () => contextsReadBy(current()),
    instance: fiber.tag === CLASS && fiber.stateNode ? fiber.stateNode : identity,
    internal: !stampBy(fiber, makers),
    site: () => siteOfFiber(line(), name, makers),
    props: () => ({ ...current().memoizedProps }),
    state: () =>
      fiber.tag === CLASS ? (current().memoizedState ?? undefined) : hookStates(current()),
  };
}

function serverFrame(info: ServerInfo, makers: Makers): Frame {
  const name = info.name as string;
  return {
    name,
    type: `server ${name}`,
    instance: info,
    internal: !makers.has(info),
    site: () => siteOfElement({ _debugStack: info.debugStack }, name, fileOf(info.owner, makers)),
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

/** An element's fiber can be the one from the render before. Only the way down from the root tells. */
function currentLine(line: Fiber[]): Fiber[] {
  let current = line.at(-1)?.stateNode?.current;
  const found: Fiber[] = [];
  for (const wanted of line.slice(0, -1).reverse()) {
    let child = current?.child;
    while (child && child !== wanted && child !== wanted.alternate) child = child.sibling;
    current = child ?? undefined;
    found.unshift(current ?? wanted);
  }
  return found;
}

function stampBy(owner: Owner | null | undefined, makers: Makers): string | undefined {
  const other = (owner as Fiber | undefined)?.alternate;
  return owner ? (makers.get(owner) ?? (other && makers.get(other)))?.stamp : undefined;
}

function fileOf(owner: Owner | null | undefined, makers: Makers): string | undefined {
  return decode(stampBy(owner, makers) ?? null)?.file;
}

/** A fiber keeps the stack that it was mounted with, so the element among its parents' props is better. */
function siteOfFiber(line: Fiber[], name: string, makers: Makers) {
  // `memo` around anything but a plain function makes a fiber of its own, and the tag is that one's.
  const [fiber, ...above] = line.slice(line[1]?.tag === MEMO ? 1 : 0) as [Fiber, ...Fiber[]];
  if (fiber._debugSource) return siteOfSource(fiber._debugSource, name, makers);
  const file = fileOf(fiber._debugOwner, makers);
  const element = findElement(
    above.map(({ memoizedProps }) => memoizedProps?.children ?? memoizedProps),
    fiber.memoizedProps,
  );
  return element
    ? siteOfElement(element, name, file)
    : siteOfElement(fiber, name, file, mayHaveMoved(fiber));
}

/** Vite's React plugin 4 counts lines below a preamble. A stamped element of the file tells how many. */
function siteOfSource(
  source: NonNullable<Traced['_debugSource']>,
  name: string,
  makers: Makers,
): Site {
  const { fileName: file, lineNumber, columnNumber: column } = source;
  for (const { fiber, stamp } of makers.values()) {
    const saved = decode(stamp);
    if (saved && fiber._debugSource?.fileName === file)
      return {
        hint: { file, line: lineNumber + saved.line - fiber._debugSource.lineNumber, column, name },
      };
  }
  return { hint: { file, column, name } };
}

function findElement(node: unknown, props: object): Rendered | undefined {
  if (Array.isArray(node))
    return node.reduce<Rendered | undefined>(
      (found, each) => found ?? findElement(each, props),
      undefined,
    );
  // Props can be proxies or promises that complain of any other read.
  if (!node || typeof node !== 'object' || !Object.hasOwn(node, '$$typeof')) return undefined;
  const element = node as Rendered;
  return element.props === props ? element : findElement(element._payload?.value, props);
}

/** Fast Refresh swaps a fiber's `type` and leaves its `elementType`. A server leaves no such sign. */
function mayHaveMoved({ _debugOwner, alternate }: Fiber): boolean {
  const owner = _debugOwner as Partial<Fiber> | null | undefined;
  const code = (type?: ComponentType): unknown => {
    const inner = type?.render ?? type?.type;
    return inner ? code(inner) : type;
  };
  return !!alternate && (!owner?.type || code(owner.type) !== code(owner.elementType));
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
