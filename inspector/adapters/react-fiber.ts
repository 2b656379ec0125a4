// What we read of React's own records.

import type { StackFrame } from '../../shared-loc/browser/protocol.ts';

export interface ComponentType {
  displayName?: string;
  name?: string;
  render?: ComponentType;
  type?: ComponentType;
}

export type Props = Record<string, unknown>;

/** What React tells the browser of a Server Component. */
export interface ServerInfo {
  name?: string;
  props?: Props;
  owner?: Owner | null;
  debugStack?: Error;
}

export interface Hook {
  memoizedState: unknown;
  queue?: { dispatch?: unknown } | null;
  next: Hook | null;
}

interface ContextUse {
  context: { displayName?: string };
  next: ContextUse | null;
}

/** React 18 keeps a tag's place as the JSX compiler gave it. */
export interface Source {
  fileName: string;
  lineNumber: number;
  columnNumber?: number;
}

export interface Fiber {
  tag: number;
  key: string | null;
  type: ComponentType;
  elementType?: ComponentType;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  stateNode: { current?: Fiber } | null;
  memoizedProps: Props;
  memoizedState: unknown;
  dependencies?: { firstContext: ContextUse | null } | null;
  _debugOwner?: Owner | null;
  _debugInfo?: ServerInfo[] | null;
  _debugSource?: Source | null;
  /** From React 19.1, of the call that the fiber was mounted with. */
  _debugStack?: Error | null;
}

/** The component that was rendering when an element was made. */
export type Owner = Fiber | ServerInfo;

/** A React element, or the lazy wrapper in which one comes from the server. */
export interface Rendered {
  type?: ComponentType;
  key?: string | null;
  props: Props;
  _owner?: Owner | null;
  _debugStack?: Error;
  _payload?: { value?: unknown };
}

export const [FUNCTION, CLASS, FORWARD_REF, MEMO, SIMPLE_MEMO] = [0, 1, 11, 14, 15];

export function fiberOf(element: Element): Fiber | undefined {
  const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'));
  return key ? (Reflect.get(element, key) as Fiber) : undefined;
}

export function isFiber(owner: Owner | null | undefined): owner is Fiber {
  return !!owner && 'tag' in owner;
}

export function ownerOf(made: Owner): Owner | undefined {
  return (isFiber(made) ? made._debugOwner : made.owner) ?? undefined;
}

/** React keeps two fibers for a component, and swaps them. */
export function isSame(a: Owner | null | undefined, b: Owner | null | undefined): boolean {
  return (a ?? null) === (b ?? null) || (isFiber(a) && !!b && a.alternate === b);
}

/** Props can be proxies or promises that complain of any other read. */
export function isRendered(value: unknown): value is Rendered {
  return !!value && typeof value === 'object' && Object.hasOwn(value, '$$typeof');
}

/** The function or class, inside any `memo` and `forwardRef`. */
export function codeOf(type: ComponentType | undefined): ComponentType | undefined {
  const inner = type?.render ?? type?.type;
  return inner && typeof type !== 'function' ? codeOf(inner) : type;
}

/** The fiber and all above it. */
export function lineOf(start: Fiber): Fiber[] {
  const line = [];
  for (let fiber: Fiber | null = start; fiber; fiber = fiber.return) line.push(fiber);
  return line;
}

/** An element's fiber can be the one from the render before. Only the way down from the root tells. */
export function currentLine(line: Fiber[]): Fiber[] {
  let current = line.at(-1)?.stateNode?.current;
  const found = [current ?? (line.at(-1) as Fiber)];
  for (const wanted of line.slice(0, -1).reverse()) {
    current = current && childLike(wanted, current);
    found.push(current ?? wanted);
  }
  return found.reverse();
}

/** The child that was last found in each parent, until the running script ends. */
const lastFound = new Map<Fiber, Fiber>();

/** Goes on from the last find, so that asking about each row of a long list in turn walks it once. */
function childLike(wanted: Fiber, parent: Fiber): Fiber | undefined {
  for (let child of [lastFound.get(parent), parent.child]) {
    while (child && child !== wanted && child !== wanted.alternate) child = child.sibling;
    if (!child) continue;
    if (lastFound.size === 0) queueMicrotask(() => lastFound.clear());
    lastFound.set(parent, child);
    return child;
  }
}

/** All below a fiber, in the order of the page. */
export function* fibersIn(top: Fiber): Generator<Fiber> {
  const pending = [top.child];
  while (pending.length > 0) {
    const fiber = pending.pop();
    if (!fiber) continue;
    yield fiber;
    pending.push(fiber.sibling, fiber.child);
  }
}

const STACK_FRAME = /(?:^\s*at (?:.*? \()?|@)(.+):(\d+):(\d+)\)?$/;

/** Where the running code made an element. */
export function callerOf(stack: Error | null | undefined): StackFrame | undefined {
  const frames = (stack?.stack ?? '')
    .split('\n')
    .map((line) => STACK_FRAME.exec(line))
    .filter(Boolean);
  // The first frame is React's own `jsxDEV`.
  const [, url, line, column] = frames[1] ?? [];
  return url ? { url, line: Number(line), column: Number(column) } : undefined;
}
