import type { Adapter, Frame, Site } from '../adapter.ts';
import { isLibraryFile, nameOfFile } from './stamps.ts';

/** Svelte's record of a running component: its parent, its props and its function. */
interface Context {
  p: Context | null;
  /** What it has set with `setContext`. */
  c?: Map<unknown, unknown> | null;
  s: Record<string, unknown>;
  function?: object;
}

/** A place in the text that Svelte compiled, whose columns count from 0. */
interface Place {
  file: string;
  line: number;
  column: number;
}

/** One level of Svelte's development stack: a component, a block or a snippet. */
interface Level extends Place {
  type: string;
  componentTag?: string;
  /** From the Vite plugin: the tag's place as a stamp, or `null` if the saved file has no such tag. */
  locstampSite?: string | null;
  parent: Level | null;
}

interface Meta {
  /** Some releases give a hydrated element the line of another, so only the file is of use. */
  loc: Place;
  parent?: Level | null;
  /** Older releases of Svelte 5 lack this, and so show no props. */
  component?: Context | null;
}

/** A component's tag, and the file of the component that it calls, if the stack shows that. */
interface Call {
  level: Level;
  file?: string;
}

const metaOf = (element: Element) => (element as { __svelte_meta?: Meta }).__svelte_meta;
const ROOTS = new Map<string, object>();

export const svelte: Adapter = {
  name: 'svelte',
  frames(element) {
    const meta = metaOf(element);
    // Svelte 4 has no `parent`, and is left to the stamps.
    if (meta?.parent === undefined) return null;
    const calls = callsAround(meta);
    let context = meta.component;
    const frames = calls.map((call) => {
      // A call that Svelte keeps no record of has a context all the same.
      const own = contextOf(call.file, context) ?? context;
      context = own?.p;
      return toFrame(call, own);
    });
    let file = meta.loc.file;
    for (let level = meta.parent; level; level = level.parent) file = level.file;
    return [...frames, rootFrame(file, context)];
  },

  makers(element, frames) {
    const meta = metaOf(element) as Meta;
    // In a user's file, an element has its own stamp or comes from `{@html}`.
    if (!isLibraryFile(meta.loc.file) || isRawSnippet(meta)) return [];
    return makersOf(meta, frames, element.closest('svelte-css-wrapper') !== null);
  },
};

/**
 * Follows who wrote whom, past the components that only show a snippet or a slot's content.
 * @param isStyled Within a call with `--custom` properties, which only the Vite plugin records.
 */
function makersOf({ loc: { file }, parent }: Meta, frames: Frame[], isStyled: boolean): Frame[] {
  const makers: Frame[] = [];
  let isPassedOn = false;
  for (let level = parent, index = 0; level; level = level.parent) {
    const frame = level.type === 'component' ? frames[index++] : undefined;
    if (frame && !isPassedOn && frame.file === file) {
      const isUnsure = !level.locstampSite && !isLibraryFile(level.file);
      if (isUnsure) return isStyled ? makers : [...makers, frame];
      makers.push(frame);
      file = level.file;
    } else if (level.file === file) isPassedOn &&= !frame;
    else if (frame && !frame.file && !isPassedOn) break;
    else isPassedOn = true;
  }
  return makers;
}

/** `createRawSnippet`'s element has the place of the `{@render}` that shows it. */
function isRawSnippet({ loc, parent }: Meta): boolean {
  return parent?.file === loc.file && parent.line === loc.line && parent.column === loc.column;
}

/** What stands just inside a call on the stack is in the called file, unless it fills a `<slot>`. */
function callsAround({ loc, parent }: Meta): Call[] {
  const calls: Call[] = [];
  for (let { file } = loc, level = parent; level; file = level.file, level = level.parent) {
    if (level.type === 'component')
      calls.push({ level, file: maySlotIn(file, level) ? undefined : file });
  }
  return calls;
}

/** A `<slot>` leaves no level, so its content shows only by coming from one of the callers. */
function maySlotIn(file: string, level: Level | null): boolean {
  for (; level && level.type !== 'render'; level = level.parent)
    if (level.type === 'component' && level.file === file) return true;
  return false;
}

function toFrame({ level, file: shown }: Call, context: Context | null | undefined): Frame {
  const name = level.componentTag ?? 'Component';
  const file = fileOf(context) ?? shown;
  const called = !isGenerated(level.file);
  return {
    // SvelteKit calls pages and layouts under names of its own.
    name: called || !file ? name : nameOfFile(file),
    type: file ?? name,
    file,
    providers: () => contextKeys(context),
    instance: context ?? level,
    internal: !called && (!file || isGenerated(file)),
    site: () => (called ? siteOf(level, context) : null),
    props: () => propsOf(context),
  };
}

function rootFrame(file: string, context: Context | null | undefined): Frame {
  if (!ROOTS.has(file)) ROOTS.set(file, {});
  return {
    name: nameOfFile(file),
    type: file,
    file,
    instance: context ?? (ROOTS.get(file) as object),
    internal: isGenerated(file),
    site: () => null,
    props: () => propsOf(context),
  };
}

/** A hint has no line, since a preprocessor can shorten the script or the style above the tag. */
function siteOf(level: Level, context: Context | null | undefined): Site {
  const { locstampSite, file, column, componentTag: name } = level;
  if (locstampSite !== undefined) return locstampSite;
  const order = orderOf(level, contextOf(file, context?.p)?.function);
  return { hint: { file, name, column: column + 1, order } };
}

/** Which of how many calls of its name this is, by the records in the caller's compiled text. */
function orderOf(level: Level, caller: object | undefined): [number, number] | undefined {
  const text = String(underSymbol<{ fn: object }>(caller, 'hmr')?.fn ?? caller);
  const offsets = [...text.matchAll(/(\d+),\s*(\d+),\s*\{\s*componentTag: ["']([^"']+)/g)]
    .filter((match) => match[3] === level.componentTag)
    .map(([, line, column]) => Number(line) - level.line || Number(column) - level.column);
  return offsets.includes(0)
    ? [offsets.filter((offset) => offset < 0).length, offsets.length]
    : undefined;
}

function contextOf(
  file: string | undefined,
  from: Context | null | undefined,
): Context | undefined {
  for (let context = from; file && context; context = context.p)
    if (fileOf(context) === file) return context;
  return undefined;
}

function contextKeys(context: Context | null | undefined): string[] {
  if (!context?.p) return [];
  const keys = [...(context.p.c?.keys() ?? [])].map((key) =>
    typeof key === 'symbol' ? key.description : key,
  );
  return [
    ...keys.flatMap((key) =>
      typeof key === 'string' && !key.startsWith('__') ? `context ${key}` : [],
    ),
    ...contextKeys(context.p),
  ];
}

function isGenerated(file: string): boolean {
  return isLibraryFile(file) || file.includes('.svelte-kit/');
}

function fileOf(context: Context | null | undefined): string | undefined {
  return underSymbol(context?.function, 'filename');
}

/** A compiled component keeps its file's name, and what a hot update replaces, under symbols. */
function underSymbol<T>(component: object = {}, name: string): T | undefined {
  const key = Object.getOwnPropertySymbols(component).find((each) => each.description === name);
  return key && (component as Record<symbol, T>)[key];
}

function propsOf(context: Context | null | undefined): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(context?.s ?? {}).filter(([name]) => !name.startsWith('$$')),
  );
}
