import { decode } from '../../shared-loc/browser/decode.ts';
import type { Adapter, Frame } from '../adapter.ts';
import { withDefaults } from '../settings.ts';
import { isLibraryFile, nameOfFile } from './stamps.ts';

/** Svelte's record of a running component: its parent, its props and its function. */
interface Context {
  p: Context | null;
  /** What it has set with `setContext`. */
  c?: Map<unknown, unknown> | null;
  s: Record<string, unknown>;
  function?: Record<symbol, string>;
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
  parent: Level | null;
}

interface Meta {
  loc: Place;
  parent?: Level | null;
  /** Older releases of Svelte 5 lack this, and so show no props. */
  component?: Context | null;
}

const metaOf = (element: Element) => (element as { __svelte_meta?: Meta }).__svelte_meta;
const ROOTS = new Map<string, object>();

export const svelte: Adapter = {
  name: 'svelte',
  frames(element) {
    const meta = metaOf(element);
    // Svelte 4 has no `parent`, and is left to the stamps.
    if (meta?.parent === undefined) return null;
    const frames: Frame[] = [];
    let context = meta.component;
    let file = meta.loc.file;
    for (let level: Level | null = meta.parent; level; level = level.parent) {
      file = level.file;
      if (level.type !== 'component') continue;
      frames.push(toFrame(level, context, element.ownerDocument));
      context = context?.p;
    }
    if (!ROOTS.has(file)) ROOTS.set(file, {});
    const instance = context ?? (ROOTS.get(file) as object);
    return [
      ...frames,
      {
        name: nameOfFile(file),
        type: file,
        file,
        instance,
        internal: isGenerated(file),
        site: () => null,
        props: () => propsOf(context),
      },
    ];
  },
};

function toFrame(level: Level, context: Context | null | undefined, document: Document): Frame {
  const name = level.componentTag ?? 'Component';
  const ownFile = fileOf(context);
  const called = !isGenerated(level.file);
  return {
    // SvelteKit calls pages and layouts under names of its own.
    name: called || !ownFile ? name : nameOfFile(ownFile),
    type: ownFile ?? name,
    file: ownFile,
    providers: () => contextKeys(context),
    instance: context ?? level,
    internal: !called && (!ownFile || isGenerated(ownFile)),
    site: () =>
      called
        ? {
            hint: {
              file: level.file,
              line: savedLine(level, document),
              column: level.column + 1,
              name,
            },
          }
        : null,
    props: () => propsOf(context),
  };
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

/** A compiled component keeps its file's name under a symbol. */
function fileOf(context: Context | null | undefined): string | undefined {
  const component = context?.function;
  const key =
    component &&
    Object.getOwnPropertySymbols(component).find(({ description }) => description === 'filename');
  return key && component[key];
}

function propsOf(context: Context | null | undefined): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(context?.s ?? {}).filter(([name]) => !name.startsWith('$$')),
  );
}

/** A preprocessor can shorten a script or a style. The file's nearest stamped element tells by how much. */
function savedLine({ file, line }: Place, document: Document): number | undefined {
  const { attribute } = withDefaults({});
  let nearest = Infinity;
  let found;
  for (const element of document.querySelectorAll(`[${attribute}]`)) {
    const compiled = metaOf(element)?.loc;
    if (compiled?.file !== file || Math.abs(compiled.line - line) >= nearest) continue;
    const saved = decode(element.getAttribute(attribute));
    if (!saved) continue;
    nearest = Math.abs(compiled.line - line);
    found = line + saved.line - compiled.line;
  }
  return found;
}
