// What locstamp should do, worked out with none of its code, so that one mistake can't be in both.
import type { CorpusFile } from './packages.ts';

/** An opening tag, as its language's own parser sees it. */
export interface Tag {
  name: string;
  /** The offset of its `<`. */
  offset: number;
  /** False for components and for a framework's own tags. */
  isElement: boolean;
  /** The names of the tags around it. */
  ancestors: string[];
  /** The values of its `data-loc` attributes. */
  stamps: string[];
}

const NEVER = ['template', 'slot', 'script', 'style', 'head', 'meta', 'link', 'base'];

export function isDomTag({ name, isElement, ancestors }: Tag): boolean {
  if (!isElement || NEVER.includes(name)) return false;
  if (ancestors.includes('head') || ancestors.includes('svelte:head')) return false;
  return name !== 'title' || ancestors.includes('svg');
}

export function stampAt({ path, source }: CorpusFile, offset: number): string {
  const before = source.slice(0, offset).replace(/^\uFEFF/, '');
  const lines = before.split(/\r\n|\r|\n/);
  return `${path}:${lines.length}:${lines.at(-1)!.length + 1}`;
}

/** The tags of an untouched file, each with the stamp that it is due. */
export function withDueStamps(file: CorpusFile, tags: Tag[]): Tag[] {
  return tags.map((tag) => ({ ...tag, stamps: isDomTag(tag) ? [stampAt(file, tag.offset)] : [] }));
}

/** A file's name and one line for each tag, in order: a stamp on the wrong tag shows in a diff. */
export function outline(file: CorpusFile, tags: Tag[]): string[] {
  return [file.path, ...tags.map(({ name, stamps }) => [`<${name}>`, ...stamps].join(' '))];
}

export function removeStamps(code: string): string {
  return code.replace(/ data-loc="[^"]*"/g, '');
}
