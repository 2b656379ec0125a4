import { dirname, resolve } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import { toSourceFile, type SourceFile } from '../../shared-loc/source-file.ts';
import { Document } from '../document.ts';
import { isTemplateFile, languagesOf, templatesOf } from '../file-kinds.ts';
import type { Owner } from '../outline.ts';
import { walk } from './walk.ts';

export interface Failure {
  file: string;
  message: string;
}

/** Where documents come from, so that a server can keep the ones that have not changed. */
export type Load<T> = (source: SourceFile, owner: Owner | undefined) => T;

/** What the walk needs to know of a file. */
export type Scanned = Pick<Document, 'source' | 'components'>;

/** Reads every component file under `paths`, one at a time, and goes on past broken ones. */
export function* scan<T extends Scanned>(
  root: string,
  paths: string[],
  load: Load<T>,
): Generator<T | Failure> {
  const seen = new Set<string>();
  const failures: Failure[] = [];
  const templates: string[] = [];

  function* read(path: string, owner?: Owner): Generator<T | Failure> {
    const source = toSourceFile(path, root);
    if (!source || seen.has(path)) return;
    seen.add(path);
    const result = attempt(source, () => load(source, owner));
    yield result;
    for (const component of 'components' in result ? result.components : []) {
      // An alias such as `@/view.html` leads nowhere from here, and that file is found by itself.
      if (/^(?![@~])/.test(component.templateFile ?? '@'))
        yield* read(resolve(dirname(path), component.templateFile ?? ''), { source, component });
    }
  }

  for (const start of paths) {
    for (const path of walk(start, (file, { message }) => failures.push({ file, message }))) {
      if (path !== start && languagesOf(path).some((each) => each.isScanned?.(path) === false))
        continue;
      if (!isTemplateFile(path)) yield* read(path);
      else if (path === start || isScanned(path)) templates.push(path);
    }
  }
  // Last, when the components have claimed theirs.
  for (const path of templates) yield* read(path);
  yield* failures;
}

/** Whether a file that can be a template is listed, also when no component names it. */
function isScanned(path: string): boolean {
  return (
    templatesOf(path).some((each) => each.isScanned?.(path)) ||
    languagesOf(path).some(({ claims }) => claims?.(readSaved(path) ?? '', path) ?? true)
  );
}

function attempt<T>({ file }: SourceFile, action: () => T): T | Failure {
  try {
    return action();
  } catch (error) {
    return {
      file,
      message: error instanceof LocstampError ? error.reason : `${file}: ${String(error)}`,
    };
  }
}

export const loadDocument: Load<Document> = (source, owner) => Document.read(source, owner);
