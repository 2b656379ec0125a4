import { isAbsolute, relative, resolve } from 'node:path';
import { isSameComponent } from '../shared-loc/browser/component-name.ts';
import { LocstampError } from '../shared-loc/browser/error.ts';
import type { Location } from '../shared-loc/browser/location.ts';
import type { SiteHint } from '../shared-loc/browser/protocol.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import type { PlacedTag } from '../shared-loc/syntax.ts';
import { Document } from './document.ts';
import { ancestors } from './files/ancestors.ts';
import type { Project } from './project.ts';
import { safelyDecoded } from './urls.ts';

/** Traces what frameworks tell of components' tags to the saved files. `null` is for "not sure". */
export function findSites(project: Project, hints: SiteHint[]): (Location | null)[] {
  const finders = new Map<string, SiteFinder>();
  return hints.map((hint) => {
    const find = finders.get(hint.file) ?? siteFinder(project, hint.file);
    finders.set(hint.file, find);
    return find(hint);
  });
}

type SiteFinder = (hint: SiteHint) => Location | null;

function siteFinder(project: Project, file: string): SiteFinder {
  const document = findDocument(project, file);
  if (!document) return () => null;
  const shiftOf = stampShifts(project, document);
  // Some compilers end a line at these, and some don't.
  const isCountedApart = /[\u2028\u2029]/.test(document.code);
  return (hint) => {
    const tag = findTag(
      document,
      shiftOf,
      hint.line && isCountedApart ? { ...hint, line: undefined, column: undefined } : hint,
    );
    return tag ? document.locationOf(tag) : null;
  };
}

export function findDocument(project: Project, named: string): Document | undefined {
  for (const path of pathsFor(named, project)) {
    try {
      const source = project.sourceFile(path);
      return project.stamper.accept(source.path) ? Document.read(source) : undefined;
    } catch (error) {
      if (!(error instanceof LocstampError)) throw error;
    }
  }
  return undefined;
}

/** Compilers and source maps name a file by its path, by a URL, or from a folder of their own. */
function pathsFor(named: string, { root, workspace }: Project): string[] {
  const isUrl = /^[\w-]{2,}:\/\//.test(named);
  const inUrl = named.replace(/^[\w-]+:\/\/[^/]*(?:\/@fs|\/\[project]|\/(?=[a-z]:))?|\?.*/gi, '');
  // Next puts a layer such as `(rsc)` before a module's path.
  const path = isUrl
    ? safelyDecoded(inUrl).replace(/^\/\([\w-]+\)\/(?=\.)/, '')
    : named.replace(/^\[project]\//, '');
  const folders = ancestors(root);
  const top = folders.findIndex((folder) => !relative(workspace, folder));
  const below = (top < 0 ? folders : folders.slice(0, top + 1))
    .concat(process.cwd())
    .map((folder) => resolve(folder, path.replace(/^[\\/]+/, '')));
  return isAbsolute(path) ? [path, ...below] : below;
}

function findTag(
  document: Document,
  shiftOf: (tag: PlacedTag) => number,
  { line, column, name = '', order }: SiteHint,
): PlacedTag | undefined {
  if (order) {
    const [nth, count] = order;
    const like = document.tags.filter((tag) => tag.name === name && !tag.isUntracked);
    if (like.length === count) return like[nth];
    // A preprocessor has made some of the calls, and nothing tells which.
    if (like.length < count) return undefined;
  }
  const calls = (line ? document.tagsOnLine(line) : document.tags).filter(
    ({ kind }) => kind !== 'element',
  );
  const named = calls.filter((tag) => isSameComponent(tag.name, name));

  const columnOf = (tag: PlacedTag) => document.locationOf(tag).column;
  // A column alone says too little about a tag of another name.
  const exact = (line ? calls : named).filter((tag) =>
    [columnOf(tag), columnOf(tag) + shiftOf(tag)].includes(column ?? 0),
  );
  return only(exact) ?? only(exact.filter((tag) => named.includes(tag))) ?? only(named);
}

/** How far the stamps before a tag have moved it along its line. */
function stampShifts({ stamper }: Project, document: Document): (tag: PlacedTag) => number {
  const quiet = new Stamper({ ...stamper.options, root: stamper.root, debug: false });
  const stamps = quiet.stamps(document.source, document.code, document.tags);
  return (tag) => {
    const lineStart = tag.start - document.locationOf(tag).column;
    const before = stamps.filter(
      ({ tag: { insertAt } }) => lineStart < insertAt && insertAt <= tag.start,
    );
    return before.reduce((sum, { name, value }) => sum + ` ${name}="${value}"`.length, 0);
  };
}

export function only<T>(items: T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}
