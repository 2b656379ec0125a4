// The files in which an app's words can stand.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LocstampError } from '../../../shared-loc/browser/error.ts';
import type { Expr } from '../../../shared-loc/flow/expr.ts';
import { readSaved } from '../../../shared-loc/origin.ts';
import type { SourceFile } from '../../../shared-loc/source-file.ts';
import { ancestors } from '../../files/ancestors.ts';
import { isInside } from '../../workspace.ts';
import { isDataFile } from '../data/formats.ts';
import { catalogueFilesIn, type CatalogueFile } from '../messages/files.ts';
import { packagesFor } from '../messages/packages.ts';
import type { Modules, TextProject } from '../modules.ts';

export interface WordsFile extends SourceFile {
  code: string;
  catalogue: CatalogueFile | undefined;
}

const DATA_IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"`])([^'"`\n]+\.(?:json[c5]?|ya?ml))\1/g;

/** The source files, then the catalogues and the data that source imports. Other data is not the app's. */
export function* filesWithWords(sources: string[], modules: Modules): Generator<WordsFile> {
  const catalogues = cataloguesAround(sources, modules.project);
  // A set's iterator also visits what is added on the way.
  const paths = new Set([...sources, ...catalogues.keys()]);
  const seen = new Set<string>();
  for (const path of paths) {
    const file = throughGate(path, modules.project);
    if (!file || seen.has(file.path)) continue;
    seen.add(file.path);
    const code = readSaved(file.path) ?? '';
    if (!isDataFile(path)) for (const each of dataImportedBy(path, code, modules)) paths.add(each);
    yield { ...file, code, catalogue: catalogues.get(path) };
  }
}

function throughGate(path: string, project: TextProject): SourceFile | undefined {
  try {
    return isDataFile(path) ? project.dataFile(path) : project.sourceFile(path);
  } catch (error) {
    if (error instanceof LocstampError) return undefined;
    throw error;
  }
}

/** Goes by the text where it can, since parsing every file would take many times as long. */
function dataImportedBy(path: string, code: string, modules: Modules): string[] {
  const named = [...code.matchAll(DATA_IMPORT)].flatMap(
    ([, , specifier = '']) => modules.resolver.file(specifier, dirname(path)) ?? [],
  );
  const calls = code.includes('import.meta.glob') ? (modules.open(path)?.calls ?? []) : [];
  return [...named, ...calls.flatMap((call) => importsIn(modules.globbed(call)))].filter(
    isDataFile,
  );
}

/** The paths of a glob's modules. */
function importsIn(expr: Expr | undefined): string[] {
  if (expr?.kind === 'object') return expr.entries.flatMap(({ value }) => importsIn(value));
  if (expr?.kind === 'either') return expr.options.flatMap(importsIn);
  if (expr?.kind === 'function') return expr.returns.flatMap(importsIn);
  return expr?.kind === 'import' ? [expr.from] : [];
}

function cataloguesAround(sources: string[], project: TextProject): Map<string, CatalogueFile> {
  const packages = [...new Set(sources.map(dirname).flatMap(ancestors))].filter(
    (folder) => isInside(project.workspace, folder) && existsSync(join(folder, 'package.json')),
  );
  const { folders } = packagesFor(join(project.root, 'package.json'), project);
  const files = [...new Set([...folders, ...packages])].flatMap(catalogueFilesIn);
  return new Map(files.filter(({ isEntry }) => !isEntry).map((file) => [file.path, file]));
}
