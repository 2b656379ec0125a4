// Finds the files that may be catalogues, by their names alone.

import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { GENERATED, isIgnored, rulesIn, type Rules } from '../../manifest/walk.ts';
import { statsOf } from '../file-cache.ts';

export interface CatalogueFile {
  path: string;
  /** Without one, the file may hold several languages, or set a library up. */
  language?: string;
  namespace?: string;
  /** It is an app's entry, which counts only if it names a library. */
  isEntry?: boolean;
}

interface Listing {
  files: CatalogueFile[];
  /** Of each folder that was read, and of its .gitignore. */
  states: Map<string, bigint | undefined>;
}

const MOST_FOLDERS = 3000;
const MOST_FILES = 5000;

const SKIPPED =
  /^(?:\..*|dist|build|out|coverage|storybook-static|paraglide|vendor|e2e|cypress|tests?|fixtures|__\w+__)$/;
const READABLE = /^(.+)\.(?:json[c5]?|ya?ml|[cm]?[jt]s|([jt]sx))$/;
const NO_CATALOGUE = /\.(?:d|test|spec|stories)$|^(?:package|tsconfig)\b/;
const HOME =
  /(?:^|[._-])(?:i18n|i18next|l10n|intl|locales?|locali[sz]ations?|langs?|languages?|translations?|messages|dictionar(?:y|ies))(?:$|[._-])/i;
const ENTRY = /^(?:main|index|_?app|root|providers?)(?:\.\w+)?$/i;
const LANGUAGE =
  /^([a-z]{2}|fil|ckb|yue|kab)(?:[-_](?:[a-zA-Z]{2}|[a-zA-Z]{4}|\d{3})){0,2}$|^([a-z]{2})[A-Z]{2}$/;
const NO_LANGUAGE = /^(?:ui|db|js|ts|ai|io|my-\w+|to-\w+|no-\w{4})$/;

const listings = new Map<string, Listing>();

export function isLanguage(name: string): boolean {
  return LANGUAGE.test(name) && !NO_LANGUAGE.test(name);
}

/** Those of one package. A file that comes or goes changes its folder, and so is noticed. */
export function catalogueFilesIn(folder: string): CatalogueFile[] {
  let listing = listings.get(folder);
  if (!listing || [...listing.states].some(([path, state]) => stateOf(path) !== state))
    listings.set(folder, (listing = list(folder)));
  return listing.files;
}

const stateOf = (path: string) => statsOf(path)?.ctimeNs;

/** Shallow folders come first, so that the bound cuts off only deep ones. */
function list(top: string): Listing {
  const { files, states }: Listing = { files: [], states: new Map() };
  const queue = [{ names: [] as string[], above: [] as Rules[] }];
  for (const { names, above } of queue) {
    const folder = join(top, ...names);
    const own = rulesIn(folder);
    const rules = [...above, ...own];
    for (const each of [folder, ...own.map(() => join(folder, '.gitignore'))])
      states.set(each, stateOf(each));
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      const file = entry.isFile() && files.length < MOST_FILES && classify(names, entry.name);
      if (file && !isIgnored(path, '', rules)) files.push({ path, ...file });
      if (entry.isDirectory() && queue.length < MOST_FOLDERS && isOwn(path, entry.name, rules))
        queue.push({ names: [...names, entry.name], above: rules });
    }
  }
  return { files, states };
}

function isOwn(path: string, name: string, rules: Rules[]): boolean {
  if (GENERATED.test(name) || SKIPPED.test(name) || isIgnored(path, '/', rules)) return false;
  return !existsSync(join(path, 'package.json'));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

function classify(folders: string[], name: string): Omit<CatalogueFile, 'path'> | undefined {
  const [, stem, jsx] = READABLE.exec(name) ?? [];
  if (!stem || NO_CATALOGUE.test(stem)) return undefined;
  const home = folders.findLastIndex((each) => HOME.test(each));
  const way = [
    ...folders.slice(home < 0 ? -1 : home + 1),
    ...stem.split(/\.|(?<=\w{4})_(?=\w\w$)/),
  ];
  const at = way.findIndex(isLanguage);
  const isAtHome = home >= 0 || HOME.test(stem);
  // Elsewhere, two letters are as often something else.
  if (at >= 0 && !jsx && (isAtHome || /\.(?:json|ya?ml)$/.test(name) || way[at] === stem)) {
    const rest = way.filter((each, index) => index !== at && each !== 'index' && !HOME.test(each));
    const isBare = home < 0 && way[at] === stem;
    return { language: way[at], namespace: (!isBare && rest.join('/')) || undefined };
  }
  if (isAtHome && !jsx)
    return { namespace: HOME.test(stem) || stem === 'index' ? undefined : stem };
  return HOME.test(stem) || (ENTRY.test(stem) && folders.length <= 2)
    ? { isEntry: true }
    : undefined;
}
