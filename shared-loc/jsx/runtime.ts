import { isDomName } from '../dom-names.ts';
import type { Options } from '../options.ts';
import type { Tag } from '../tag.ts';
import type { Bindings } from './bindings.ts';
import { DATA_PACKAGES, DOM_RUNTIMES, isFrom, NON_DOM_PACKAGES } from './packages.ts';
import { isIntrinsic } from './syntax.ts';

interface Pragma {
  /** Whether `value` names a package rather than a function. */
  isSource: boolean;
  value: string;
}

/** A pragma opens a comment or a line of one, or follows another pragma. */
const PRAGMA =
  /@jsx(?<=(?:\/[*/]|^)[\s*]{0,80}(?:@jsx\w* +\S+ +){0,3}@jsx)(ImportSource)?[ \t]+([^\s*]+)/gm;

/** Hardly any other vocabulary has these. */
const PAGE_NAME = /^(?:div|span|button|input|form|img|svg|ul|ol|h[1-6]|nav|main)$/;

function pragmasIn(text: string): Pragma[] {
  if (!text.includes('@jsx')) return [];
  return [...text.matchAll(PRAGMA)].map(([, source, value = '']) => ({
    isSource: !!source,
    value,
  }));
}

/** Whether the text may name a runtime of which we don't know that it makes DOM. */
export function mayHaveOtherRuntime(code: string): boolean {
  return pragmasIn(code).some(({ isSource, value }) => !isSource || !isFrom([value], DOM_RUNTIMES));
}

export function dataPackages({ readAsData }: Options): string[] {
  return [...DATA_PACKAGES, ...(readAsData?.runtimes ?? [])];
}

/** Whether the file's pragma hands its JSX to a runtime that makes no DOM. */
export function makesNoDom(
  tags: Tag[],
  bindings: Bindings,
  code: string,
  options: Options,
): boolean {
  const packages = dataPackages(options);
  return writtenPragmas(code, bindings).some(({ isSource, value }) => {
    const modules = isSource ? new Set([value]) : bindings.lineage(value).modules;
    if (options.readAsData?.runtimes?.includes(value)) return true;
    if (isFrom(modules, [...packages, ...NON_DOM_PACKAGES])) return true;
    if (isFrom(modules, DOM_RUNTIMES)) return false;
    // The function is made here, as by slate-hyperscript's `createHyperscript`.
    if (modules.size === 0 && isFrom(bindings.modules, packages)) return true;
    return speaksNoHtml(tags);
  });
}

/** The packages to which the file's pragmas hand its JSX. */
export function runtimesNamed(code: string, bindings: Bindings): string[] {
  return writtenPragmas(code, bindings).flatMap(({ isSource, value }) => (isSource ? value : []));
}

/** A page about JSX can show a pragma in a string. */
function writtenPragmas(code: string, { quotedPragmas }: Bindings): Pragma[] {
  const pragmas = pragmasIn(code);
  for (const quoted of quotedPragmas.flatMap(pragmasIn)) {
    const index = pragmas.findIndex(({ value }) => value === quoted.value);
    if (index >= 0) pragmas.splice(index, 1);
  }
  return pragmas;
}

/** An unknown runtime most often wraps React or the DOM, so only the file's tags speak against it. */
function speaksNoHtml(tags: Tag[]): boolean {
  const intrinsic = tags.filter(({ name }) => isIntrinsic(name));
  return (
    intrinsic.some(({ name, parent }) => !parent && isForeignName(name)) &&
    !intrinsic.some(({ name }) => PAGE_NAME.test(name))
  );
}

/** HTML dropped `element` long ago, and Slate has one. fbt's tags stand in pages. */
function isForeignName(name: string): boolean {
  return name === 'element' || !(isDomName(name) || /^fb[ts]$/.test(name));
}
