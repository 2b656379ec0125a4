// A project's catalogues. None is parsed before a key may be in it.

import { plainText, type Expr } from '../../../shared-loc/flow/expr.ts';
import type { Flow } from '../../../shared-loc/flow/flow.ts';
import { isDataFile } from '../data/formats.ts';
import { FileCache } from '../file-cache.ts';
import type { Lookup, Thunk } from '../values.ts';
import { catalogueFilesIn, isLanguage, type CatalogueFile } from './files.ts';
import { packagesFor } from './packages.ts';
import { childOf, childrenOf, valuesOf } from './tree.ts';

export interface Catalogue {
  language?: string;
  /** What its file's name says. Without one, its first level may be namespaces. */
  namespace?: string;
  /** Its objects, or none if its file can't have a key with this word in it. */
  roots(word: string): Thunk[];
}

export interface Shelf {
  catalogues: Catalogue[];
  dependencies: string[];
  /** i18next's `defaultNS` and `fallbackNS`, where a set-up writes them out. */
  defaultNamespaces: string[];
  fallbackNamespaces: string[];
}

const MOST_SET_UPS = 40;
const SETS_UP = /i18n|transloco|translate|intl/i;
const TOP = { link: 0 };

const shelves = new WeakMap<Lookup, Map<Flow, Shelf>>();
const texts = new FileCache<string>();

/** @param caller The file that asks for a message. */
export function shelfFor(caller: Flow, lookup: Lookup): Shelf {
  const known = shelves.get(lookup) ?? new Map<Flow, Shelf>();
  shelves.set(lookup, known);
  const shelf = known.get(caller) ?? emptyShelf();
  if (!known.has(caller)) {
    // A set-up can itself translate, and then finds what is there so far.
    known.set(caller, shelf);
    fill(shelf, caller, lookup);
  }
  return shelf;
}

function emptyShelf(): Shelf {
  return { catalogues: [], dependencies: [], defaultNamespaces: [], fallbackNamespaces: [] };
}

function fill(shelf: Shelf, caller: Flow, lookup: Lookup): void {
  const { folders, dependencies } = packagesFor(caller.source.path, lookup.modules.project);
  const files = folders.flatMap(catalogueFilesIn);
  shelf.dependencies = dependencies;
  shelf.catalogues.push(...files.flatMap((file) => (file.language ? inFile(file, lookup) : [])));
  const others = files
    .filter(({ path, language, isEntry }) => !language && (!isEntry || SETS_UP.test(textOf(path))))
    .slice(0, MOST_SET_UPS);
  for (const file of others) {
    const flow = lookup.modules.open(file.path);
    if (!flow) continue;
    const held = file.isEntry ? [] : exportsOf(flow).flatMap((each) => byLanguage(each, lookup, 2));
    shelf.catalogues.push(...held.map((each) => ({ ...each, namespace: file.namespace })));
    if (held.length === 0 && isDataFile(file.path)) shelf.catalogues.push(inFile(file, lookup));
    if (flow !== caller) addSetUp(shelf, flow, lookup);
  }
  addSetUp(shelf, caller, lookup);
}

function inFile({ path, language, namespace }: CatalogueFile, lookup: Lookup): Catalogue {
  let text: string | undefined;
  let roots: Thunk[] | undefined;
  function open(): Thunk[] {
    const flow = lookup.modules.open(path);
    const all = flow ? exportsOf(flow) : [];
    // Some formats repeat the language as the one key at the top.
    return [...all, ...all.flatMap((each) => childOf(each, language ?? '', lookup))];
  }
  return {
    language,
    namespace,
    roots: (word) =>
      !isDataFile(path) || (text ??= textOf(path)).includes(word) ? (roots ??= open()) : [],
  };
}

function exportsOf({ exports }: Flow): Thunk[] {
  const main = exports.get('default');
  if (main) return [{ expr: main, context: TOP }];
  const entries = [...exports].map(([value, each]) => ({
    key: { kind: 'constant' as const, value },
    value: each,
  }));
  return [...exports.values(), { kind: 'object' as const, entries }].map((expr) => ({
    expr,
    context: TOP,
  }));
}

/** In `{ en: …, de: … }`, which can stand under `resources` or `messages`. */
export function byLanguage(thunk: Thunk, lookup: Lookup, depth: number): Catalogue[] {
  const children = childrenOf(thunk, lookup);
  const languages = children.filter(([name]) => isLanguage(name));
  // A catalogue can have keys such as `ok` and `no`.
  const isTable = languages.length * 2 > children.length && !languages.some(isWritten);
  if (isTable) return languages.map(([language, root]) => ({ language, roots: () => [root] }));
  return children
    .filter(([name]) => depth > 0 && /^(?:resources|messages|translations|i18n)$/.test(name))
    .flatMap(([, child]) => byLanguage(child, lookup, depth - 1));
}

const isWritten = ([, { expr }]: [string, Thunk]) => expr.kind === 'words';

/** What a file hands to a library as it sets it up. */
function addSetUp(shelf: Shelf, flow: Flow, lookup: Lookup): void {
  const plain = (thunks: Thunk[]) =>
    thunks
      .flatMap((each) => [each, ...childrenOf(each, lookup).map(([, item]) => item)])
      .flatMap((each) => valuesOf(each, lookup).flatMap(({ expr }) => plainText(expr) ?? []));
  for (const { callee, args } of flow.calls) {
    const name = lastName(callee);
    const [first, second, third] = args.map((expr) => ({ expr, context: TOP }));
    if (first && /^(?:init|createInstance|createI18n|defineI18nConfig)$/.test(name)) {
      for (const options of [first, ...lookup.values(first, [{ args: [] }])]) {
        shelf.catalogues.push(...byLanguage(options, lookup, 1));
        shelf.defaultNamespaces.push(...plain(childOf(options, 'defaultNS', lookup)));
        shelf.fallbackNamespaces.push(...plain(childOf(options, 'fallbackNS', lookup)));
      }
    } else if (first && second && third && /^addResource(?:s|Bundle)$/.test(name)) {
      const [[language], [namespace]] = [plain([first]), plain([second])];
      shelf.catalogues.push({ language, namespace, roots: () => [third] });
    } else if (first && second && /^(?:setTranslation|(?:set|merge)LocaleMessage)$/.test(name)) {
      // Transloco takes the language second.
      const [named, root] = second.expr.kind === 'words' ? [second, first] : [first, second];
      if (named.expr.kind === 'words')
        shelf.catalogues.push({ language: named.expr.value, roots: () => [root] });
    }
  }
}

/** The name by which a function is called: `t` in `t` and in `i18n.t`. */
export function lastName(callee: Expr): string {
  if (callee.kind === 'name') return callee.name;
  return (callee.kind === 'member' && plainText(callee.key)) || '';
}

function textOf(path: string): string {
  return texts.read(path, (text) => text) ?? '';
}
