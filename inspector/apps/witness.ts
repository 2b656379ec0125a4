// What the frameworks know of the code that wrote a tag.

import { isLibraryFile } from '../adapters/stamps.ts';

/** A tag in question, by what it made: an element, or the framework's object for a component. */
export interface Subject {
  /** The element, or one inside the component. */
  element: Element;
  instance?: object;
  /** In place of a tag, the file that the framework names for a component. */
  file?: string;
  /** As the DOM would have it, if it is known. */
  stamp?: string;
}

interface Made {
  _debugSource?: { fileName?: string } | null;
  _debugStack?: Error | null;
  /** Of a Vue vnode, the component whose template has its tag, also in a slot. */
  ctx?: { type?: { __file?: string } } | null;
}

const FRAME_URL = /((?:https?|webpack[\w-]*):\/\/.+):\d+:\d+\)?$/;

/** The absolute path of the file that has the tag, or the URL of the script. */
export function writerOf(subject: Subject): string | undefined {
  const { _debugSource, _debugStack, ctx } = nodeOf(subject) ?? {};
  const path = (subject.file ?? _debugSource?.fileName ?? ctx?.type?.__file)?.replaceAll('\\', '/');
  if (path) return /^(?:[a-z]:)?\//i.test(path) ? path : undefined;
  const stack = _debugStack?.stack ?? '';
  // After many elements React stops taking stacks, and gives this one to all.
  if (stack.includes('UnknownOwner')) return undefined;
  const [called = ''] = stack.split(/react.stack.bottom.frame/);
  const urls = called.split('\n').flatMap((line) => FRAME_URL.exec(line)?.[1] ?? []);
  // The first is React's own, and a wrapper of it can be shared between apps.
  return urls.slice(1).find((url) => !isLibraryFile(url) && !url.includes('node_modules_'));
}

/** React's fiber or Vue's vnode. */
function nodeOf({ element, instance }: Subject): Made | undefined {
  if (instance && instance !== element) {
    const { _reactInternals, vnode } = instance as { _reactInternals?: Made; vnode?: Made };
    return _reactInternals ?? vnode ?? instance;
  }
  const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'));
  return Reflect.get(element, key ?? '__vnode') as Made | undefined;
}
