import { decode } from '../../shared-loc/browser/decode.ts';
import { RECORDER } from '../../shared-loc/browser/recorded-sites.ts';
import { withDefaults } from '../settings.ts';
import {
  callerOf,
  codeOf,
  currentLine,
  fiberOf,
  isFiber,
  isSame,
  lineOf,
  ownerOf,
  type Fiber,
  type Owner,
} from './react-fiber.ts';
import { recordedCall, recordedIn, type Call } from './react-recorded.ts';
import { isLibraryFile } from './stamps.ts';

const texts = new WeakMap<object, string>();

/** An element's fiber and all above it. The outline asks about every element, so all else is lazy. */
export class Line {
  readonly fibers: Fiber[];
  readonly #element: Element;
  readonly #calls = new Map<number, Call | undefined>();
  #current: Fiber[] | undefined;
  #stamps: { fiber: Fiber; stamp: string }[] | undefined;

  static of(element: Element): Line | undefined {
    const fiber = fiberOf(element);
    return fiber && new Line(element, fiber);
  }

  constructor(element: Element, fiber: Fiber) {
    this.#element = element;
    this.fibers = lineOf(fiber);
  }

  get current(): Fiber[] {
    return (this.#current ??= currentLine(this.fibers));
  }

  /** The stamped elements among them. */
  get stamps(): { fiber: Fiber; stamp: string }[] {
    const { attribute } = withDefaults({});
    return (this.#stamps ??= this.current
      .filter(({ type, memoizedProps }) => typeof type === 'string' && attribute in memoizedProps)
      .map((fiber) => ({ fiber, stamp: String(fiber.memoizedProps[attribute]) })));
  }

  callAt(index: number): Call | undefined {
    const recorded = recordedIn(this.#element);
    if (recorded && index >= 0 && !this.#calls.has(index))
      this.#calls.set(index, recordedCall(this.current.slice(index), recorded));
    return this.#calls.get(index);
  }

  /** A component's own file, as far as the tags that it made tell. */
  fileOf(owner: Owner | null | undefined): string | undefined {
    if (!owner) return undefined;
    const isMade = (fiber: Fiber) => isSame(fiber._debugOwner, owner);
    const stamp = this.stamps.findLast(({ fiber }) => isMade(fiber))?.stamp;
    return decode(stamp ?? this.callAt(this.current.findLastIndex(isMade))?.site ?? null)?.file;
  }

  /** A library that calls a render prop owns the user's tags too, so the code itself must tell. */
  isUsers(owner: Owner | null | undefined): boolean {
    if (!isFiber(owner)) return !!owner && this.stamps.some((of) => of.fiber._debugOwner === owner);
    return mentions(owner, RECORDER) || mentions(owner, `${withDefaults({}).attribute}"`);
  }

  isWrittenByUser(made: Owner): boolean {
    const owner = ownerOf(made);
    if (isFiber(made) && this.callAt(this.current.indexOf(made))) return true;
    if (isFiber(owner)) return this.isUsers(owner);
    return !isLibraryFile(callerOf(isFiber(made) ? made._debugStack : made.debugStack)?.url);
  }

  /** Whether what an owner made has its sites recorded, if it is the user's at all. */
  isRecorded(owner: Owner | null | undefined): boolean {
    if (!recordedIn(this.#element) || (owner && !isFiber(owner))) return false;
    return !owner || mentions(owner, RECORDER) || !this.isUsers(owner);
  }
}

function mentions({ type }: Fiber, word: string): boolean {
  const code = codeOf(type);
  if (typeof code !== 'function') return false;
  if (!texts.has(code)) texts.set(code, Function.prototype.toString.call(code));
  return (texts.get(code) as string).includes(word);
}
